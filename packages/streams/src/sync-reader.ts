import { Cursor, type END } from '../../merge/src/index.js';
import { Rests } from './event-loop.js';
import { WAIT, type Listener, type Read, type Reader } from './reader.js';

/**
 * A plain iterator never makes a batch wait, and may be endless, so it ends the batch after this
 * many. Merging two takes a fifth longer at 16 or at 65,536.
 */
const BURST = 4096;

/** Reads a plain iterable, and waits only for the promises in it. */
export class SyncReader<T> implements Reader<T> {
  readonly #cursor: Cursor<T | PromiseLike<T>>;
  readonly #listener: Listener;
  readonly #rests: Rests;
  readonly #isArray: boolean;
  #burst = 0;
  /** The outcome of the latest promise, until it is read: `WAIT`, and then its value. */
  #promised: { read: Read<T> } | undefined;

  constructor(source: Iterable<T | PromiseLike<T>>, listener: Listener) {
    this.#cursor = new Cursor(source);
    this.#listener = listener;
    this.#rests = new Rests(listener.wake);
    this.#isArray = Array.isArray(source);
  }

  read(fetch: boolean): Read<T> {
    if (this.#promised !== undefined) {
      const { read } = this.#promised;
      if (read !== WAIT) this.#promised = undefined;
      return read;
    }
    if (fetch) this.#burst = 0;
    // An array is in memory already and has an end, so it may all go in one batch.
    if ((fetch || !this.#isArray) && (this.#burst++ >= BURST || this.#rests.isDue())) return WAIT;

    const item = this.#cursor.read();
    if (!isThenable(item)) return item;
    this.#promised = { read: WAIT };
    Promise.resolve(item).then((value) => {
      this.#promised = { read: value };
      this.#listener.wake();
    }, this.#listener.fail);
    return WAIT;
  }

  close(): Promise<void> {
    return new Promise((resolve) => {
      this.#cursor.close();
      resolve();
    });
  }
}

function isThenable<T>(item: T | PromiseLike<T> | typeof END): item is PromiseLike<T> {
  return typeof (item as Partial<PromiseLike<T>> | null)?.then === 'function';
}
