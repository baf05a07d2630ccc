import { readOrder } from './arguments.js';
import { describe, describeKey } from './describe.js';
import { checkVerdict, compareKeys, freeze, isNumber } from './keys.js';
import { fit, type Kinds } from './kinds.js';
import { Ordering } from './ordering.js';
import type { AnyOrder, Compare, KeyAndCompare, Order, OrderOptions, Verdict } from './types.js';

/**
 * By a key with a comparator of its own.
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
export function itemComparator<T>({ key, comparator, sign }: Ordering<T>): Compare<T> {
  if (comparator !== undefined) return (a, b) => checkVerdict(comparator(key(a), key(b)));
  return (a, b) => {
    const first = key(a);
    const second = key(b);
    // A branch is the faster here, as the processor can then start on the next comparison.
    if (isNumber(first) && isNumber(second))
      return first < second ? -sign : first > second ? sign : 0;
    let verdict = compareScalars(first, second);
    if (verdict === UNDECIDED) verdict = compareFlatTuples(first, second);
    if (verdict === UNDECIDED) verdict = compareFrozen(first, second, a, b);
    return sign > 0 ? verdict : 0 - verdict;
  };
}

/** What the quick comparisons give for keys that need the full treatment. The others are -1, 0 and 1. */
const UNDECIDED = 2;

function compareScalars(a: unknown, b: unknown): number {
  if (isNumber(a) && isNumber(b)) return +(a > b) - +(a < b);
  return typeof a === 'string' && typeof b === 'string' ? compareKeys(a, b) : UNDECIDED;
}

/** Compares tuples of numbers and strings where they lie. Freezing pairs takes ten times as long. */
function compareFlatTuples(a: unknown, b: unknown): number {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return UNDECIDED;
  let verdict = 0;
  for (let i = a.length - 1; i >= 0; i--) {
    const part = compareScalars(a[i], b[i]);
    if (part === UNDECIDED) return UNDECIDED;
    // The earliest difference counts. An odd `part` masks the later verdict out, with no branch.
    verdict = part | (verdict & ((part & 1) - 1));
  }
  return verdict;
}

function compareFrozen(first: unknown, second: unknown, a: unknown, b: unknown): number {
  const keyA = freeze(first, a);
  const keyB = freeze(second, b);
  if (fit(fit(undefined, keyA) as Kinds, keyB) !== false) return compareKeys(keyA, keyB);
  throw new TypeError(
    `Expected a key of kind ${describe(fit(undefined, keyA))}, but got ${describeKey(second, b)}. ` +
      `Convert every key to one kind: an earlier key set it, ${describeKey(first, a)}.`,
  );
}
