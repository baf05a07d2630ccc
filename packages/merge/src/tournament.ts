import {
  describe,
  freeze,
  ORDER_OPTIONS,
  Ordering,
  Ties,
  widen,
  type Kinds,
  type LongOrder,
  type OrderOptions,
  type Verdict,
} from '../../order/src/index.js';
import { UnsortedSourceError } from './errors.js';
import { LoserTree } from './loser-tree.js';

/**
 * The order of a merge, and what it does with equal and misplaced items.
 *
 * @typeParam V - What `compare` returns.
 * @group Merge sorted sources
 */
export interface MergeOptions<T, V extends Verdict = number> extends OrderOptions<T, V> {
  /**
   * Keeps only the first of each run of equal keys. If comparing two neighbours gives `NaN`, that is
   * a `TypeError`, and no tie. Under a comparator that never gives 0, as `a > b ? 1 : -1`, an item is
   * dropped only if its key is the same value (`===`) as the one before it.
   *
   * @defaultValue `false`
   */
  unique?: boolean | undefined;
  /**
   * Throws {@link UnsortedSourceError} at an item that is out of order. `false` merges its source
   * all the same, losing nothing.
   *
   * @defaultValue `true`
   */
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
  readonly heads: (T | undefined)[] = [];
  readonly #ordering: Ordering<T>;
  /** Absent until a tie needs more than ranks to decide it. */
  #ties: Ties<T> | undefined;
  readonly #unique: boolean;
  readonly #checkOrder: boolean;
  #kinds: Kinds;

  constructor(size: number, options: LongOrder<T, MergeOptions<T>>) {
    this.#ordering = new Ordering(options);
    this.tree = new LoserTree(size, this.#ordering);
    this.#unique = options.unique ?? false;
    this.#checkOrder = options.checkOrder ?? true;
    for (let source = 0; source < size; source++) this.heads.push(undefined);
  }

  /** Takes a source's first item. */
  seat(source: number, item: T): void {
    const keyOf = this.#ordering.key;
    this.heads[source] = item;
    this.tree.seat(source, this.#admit(keyOf(item), item));
  }

  /** Takes the next item of the winner's source, which has given `position` before it. */
  advance(item: T, position: number): boolean {
    const { tree } = this;
    const source = tree.winner;
    const keyOf = this.#ordering.key;
    const key = keyOf(item);
    // A number that is in order, among numbers, needs no other check. That saves a sixth of a merge
    // of two arrays.
    if (typeof key === 'number' && this.#kinds === 'numeric' && tree.advanceInOrder(key)) {
      this.heads[source] = item;
      return !this.#unique || tree.compareWithPrevious() !== 0;
    }
    return this.#advanceInFull(item, this.#admit(key, item), position);
  }

  /** Notes that the winner's source has ended. */
  retire(): boolean {
    const { tree } = this;
    const source = tree.winner;
    const previous = this.heads[source] as T;
    this.heads[source] = undefined;
    tree.retire();
    return tree.winner === tree.size || !this.#isRepeat(previous);
  }

  /** Whether the winner has the same key as `previous`, the item that was given before it. */
  tiesWith(previous: T): boolean {
    // What `unique` has kept is distinct.
    return !this.#unique && this.#ask('isTie', previous);
  }

  #advanceInFull(item: T, key: unknown, position: number): boolean {
    const { tree } = this;
    const source = tree.winner;
    const previous = this.heads[source] as T;
    this.heads[source] = item;
    const isInOrder = tree.advance(key);
    // A misplaced item beats everything still waiting, so only a repeat winner needs the check.
    if (!isInOrder && this.#checkOrder && tree.winner === source && this.#isMisplaced()) {
      throw new UnsortedSourceError(source, position, describe(item));
    }
    return !this.#isRepeat(previous);
  }

  /** Checks a key and its kind, and gives it in the form that is kept. */
  #admit(key: unknown, item: T): unknown {
    if (this.#ordering.comparator !== undefined) return key;
    if (typeof key === 'string' && this.#kinds === 'string') return key;
    const frozen = freeze(key, item);
    if (typeof frozen === 'number' && this.#kinds === 'numeric') return frozen;
    this.#kinds = widen(this.#kinds, frozen, item);
    return frozen;
  }

  #isMisplaced(): boolean {
    const verdict = this.tree.compareWithPrevious();
    if (verdict !== undefined) return verdict < 0;
    const { key, previousKey } = this.tree;
    const ordering = this.#ordering;
    // `a > b ? 1 : -1` calls each of two equals the earlier, so ask the other way round too.
    return ordering.compare(key, previousKey) < 0 && ordering.compare(previousKey, key) >= 0;
  }

  #isRepeat(previous: T): boolean {
    return this.#unique && this.#ask('isRepeat', previous);
  }

  /** Asks about the winner and the item before it. Where their ranks decide, both answers agree. */
  #ask(question: 'isRepeat' | 'isTie', previous: T): boolean {
    const { tree } = this;
    const verdict = tree.compareWithPrevious();
    if (verdict !== undefined) return verdict === 0;
    this.#ties ??= new Ties(this.#ordering);
    return this.#ties[question](tree.key, tree.previousKey, this.heads[tree.winner] as T, previous);
  }
}
