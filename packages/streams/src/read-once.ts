import { OPEN_READER } from './open-reader.js';
import { ReaderIterator } from './reader-iterator.js';
import type { Listener, Reader } from './reader.js';
import type { AbortSignalLike, Batched } from './types.js';

/** What `paged`, `readLines` and `externalSort` return. A second loop would find it empty. */
export class ReadOnce<T> implements Batched<T> {
  #iterator: ReaderIterator<T> | undefined;

  constructor(open: (listener: Listener) => Reader<T>, signal?: AbortSignalLike) {
    this.#iterator = new ReaderIterator(open, signal);
  }

  [Symbol.asyncIterator](): AsyncIteratorObject<T, undefined> {
    return this.#take().items();
  }

  batches(): AsyncIteratorObject<T[], undefined> {
    return this.#take().batches();
  }

  [OPEN_READER](listener: Listener): Reader<T> {
    return this.#take().asReader(listener);
  }

  #take(): ReaderIterator<T> {
    const iterator = this.#iterator;
    this.#iterator = undefined;
    if (iterator) return iterator;
    throw new TypeError(
      'This source has been read already, and can be read only once. ' +
        'Make a new one, or collect its items in an array.',
    );
  }
}
