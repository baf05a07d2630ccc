import { isUint8Array } from 'node:util/types';
import { createGunzip } from 'node:zlib';
import { expected } from '../../order/src/index.js';
import { hasCode } from './file-error.js';
import { ZlibStream } from './zlib-stream.js';

/** The magic number, the method, and flags with no reserved bit. UTF-16 can start with less. */
const HEADER = [
  (byte: number) => byte === 0x1f,
  (byte: number) => byte === 0x8b,
  (byte: number) => byte === 8,
  (byte: number) => byte < 0x20,
];

/** How it starts once it is decoded as UTF-8, or as Latin-1. */
const DECODED_HEADERS = ['\x1f\ufffd\x08', '\x1f\x8b\x08'];

/** Early versions of Node 20 unpack a whole write at once, and it may grow a thousandfold. */
const MAX_WRITE = 32 * 1024;

/** Yields the chunks of the input called `name`, unpacked if they start as gzip does. */
export async function* unpackIfGzip(input: AsyncIterable<unknown[]>, name: string): AsyncGenerator {
  /** The first bytes, until there are enough to tell. */
  let start: Buffer | undefined = Buffer.alloc(0);
  let gzip: GzipInput | undefined;
  try {
    for await (const chunks of input) {
      for (let chunk of chunks) {
        if (start && isUint8Array(chunk)) {
          chunk = start = Buffer.concat([start, chunk]);
          if (fitsHeader(start)) {
            if (start.length < HEADER.length) continue;
            gzip = new GzipInput(name);
          }
        } else if (start) {
          refuseDecodedGzip(chunk, name);
          yield start;
        }
        start = undefined;
        if (gzip) yield* gzip.write(chunk);
        else yield chunk;
      }
    }
    if (start) yield start;
    if (gzip) yield* gzip.end();
  } finally {
    gzip?.close();
  }
}

function fitsHeader(start: Buffer): boolean {
  return HEADER.every((fits, i) => i >= start.length || fits(start.readUInt8(i)));
}

/** A stream that decodes has spoiled the bytes, and its text would pass for lines. */
function refuseDecodedGzip(chunk: unknown, name: string): void {
  if (typeof chunk !== 'string' || !DECODED_HEADERS.includes(chunk.slice(0, 3))) return;
  throw new TypeError(
    `Cannot read ${name}: it is gzip, but its stream decodes it as text. Open it with no encoding.`,
  );
}

/** Unpacks every member of a gzip file, and makes sure that only padding follows the last. */
class GzipInput {
  readonly #name: string;
  readonly #zlib = new ZlibStream(createGunzip({ chunkSize: 256 * 1024 }));
  #hasEnded = false;

  constructor(name: string) {
    this.#name = name;
  }

  async *write(chunk: unknown): AsyncGenerator<Buffer> {
    if (!isUint8Array(chunk)) throw expected('more bytes of gzip data', chunk);
    let rest = chunk;
    while (rest.length > 0 && !this.#hasEnded) {
      const bytes = rest.subarray(0, MAX_WRITE);
      const usedBefore = this.#zlib.bytesUsed;
      yield* this.#explain(this.#zlib.write(bytes));
      const used = this.#zlib.bytesUsed - usedBefore;
      this.#hasEnded = used < bytes.length;
      rest = rest.subarray(used);
    }
    // zlib takes a zero after a member for the end, even if it is the start of a hole.
    if (rest.some((byte) => byte !== 0)) {
      throw this.#error(Object.assign(new Error('data after padding'), { code: 'Z_DATA_ERROR' }));
    }
  }

  async *end(): AsyncGenerator<Buffer> {
    if (!this.#hasEnded) yield* this.#explain(this.#zlib.end());
  }

  close(): void {
    this.#zlib.close();
  }

  async *#explain(output: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    try {
      yield* output;
    } catch (error) {
      throw this.#error(error as Error);
    }
  }

  #error(cause: NodeJS.ErrnoException): Error {
    const cure = hasCode(cause, 'Z_BUF_ERROR')
      ? 'It is cut short: wait until it is whole, or get another copy.'
      : 'Get another copy.';
    const message = `Cannot read ${this.#name}: its gzip data is damaged (${cause.message}). ${cure}`;
    return Object.assign(new Error(message, { cause }), { code: cause.code });
  }
}
