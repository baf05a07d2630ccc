import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { finished } from 'node:stream/promises';
import { createStore, sort } from 'external-merge-sort';

/** external-merge-sort leaves files to its user. As in its examples, they are read by `readline`. */
export class PeerSort<T> {
  readonly #parse: (line: string) => T;
  readonly #lineOf: (row: T) => string;

  constructor(parse: (line: string) => T, lineOf: (row: T) => string) {
    this.#parse = parse;
    this.#lineOf = lineOf;
  }

  async *read(path: string): AsyncGenerator<T> {
    for await (const line of createInterface(createReadStream(path))) yield this.#parse(line);
  }

  async write(rows: Iterable<T> | AsyncIterable<T>, path: string): Promise<void> {
    const stream = createWriteStream(path);
    for await (const row of rows) {
      if (!stream.write(`${this.#lineOf(row)}\n`)) await once(stream, 'drain');
    }
    await finished(stream.end());
  }

  /** Sorts with at most `maxSize` rows in memory. */
  sort(
    rows: Iterable<T> | AsyncIterable<T>,
    comparer: (a: T, b: T) => number,
    maxSize: number,
  ): AsyncIterable<T> {
    const store = createStore(async (chunk: Iterable<T> | AsyncIterable<T>, path: string) => {
      await this.write(chunk, path);
      return this.read(path);
    });
    // Its types omit async input, which it takes.
    return sort(rows as Iterable<T>, { maxSize, comparer, store }) as AsyncIterable<T>;
  }
}
