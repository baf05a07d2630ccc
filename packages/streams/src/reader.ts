import { END } from '../../merge/src/index.js';

/** What {@link Reader.read} gives when it cannot answer yet. */
export const WAIT: unique symbol = Symbol('wait');

/** An item, the end, or neither yet. */
export type Read<T> = T | typeof END | typeof WAIT;

/**
 * What a reader does when it has nothing at hand. `'fetch'` sends for more, and wakes the listener
 * when that arrives. `'at hand'` asks the source for nothing: it is how a batch is filled.
 */
export type ReadMode = 'fetch' | 'at hand';

/**
 * Reads an async sequence without a promise for each item. There is a reader for each sort of
 * source, and readers nest: a merge is a reader of readers. A `ReaderIterator` faces the user.
 */
export interface Reader<T> {
  /** Gives the next item if it is at hand, and otherwise `WAIT`. */
  read(mode: ReadMode): Read<T>;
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

/** The last answer of an iterator that we wrap round a source. */
export const DONE = { value: undefined, done: true } as const;

export function isItem<T>(read: Read<T>): read is T {
  return typeof read !== 'symbol' || (read !== END && read !== WAIT);
}
