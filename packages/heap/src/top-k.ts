/* eslint-disable @typescript-eslint/no-explicit-any -- so that a call that names T alone takes any key */
import {
  checkCount,
  checkItems,
  expected,
  isIterable,
  isPlainArray,
  keyOf,
  Ordering,
  readOrder,
  type AnyOrder,
  type KeyAndCompare,
  type Order,
  type OrderOptions,
  type Verdict,
} from '../../order/src/index.js';
import { Shortlist } from './shortlist.js';

/**
 * Finds the `n` smallest items, smallest first. `key` gives each item its key, and `compare` orders
 * the keys.
 *
 * @group Keep the best few
 */
export function nsmallest<T, K = any>(
  n: number,
  items: Iterable<T>,
  order: KeyAndCompare<T, K>,
): T[];
/**
 * Finds the `n` smallest items, smallest first: the start of a stable sort, in one pass with memory
 * for 2n. An `n` of 0 or less gives `[]` and reads nothing; `Infinity` gives everything.
 *
 * O(N log n) for N items, and about one comparison each if they come in random order.
 *
 * @throws `RangeError` if `n` is fractional or `NaN`; `TypeError` if the order is malformed, or a
 * key cannot be ordered with the others.
 * @example
 * ```ts
 * nsmallest(2, ['pear', 'fig', 'kiwi'], (word) => word.length); // => ['fig', 'pear']
 * ```
 * @group Keep the best few
 */
export function nsmallest<T>(
  n: number,
  items: Iterable<T>,
  order?: Order<T, OrderOptions<T, Verdict>>,
): T[];
export function nsmallest<T>(n: number, items: Iterable<T>, order?: AnyOrder<T>): T[] {
  return select(n, items, order, false);
}

/**
 * Finds the `n` largest items, largest first. `key` gives each item its key, and `compare` orders
 * the keys.
 *
 * @group Keep the best few
 */
export function nlargest<T, K = any>(
  n: number,
  items: Iterable<T>,
  order: KeyAndCompare<T, K>,
): T[];
/**
 * Finds the `n` largest items, largest first, and the earlier of two equals first. In all else it
 * is like {@link nsmallest}.
 *
 * O(N log n) for N items.
 *
 * @throws `RangeError` if `n` is fractional or `NaN`; `TypeError` if the order is malformed, or a
 * key cannot be ordered with the others.
 * @example
 * ```ts
 * nlargest(2, ['pear', 'fig', 'kiwi'], (word) => word.length); // => ['pear', 'kiwi']
 * ```
 * @group Keep the best few
 */
export function nlargest<T>(
  n: number,
  items: Iterable<T>,
  order?: Order<T, OrderOptions<T, Verdict>>,
): T[];
export function nlargest<T>(n: number, items: Iterable<T>, order?: AnyOrder<T>): T[] {
  return select(n, items, order, true);
}

function select<T>(
  n: number,
  items: Iterable<T>,
  order: AnyOrder<T> | undefined,
  flip: boolean,
): T[] {
  checkCount('n', n, -Infinity);
  refuseAsync(items, flip);
  checkItems(items);
  const { key, compare, reverse = false } = readOrder<T>(order);
  if (n <= 0) return [];

  const ordering = new Ordering({ key, compare, reverse: reverse !== flip });
  const shortlist = new Shortlist(n, ordering);
  if (isPlainArray(items)) shortlist.scan(items);
  else for (const item of items) shortlist.offer(item, keyOf(item, ordering));
  return shortlist.sort();
}

function refuseAsync(items: unknown, reverse: boolean): void {
  if (isIterable(items) || !(Symbol.asyncIterator in Object(items))) return;
  const heap = `new MinMaxHeap([], { limit: n${reverse ? ', reverse: true' : ''} })`;
  throw expected('an iterable', items, `In a for await loop, push each item to ${heap}.`);
}
