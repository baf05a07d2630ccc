import {
  describe,
  ORDER_OPTIONS,
  Ordering,
  type Kinds,
  type OrderOptions,
} from '../../order/src/index.js';
import { UnsortedSourceError } from './errors.js';
import { LoserTree, NONE } from './loser-tree.js';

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
  readonly #ordering: Ordering<T>;
  readonly #tree: LoserTree<T>;
  readonly #unique: boolean;
  readonly #checkOrder: boolean;
  readonly #heads: (T | undefined)[];
  readonly #positions: Float64Array;
  #kinds: Kinds;

  constructor(size: number, options: MergeOptions<T>) {
    this.#ordering = new Ordering(options);
    this.#tree = new LoserTree(size, this.#ordering);
    this.#unique = options.unique ?? false;
    this.#checkOrder = options.checkOrder ?? true;
    this.#heads = Array.from({ length: size });
    this.#positions = new Float64Array(size);
  }

  /** The source whose item comes next, or `NONE`. */
  get winner(): number {
    return this.#tree.winner;
  }

  /** The winner's item. */
  get item(): T {
    return this.#heads[this.#tree.winner] as T;
  }

  /** Takes a source's first item. */
  seat(source: number, item: T): void {
    this.#tree.seat(source, this.#admit(source, item));
  }

  start(): void {
    this.#tree.start();
  }

  /** Takes the next item of the winner's source. */
  advance(item: T): boolean {
    const tree = this.#tree;
    const source = tree.winner;
    (this.#positions[source] as number)++;
    tree.advance(this.#admit(source, item));
    return tree.hasRisen() || this.#judge(source);
  }

  /** Notes that the winner's source has ended. */
  retire(): boolean {
    const source = this.#tree.winner;
    this.#heads[source] = undefined;
    this.#tree.retire();
    return this.winner === NONE || this.#judge(source);
  }

  #admit(source: number, item: T): unknown {
    const key = this.#ordering.keyOf(item);
    this.#kinds = this.#ordering.widen(this.#kinds, key);
    this.#heads[source] = item;
    return key;
  }

  #judge(previous: number): boolean {
    // A misplaced item beats everything still waiting, so only a repeat winner needs the check.
    const suspect = this.#checkOrder && this.winner === previous;
    if (!suspect && !this.#unique) return true;
    const verdict = this.#tree.compareWithPrevious();
    if (suspect && verdict < 0) {
      const position = this.#positions[previous] as number;
      throw new UnsortedSourceError(previous, position, describe(this.item));
    }
    return verdict !== 0 || !this.#unique;
  }
}
