import { LoserTree } from '../../merge/src/index.js';
import type { RowOrder } from './row-order.js';
import type { Row } from './row.js';
import type { RunReader } from './run.js';

/** Merges runs. On a tie the earlier run wins, which keeps the sort stable. */
export class RunMerge {
  readonly #readers: readonly RunReader[];
  readonly #order: RowOrder;
  readonly #tree: LoserTree<never>;

  constructor(readers: readonly RunReader[], order: RowOrder) {
    this.#readers = readers;
    this.#order = order;
    this.#tree = new LoserTree(readers.length, order.ordering);
    readers.forEach(({ row }, index) => this.#tree.seat(index, order.keyOf(row)));
    this.#tree.start();
  }

  /** The row that comes first, if any is left. It is good until `advance`. */
  get first(): Row | undefined {
    const { winner, size } = this.#tree;
    return winner < size ? (this.#readers[winner] as RunReader).row : undefined;
  }

  /** Moves past the first row. */
  advance(): void {
    const reader = this.#readers[this.#tree.winner] as RunReader;
    if (reader.advance()) this.#tree.advance(this.#order.keyOf(reader.row));
    else this.#tree.retire();
  }
}
