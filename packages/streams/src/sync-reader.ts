import { Cursor, type END } from '../../merge/src/index.js';
import { overdueTurn, STRIDE } from './event-loop.js';
import { WAIT, type Listener, type Read, type Reader, type ReadMode } from './reader.js';

/**
 * A plain iterator never makes a batch wait, and may be endless, so it ends the batch after this
 * many. Merging two takes a fifth longer at 16 or at 65,536.
 */
const BURST = 4096;
/** A slow one ends it after this long, since no timer fires meanwhile. */
const BURST_MS = 50;

/** Reads a plain iterable, and waits only for the promises in it, or for an overdue turn. */
export class SyncReader<T> implements Reader<T> {
  readonly #cursor: Cursor<T | PromiseLike<T>>;
  readonly #listener: Listener;
  /** An array is in memory already and has an end, so it may all go in one batch. */
  readonly #isArray: boolean;
  #fetches = 0;
  /** How many items it has given since the last fetch, and when it gave the first. */
  #burst = 0;
  #burstStart = 0;
  /** The outcome of the latest promise, until it is read: `WAIT`, and then its value. */
  #promised: { read: Read<T> } | undefined;

  constructor(source: Iterable<T | PromiseLike<T>>, listener: Listener) {
    this.#cursor = new Cursor(source);
    this.#listener = listener;
    this.#isArray = Array.isArray(source);
  }

  read(mode: ReadMode): Read<T> {
    if (this.#promised !== undefined) {
      const { read } = this.#promised;
      if (read !== WAIT) this.#promised = undefined;
      return read;
    }
    if (mode === 'fetch') this.#burst = 0;
    else if (!this.#isArray && this.#isBurstOver()) return WAIT;
    const item = this.#cursor.read();
    const turn = mode === 'fetch' ? overdueTurn(this.#fetches++) : undefined;
    if (turn) this.#await(Promise.all([item, turn]).then(([value]) => value as Read<T>));
    else if (isThenable(item)) this.#await(item);
    else return item;
    return WAIT;
  }

  close(): Promise<void> {
    return new Promise((resolve) => {
      this.#cursor.close();
      resolve();
    });
  }

  #isBurstOver(): boolean {
    if (this.#burst++ === 0) this.#burstStart = Date.now();
    if (this.#burst % STRIDE !== 0) return false;
    return this.#burst >= BURST || Date.now() - this.#burstStart >= BURST_MS;
  }

  #await(item: PromiseLike<Read<T>>): void {
    this.#promised = { read: WAIT };
    Promise.resolve(item).then((value) => {
      this.#promised = { read: value };
      this.#listener.wake();
    }, this.#listener.fail);
  }
}

function isThenable<T>(item: T | PromiseLike<T> | typeof END): item is PromiseLike<T> {
  return typeof (item as Partial<PromiseLike<T>> | null)?.then === 'function';
}
