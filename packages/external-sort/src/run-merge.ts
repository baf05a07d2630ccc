import { LoserTree } from '../../merge/src/index.js';
import type { RowOrder } from './row-order.js';
import type { Row } from './row.js';

/** Stands on one of some sorted rows: those of a run, or of a merge. */
export interface RowReader {
  /** It is good until `advance`. */
  readonly row: Row;
  /** Steps to the next row, and tells whether there is one. */
  advance(): boolean;
}

/** Merges runs. On a tie the earlier run wins, which keeps the sort stable. */
export class RunMerge implements RowReader {
  readonly #readers: readonly RowReader[];
  readonly #order: RowOrder;
  readonly #tree: LoserTree<never>;

  constructor(readers: readonly RowReader[], order: RowOrder) {
    this.#readers = readers;
    this.#order = order;
    this.#tree = new LoserTree(readers.length, order.ordering);
    readers.forEach(({ row }, index) => this.#tree.seat(index, order.keyOf(row)));
    this.#tree.start();
  }

  /** The row that comes first, if any is left. It is good until `advance`. */
  get first(): Row | undefined {
    return this.ended ? undefined : this.row;
  }

  get ended(): boolean {
    return this.#tree.winner === this.#tree.size;
  }

  get row(): Row {
    return (this.#readers[this.#tree.winner] as RowReader).row;
  }

  advance(): boolean {
    const reader = this.#readers[this.#tree.winner] as RowReader;
    if (reader.advance()) this.#tree.advance(this.#order.keyOf(reader.row));
    else this.#tree.retire();
    return !this.ended;
  }
}
