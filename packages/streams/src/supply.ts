import { type END } from '../../merge/src/index.js';
import type { OnError } from './channel.js';

/** What {@link Supply.read} gives when it cannot answer yet. */
export const WAIT: unique symbol = Symbol('wait');

/** An async sequence that is read without promises. */
export interface Supply<T> {
  /**
   * Gives the next item if it is at hand. If not, it gives `WAIT` and, if `fetch`, sends for more;
   * its listener is woken when that arrives.
   */
  read(fetch: boolean): T | typeof END | typeof WAIT;
  /** Releases all that it reads from, and rejects with the first error of doing so. */
  close(): Promise<void>;
}

export interface Listener {
  readonly wake: () => void;
  readonly fail: OnError;
}
