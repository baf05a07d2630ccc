import {
  checkCount,
  checkItems,
  isPlainArray,
  Ordering,
  readOrder,
  type Order,
} from '../../order/src/index.js';
import { Shortlist } from './shortlist.js';

/**
 * The first `n` items of a stable sort, found in one pass with memory for 2n. An `n` of 0 or less
 * gives `[]` and reads nothing; `Infinity` gives everything.
 *
 * O(N log n) for N items, and about one comparison each if they come in random order.
 *
 * @throws `RangeError` if `n` is fractional or `NaN`; `TypeError` if the order is malformed, or a
 * key is of no kind or the wrong one.
 * @example
 * ```ts
 * nsmallest(2, ['pear', 'fig', 'kiwi'], (word) => word.length); // => ['fig', 'pear']
 * ```
 * @group Keep the best few
 */
export function nsmallest<T>(n: number, items: Iterable<T>, order?: Order<T>): T[] {
  return select(n, items, order, false);
}

/**
 * The first `n` items of a stable descending sort: largest first, and the earlier of two equals
 * first. In all else it is like {@link nsmallest}.
 *
 * O(N log n) for N items.
 *
 * @throws `RangeError` if `n` is fractional or `NaN`; `TypeError` if the order is malformed, or a
 * key is of no kind or the wrong one.
 * @example
 * ```ts
 * nlargest(2, ['pear', 'fig', 'kiwi'], (word) => word.length); // => ['pear', 'kiwi']
 * ```
 * @group Keep the best few
 */
export function nlargest<T>(n: number, items: Iterable<T>, order?: Order<T>): T[] {
  return select(n, items, order, true);
}

function select<T>(n: number, items: Iterable<T>, order: Order<T> | undefined, flip: boolean): T[] {
  checkCount('n', n, -Infinity);
  checkItems(items);
  const { key, compare, reverse = false } = readOrder<T>(order);
  if (n <= 0) return [];

  const ordering = new Ordering({ key, compare, reverse: reverse !== flip });
  const shortlist = new Shortlist(n, ordering);
  if (isPlainArray(items)) shortlist.scan(items);
  else for (const item of items) shortlist.offer(item, ordering.keyOf(item));
  return shortlist.sort();
}
