import type { Stage } from '../../streams/src/index.js';
import { unpackIfGzip } from './gzip-input.js';
import { InputDecoder } from './input-decoder.js';
import { LineSplitter } from './line-splitter.js';

/** The options of `readLines`, checked and with their defaults. */
interface Settings {
  encoding: string | undefined;
  lossy: boolean;
  keepCR: boolean;
  maxLineLength: number;
}

/** Turns chunks into lines, and counts them so that an error can say where it is. */
export class LineReader implements Stage<unknown, string> {
  readonly #name: string;
  readonly #maxLength: number;
  readonly #decoder: InputDecoder;
  readonly #splitter: LineSplitter;
  #count = 0;

  constructor(name: string, { encoding, lossy, keepCR, maxLineLength }: Settings) {
    this.#name = name;
    this.#maxLength = maxLineLength;
    this.#decoder = new InputDecoder(name, encoding, lossy);
    this.#splitter = new LineSplitter(keepCR);
  }

  async *run(input: AsyncIterable<unknown[]>): AsyncGenerator<string[]> {
    for await (const chunk of unpackIfGzip(input, this.#name)) {
      yield* this.#split(this.#decoder.write(chunk));
    }
    yield* this.#split(this.#decoder.end());
    if (this.#splitter.partial !== '') yield [this.#splitter.partial];
  }

  /** Yields the lines that `texts` complete, up to the first bad one, for which it throws. */
  *#split(texts: Iterable<string>): Generator<string[]> {
    for (const text of texts) {
      const lines = this.#splitter.write(text);
      const long = lines.findIndex((line) => line.length > this.#maxLength);
      if (long >= 0) lines.length = long;
      this.#count += lines.length;
      if (lines.length > 0) yield lines;

      const place = `Cannot read ${this.#name}: line ${this.#count + 1}`;
      if (long >= 0 || this.#splitter.partial.length > this.#maxLength) {
        throw new RangeError(
          `${place} is over ${this.#maxLength} characters long. To allow that, raise maxLineLength.`,
        );
      }
      const { problem } = this.#decoder;
      if (problem !== undefined) throw new TypeError(`${place} ${problem}`);
    }
  }
}
