import { createGzip } from 'node:zlib';
import { ignore, type Output } from './output.js';
import { ZlibStream } from './zlib-stream.js';

/** Each write to zlib is a trip to the thread pool, so short ones are gathered up to this size. */
const MIN_WRITE = 32 * 1024;

/** Packs what is written as one gzip member. If abandoned it has no trailer, so a reader can tell. */
export class GzipOutput implements Output {
  readonly #output: Output;
  readonly #zlib = new ZlibStream(createGzip({ chunkSize: 64 * 1024 }));
  #gathered: Buffer[] = [];
  #size = 0;
  /** One piece is packed while the next is gathered. */
  #packing = Promise.resolve();

  constructor(output: Output) {
    this.#output = output;
  }

  async write(data: string | Buffer): Promise<void> {
    const bytes = Buffer.from(data);
    this.#gathered.push(bytes);
    this.#size += bytes.length;
    if (this.#size >= MIN_WRITE) await this.#flush();
  }

  async commit(): Promise<void> {
    await this.#flush();
    await this.#packing;
    await this.#pass(this.#zlib.end());
    await this.#output.commit();
  }

  async abandon(): Promise<void> {
    await this.#packing.catch(ignore);
    this.#zlib.close();
    await this.#output.abandon();
  }

  /** Starts to pack what is gathered. If that fails, the next step throws. */
  async #flush(): Promise<void> {
    await this.#packing;
    this.#packing = this.#pass(this.#zlib.write(Buffer.concat(this.#gathered)));
    this.#packing.catch(ignore);
    this.#gathered = [];
    this.#size = 0;
  }

  async #pass(packed: AsyncIterable<Buffer>): Promise<void> {
    for await (const bytes of packed) await this.#output.write(bytes);
  }
}
