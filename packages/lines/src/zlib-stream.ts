import type { Transform } from 'node:stream';
import type { Zlib } from 'node:zlib';
import { ignore } from './output.js';

/**
 * Runs one of zlib's streams a chunk at a time. Unlike a pipe, it reads nothing ahead, has finished
 * with a chunk before it takes the next, and gives all its output before it reports a failure.
 */
export class ZlibStream {
  readonly #stream: Transform & Zlib;
  #failure: Error | undefined;
  #wake = ignore;

  constructor(stream: Transform & Zlib) {
    this.#stream = stream;
    stream.on('readable', () => this.#wake());
    stream.on('end', () => this.#wake());
    stream.on('error', (error) => {
      this.#failure = error;
      this.#wake();
    });
  }

  /** How many of the bytes written it has used. It stops short where its format ends. */
  get bytesUsed(): number {
    return this.#stream.bytesWritten;
  }

  /** Yields what `bytes` turn into. */
  write(bytes: Uint8Array): AsyncGenerator<Buffer> {
    let isTaken = false;
    this.#stream.write(bytes, () => {
      isTaken = true;
      this.#wake();
    });
    return this.#readUntil(() => isTaken);
  }

  /** Yields what was held back. */
  end(): AsyncGenerator<Buffer> {
    this.#stream.end();
    return this.#readUntil(() => this.#stream.readableEnded);
  }

  close(): void {
    this.#stream.destroy();
  }

  async *#readUntil(isDone: () => boolean): AsyncGenerator<Buffer> {
    for (;;) {
      const bytes = this.#stream.read() as Buffer | null;
      if (bytes) yield bytes;
      else if (this.#failure) throw this.#failure;
      else if (isDone()) return;
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }
}
