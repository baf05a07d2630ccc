import { isDescending } from './descending.js';
import { describe } from './describe.js';
import type { Ordering } from './ordering.js';

/**
 * Compares neighbours in a sorted sequence, where a tie drops an item or joins it to another.
 *
 * Sorting may take whatever is not "earlier" for a tie, since that only moves items. Here a tie has
 * to be shown: the comparator must say the same both ways round, and `NaN` says nothing.
 *
 * @typeParam Entry - What the caller holds for each key: the item, or something to get it from.
 */
export class Ties<Entry> {
  readonly #ordering: Ordering<never>;
  readonly #itemOf: (entry: Entry) => unknown;
  /** The last key before the current run of equal keys. It is boxed, as any value may be a key. */
  readonly #landmark: unknown[] = [];

  /** @param itemOf - Is called only to write an error. */
  constructor(ordering: Ordering<never>, itemOf: (entry: Entry) => unknown = (entry) => entry) {
    this.#ordering = ordering;
    this.#itemOf = itemOf;
  }

  /**
   * Compares a key with the one before it: zero on a real tie, negative if it is misplaced, and
   * otherwise positive. Call it on each pair of neighbours in turn.
   *
   * @throws `TypeError` if the comparison gives `NaN`, unless the keys are the same infinity.
   */
  compare(key: unknown, previousKey: unknown, entry: Entry, previousEntry: Entry): number {
    const ordering = this.#ordering;
    if (ordering.comparator === undefined && typeof key !== 'object') {
      return ordering.compare(key, previousKey);
    }
    const forward = Math.sign(ordering.verdict(key, previousKey));
    const verdict = forward - Math.sign(ordering.verdict(previousKey, key));
    if (Number.isNaN(verdict)) {
      if (isSameInfinity(key, previousKey) || this.#areInfinitelyFar(key, previousKey)) return 0;
      throw new TypeError(
        `Cannot tell whether ${describe(this.#itemOf(previousEntry))} and ` +
          `${describe(this.#itemOf(entry))} are equal: comparing them gave NaN. ` +
          'Order by a key, or compare so that every pair gives a number.',
      );
    }
    if (verdict !== 0) this.#landmark[0] = previousKey;
    if (verdict !== 0 || forward === 0) return verdict;
    return this.#meansTie(forward, key) && this.#meansTie(forward, previousKey) ? 0 : 1;
  }

  /**
   * `a > b ? 1 : -1` calls each of two equals the earlier, and `a < b ? -1 : 1` the later. Such an
   * answer is a tie only if a key gets it against itself. In a tuple it hides the parts that follow.
   */
  #meansTie(answer: number, key: unknown): boolean {
    const ordering = this.#ordering;
    if (ordering.comparator === undefined && Array.isArray(isDescending(key) ? key.key : key)) {
      return false;
    }
    return Math.sign(ordering.verdict(key, key)) === answer;
  }

  /** An infinity inside an object shows only in its distance from a key that came before. */
  #areInfinitelyFar(a: unknown, b: unknown): boolean {
    const ordering = this.#ordering;
    return this.#landmark.some((key) =>
      isSameInfinity(ordering.verdict(a, key), ordering.verdict(b, key)),
    );
  }
}

/** Whether both are one infinity, as a number or as text, or are equal tuples that hold one. */
function isSameInfinity(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    const areEqual = a.length === b.length && a.every((part, i) => part === b[i]);
    return areEqual && a.some((part) => isSameInfinity(part, part));
  }
  return a === b && (typeof a === 'number' || typeof a === 'string') && Math.abs(+a) === Infinity;
}
