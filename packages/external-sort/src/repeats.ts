import { Ties, type Ordering } from '../../order/src/index.js';
import type { RowFormat } from './row-format.js';
import type { Row } from './row.js';
import type { RunMerge } from './run-merge.js';

/** Drops each item of the last merge whose key repeats the one before it. */
export class Repeats<T> {
  readonly #format: RowFormat<T>;
  readonly #ties: Ties<() => T>;
  #isFirstARepeat = false;
  /** The latest item that was kept. An error names it for its repeats, which are never decoded. */
  #kept: T | undefined;

  constructor(ordering: Ordering<T>, format: RowFormat<T>) {
    this.#format = format;
    this.#ties = new Ties(ordering, (itemOf) => itemOf());
  }

  /** Moves past the first row, and adds its item to `items` unless it is a repeat. */
  takeFirst(merge: RunMerge, items: T[]): void {
    const format = this.#format;
    const order = format.orders.quickest;
    const row = merge.first as Row;
    const key = order.lastingKeyOf(row);
    if (!this.#isFirstARepeat) items.push((this.#kept = format.itemOf(row)));
    merge.advance();
    const next = merge.first;
    if (!next) return;
    // Decided now, since a key may be a part of an item that the caller is about to change.
    const nextItem = (): T => format.itemOf(next);
    const nextKey = order.lastingKeyOf(next);
    this.#isFirstARepeat = this.#ties.isRepeat(nextKey, key, nextItem, () => this.#kept as T);
  }
}
