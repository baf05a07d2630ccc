import { isDescending } from './descending.js';
import { describe } from './describe.js';
import type { Ordering } from './ordering.js';

/**
 * Compares neighbours in a sorted sequence, where a tie drops an item or joins it to another.
 *
 * Sorting may take whatever is not "earlier" for a tie, since that only moves items. Here a tie has
 * to be shown: the comparator must say the same both ways round, and `NaN` says nothing.
 * Ask about each pair of neighbours in turn.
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
   * Whether an item may be dropped for the one before it. A comparator that never gives 0 answers
   * for a missing field just as it does for equals, so under one the keys must be the same value.
   */
  isRepeat(key: unknown, previousKey: unknown, entry: Entry, previousEntry: Entry): boolean {
    return (
      this.#answerBothWays(key, previousKey, entry, previousEntry) === 0 || key === previousKey
    );
  }

  /** Whether an item belongs in a group with the one before it. That loses nothing, so asks less. */
  isTie(key: unknown, previousKey: unknown, entry: Entry, previousEntry: Entry): boolean {
    const answer = this.#answerBothWays(key, previousKey, entry, previousEntry);
    if (answer === undefined) return false;
    return answer === 0 || (this.#meansTie(answer, key) && this.#meansTie(answer, previousKey));
  }

  /**
   * The sign that comparing two keys gives both ways round, or `undefined` if one comes first.
   *
   * @throws `TypeError` if the comparison gives `NaN`, unless the keys are the same infinity.
   */
  #answerBothWays(
    key: unknown,
    previousKey: unknown,
    entry: Entry,
    previousEntry: Entry,
  ): number | undefined {
    const ordering = this.#ordering;
    if (ordering.comparator === undefined && typeof key !== 'object') {
      return ordering.compare(key, previousKey) === 0 ? 0 : undefined;
    }
    const forward = Math.sign(ordering.verdict(key, previousKey));
    const backward = Math.sign(ordering.verdict(previousKey, key));
    if (forward === backward) return forward;
    if (Number.isNaN(forward + backward)) {
      if (isSameInfinity(key, previousKey) || this.#areInfinitelyFar(key, previousKey)) return 0;
      throw new TypeError(
        `Cannot tell whether ${describe(this.#itemOf(previousEntry))} and ` +
          `${describe(this.#itemOf(entry))} are equal: comparing them gave NaN. ` +
          'Order by a key, or compare so that every pair gives a number.',
      );
    }
    this.#landmark[0] = previousKey;
    return undefined;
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
