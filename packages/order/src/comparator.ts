import { readOrder } from './arguments.js';
import { describe, describeKey } from './describe.js';
import { checkVerdict, compareKeys, freeze, isNumber } from './keys.js';
import { fit, type Kinds } from './kinds.js';
import { Ordering } from './ordering.js';
import type { AnyOrder, Compare, KeyAndCompare, Order, OrderOptions, Verdict } from './types.js';

/**
 * Makes a comparator of items, for `Array.prototype.sort`, from a `key` function and a `compare`
 * that orders the keys.
 *
 * @group Order
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `comparator<Job>(…)` takes any key
export function comparator<T, K = any>(order: KeyAndCompare<T, K>): (a: T, b: T) => number;
/**
 * Turns an {@link Order} into a comparator for `Array.prototype.sort`, so that an array can be
 * sorted exactly as a heap or a merge would order it.
 *
 * It remembers nothing: both keys are computed in every comparison.
 *
 * @throws `TypeError` if the order is malformed. The comparator throws one if a key cannot be
 * ordered, or two keys differ in kind.
 * @example
 * ```ts
 * const byLengthThenName = comparator((word: string) => [word.length, word]);
 * ['pear', 'fig', 'kiwi'].sort(byLengthThenName); // => ['fig', 'kiwi', 'pear']
 * ```
 * @group Order
 */
export function comparator<T>(order?: Order<T, OrderOptions<T, Verdict>>): (a: T, b: T) => number;
export function comparator<T>(order?: AnyOrder<T>): (a: T, b: T) => number {
  return itemComparator(new Ordering<T>(readOrder<T>(order)));
}

/** Compares items whose keys are not cached, and checks every part of both keys. */
export function itemComparator<T>(ordering: Ordering<T>): Compare<T> {
  const { key, comparator, sign } = ordering;
  if (comparator !== undefined) return (a, b) => checkVerdict(comparator(key(a), key(b)));
  return (a, b) => {
    const first = key(a);
    const second = key(b);
    if (typeof first === 'number' && typeof second === 'number') {
      // Branches are the faster here, as the processor can then start on the next comparison.
      if (first < second) return -sign;
      if (first > second) return sign;
      if (first === second) return 0;
    }
    const verdict = compareUnfrozen(first, second);
    if (verdict === undefined) return compareAfresh(first, second, a, b, ordering);
    return sign > 0 ? verdict : 0 - verdict;
  };
}

/**
 * Compares two strings, or two tuples of numbers and strings, where they lie: freezing pairs takes
 * ten times as long. Gives `undefined` for any other keys.
 */
function compareUnfrozen(a: unknown, b: unknown): number | undefined {
  if (!Array.isArray(a) || !Array.isArray(b)) return compareStrings(a, b);
  if (a.length !== b.length) return undefined;
  // Pairs of numbers are the usual tuples, and are spared the loop.
  if (a.length === 2 && isNumber(a[0]) && isNumber(b[0]) && isNumber(a[1]) && isNumber(b[1])) {
    return firstVerdict(compareNumbers(a[0], b[0]), compareNumbers(a[1], b[1]));
  }
  let verdict = 0;
  for (let i = a.length - 1; i >= 0; i--) {
    const x: unknown = a[i];
    const y: unknown = b[i];
    const part = isNumber(x) && isNumber(y) ? compareNumbers(x, y) : compareStrings(x, y);
    if (part === undefined) return undefined;
    verdict = firstVerdict(part, verdict);
  }
  return verdict;
}

/** `first || second`, for verdicts of -1, 0 or 1, with no branch to mispredict. */
function firstVerdict(first: number, second: number): number {
  return first | (second & ((first & 1) - 1));
}

function compareNumbers(a: number, b: number): number {
  return +(a > b) - +(a < b);
}

function compareStrings(a: unknown, b: unknown): number | undefined {
  return typeof a === 'string' && typeof b === 'string' ? compareKeys(a, b) : undefined;
}

/** Checks and compares the keys of `a` and `b`, or parts of them that lie `depth` tuples deep. */
export function compareAfresh(
  first: unknown,
  second: unknown,
  a: unknown,
  b: unknown,
  ordering: Ordering<never>,
  depth = 0,
): number {
  const keyA = freeze(first, a, depth);
  const keyB = freeze(second, b, depth);
  if (fit(fit(undefined, keyA) as Kinds, keyB) !== false) return ordering.compare(keyA, keyB);
  throw new TypeError(
    `Expected a key of kind ${describe(fit(undefined, keyA))}, but got ${describeKey(second, b, depth > 0)}. ` +
      `Convert every key to one kind: an earlier key set it, ${describeKey(first, a, depth > 0)}.`,
  );
}
