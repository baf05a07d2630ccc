import {
  describe,
  ORDER_OPTIONS,
  Ordering,
  type Kinds,
  type LongOrder,
  type OrderOptions,
} from '../../order/src/index.js';
import { UnsortedSourceError } from './errors.js';
import { LoserTree } from './loser-tree.js';

/**
 * The order of a merge, and what it does with equal and misplaced items.
 *
 * @group Merge sorted sources
 */
export interface MergeOptions<T> extends OrderOptions<T> {
  /** Keeps only the first of each run of equal keys. */
  unique?: boolean | undefined;
  /** `false` merges a source that is out of order all the same, losing nothing. */
  checkOrder?: boolean | undefined;
}

export const MERGE_OPTIONS = { ...ORDER_OPTIONS, unique: 'boolean', checkOrder: 'boolean' };

/**
 * The rules of a merge, whoever does the reading: it holds each source's next item, checks keys and
 * order, and spots duplicates. `advance` and `retire` return false if the new winner is to be
 * skipped.
 */
export class Tournament<T> {
  readonly tree: LoserTree<T>;
  /** Each source's next item. The winner's is the one to yield. */
  readonly heads: (T | undefined)[];
  readonly #ordering: Ordering<T>;
  /** 1 or 0. V8 tests a number faster than a boolean field. */
  readonly #unique: number = 0;
  readonly #checkOrder: boolean;
  readonly #positions: Float64Array;
  #kinds: Kinds;

  constructor(size: number, options: LongOrder<T, MergeOptions<T>>) {
    this.#ordering = new Ordering(options);
    this.tree = new LoserTree(size, this.#ordering);
    this.heads = Array.from({ length: size });
    this.#unique = options.unique ? 1 : 0;
    this.#checkOrder = options.checkOrder ?? true;
    this.#positions = new Float64Array(size);
  }

  /** Takes a source's first item. */
  seat(source: number, item: T): void {
    const key = this.#ordering.keyOf(item);
    this.#widen(key, item);
    this.heads[source] = item;
    this.tree.seat(source, key);
  }

  /** Takes the next item of the winner's source. */
  advance(item: T): boolean {
    const { tree } = this;
    const source = tree.winner;
    const key = this.#ordering.keyOf(item);
    if (typeof key !== 'number' || this.#kinds !== 'numeric') this.#widen(key, item);
    this.heads[source] = item;
    this.#positions[source] = (this.#positions[source] as number) + 1;
    return (tree.advance(key) && this.#unique === 0) || this.#judge(source);
  }

  /** Notes that the winner's source has ended. */
  retire(): boolean {
    const { tree } = this;
    const source = tree.winner;
    this.heads[source] = undefined;
    tree.retire();
    return tree.winner === tree.size || this.#judge(source);
  }

  #widen(key: unknown, item: T): void {
    this.#kinds = this.#ordering.widen(this.#kinds, key, item);
  }

  #judge(previous: number): boolean {
    // A misplaced item beats everything still waiting, so only a repeat winner needs the check.
    const suspect = this.#checkOrder && this.tree.winner === previous;
    if (!suspect && !this.#unique) return true;
    const verdict = this.tree.compareWithPrevious();
    if (suspect && verdict < 0) {
      const position = this.#positions[previous] as number;
      throw new UnsortedSourceError(previous, position, describe(this.heads[previous]));
    }
    return verdict !== 0 || !this.#unique;
  }
}
