import { OPEN_READER } from './open-reader.js';
import { PageReader } from './page-reader.js';
import { ReaderIterator } from './reader-iterator.js';
import type { Listener, Reader } from './reader.js';
import type { AbortSignalLike, Batched } from './types.js';

/**
 * What `paged`, `readLines` and `externalSort` return: the items of a reader of pages. A second
 * loop would find it empty, and so is refused.
 */
export class ReadOnce<T> implements Batched<T> {
  /** Minds the pages from the start: until someone comes for them, it keeps any failure. */
  #pages: ReaderIterator<readonly T[]> | undefined;
  readonly #signal: AbortSignalLike | undefined;

  constructor(openPages: (listener: Listener) => Reader<readonly T[]>, signal?: AbortSignalLike) {
    this.#pages = new ReaderIterator(openPages, signal);
    this.#signal = signal;
  }

  [Symbol.asyncIterator](): AsyncIteratorObject<T, undefined> {
    return this.#iterate().items();
  }

  batches(): AsyncIteratorObject<T[], undefined> {
    return this.#iterate().batches();
  }

  [OPEN_READER](listener: Listener): Reader<T> {
    const pages = this.#pages;
    this.#pages = undefined;
    if (pages) return new PageReader(pages.asReader(listener));
    throw new TypeError(
      'This source has been read already, and can be read only once. ' +
        'Make a new one, or collect its items in an array.',
    );
  }

  #iterate(): ReaderIterator<T> {
    return new ReaderIterator((listener) => this[OPEN_READER](listener), this.#signal);
  }
}
