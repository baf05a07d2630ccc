import { readOrder } from './arguments.js';
import { Ordering } from './ordering.js';
import type { Compare, Order } from './types.js';

/**
 * Turns an {@link Order} into a comparator for `Array.prototype.sort`, so that an array can be
 * sorted exactly as a heap or a merge would order it.
 *
 * It remembers nothing: both keys are computed in every comparison.
 *
 * @throws `TypeError` if the order is malformed. The comparator throws one if a key is of no kind,
 * or two keys are of different kinds.
 * @example
 * ```ts
 * const byLengthThenName = comparator((word: string) => [word.length, word]);
 * ['pear', 'fig', 'kiwi'].sort(byLengthThenName); // => ['fig', 'kiwi', 'pear']
 * ```
 * @group Order
 */
export function comparator<T>(order?: Order<T>): (a: T, b: T) => number {
  return compareItems(new Ordering<T>(readOrder(order)));
}

/** Compares items whose keys are not cached. */
export function compareItems<T>(ordering: Ordering<T>): Compare<T> {
  return (a, b) => {
    const first = ordering.keyOf(a);
    const second = ordering.keyOf(b);
    ordering.widen(ordering.widen(undefined, first), second);
    return ordering.compare(first, second);
  };
}
