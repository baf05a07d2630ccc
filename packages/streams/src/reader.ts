import { END } from '../../merge/src/index.js';

/** What {@link Reader.read} gives when it cannot answer yet. */
export const WAIT: unique symbol = Symbol('wait');

/** An item, the end, or neither yet. */
export type Read<T> = T | typeof END | typeof WAIT;

/**
 * Reads an async sequence without a promise for each item. There is a reader for each sort of
 * source, and readers nest: a merge is a reader of readers. A `ReaderIterator` faces the user.
 */
export interface Reader<T> {
  /**
   * Gives the next item if it is at hand. If not, it gives `WAIT` and, if `fetch`, sends for more;
   * its listener is woken when that arrives.
   */
  read(fetch: boolean): Read<T>;
  /** Releases all that it reads from, and rejects with the first error of doing so. */
  close(): Promise<void>;
}

/** Whoever a reader reads for. */
export interface Listener {
  /** It is worth reading again. */
  readonly wake: () => void;
  /** The source has failed, perhaps with no read in flight. */
  readonly fail: OnError;
}

export type OnError = (error: unknown) => void;

export function isItem<T>(read: Read<T>): read is T {
  return typeof read !== 'symbol' || (read !== END && read !== WAIT);
}
