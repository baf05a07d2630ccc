/* eslint-disable @typescript-eslint/no-explicit-any -- so that a call that names T alone takes any key */
import {
  itemComparator,
  itself,
  expected,
  keyOf,
  Ordering,
  readOrder,
  type AnyOrder,
  type Compare,
  type KeyAndCompare,
  type Order,
  type OrderOptions,
  type Verdict,
} from '../../order/src/index.js';
import { emptyError } from './errors.js';
import { liftCompared, precedes, siftCompared } from './sift-compared.js';

/**
 * By a key with a comparator of its own.
 *
 * @group Port from Python
 */
export function heapify<T, K = any>(array: T[], order: KeyAndCompare<T, K>): void;
/**
 * Rearranges an array into a heap, in place.
 *
 * O(n).
 *
 * @throws `TypeError` if a key cannot be ordered, or two keys differ in kind. After any failure the
 * array still has the same items.
 * @example
 * ```ts
 * const heap = [9, 5, 8];
 * heapify(heap);
 * heap; // => [5, 9, 8]
 * ```
 * @group Port from Python
 */
export function heapify<T>(array: T[], order?: Order<T, OrderOptions<T, Verdict>>): void;
export function heapify<T>(array: T[], order?: AnyOrder<T>): void {
  const compare = prepare(array, order);
  // A lone item meets no other, so nothing else would look at its key.
  if (array.length === 1) prepareFor(array[0] as T, array, order);
  for (let slot = (array.length >> 1) - 1; slot >= 0; slot--) {
    siftCompared(array, slot, slot, array.length, array[slot] as T, compare);
  }
}

/**
 * By a key with a comparator of its own.
 *
 * @group Port from Python
 */
export function heappush<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): void;
/**
 * Adds an item to a heap.
 *
 * O(log n).
 *
 * @throws `TypeError` if a key cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * const heap = [5, 9];
 * heappush(heap, 1);
 * heap; // => [1, 9, 5]
 * ```
 * @group Port from Python
 */
export function heappush<T>(array: T[], item: T, order?: Order<T, OrderOptions<T, Verdict>>): void;
export function heappush<T>(array: T[], item: T, order?: AnyOrder<T>): void {
  liftCompared(array, array.length, 0, item, prepareFor(item, array, order));
}

/**
 * By a key with a comparator of its own.
 *
 * @group Port from Python
 */
export function heappop<T, K = any>(array: T[], order: KeyAndCompare<T, K>): T;
/**
 * Removes and returns a heap's first item.
 *
 * O(log n).
 *
 * @throws {@link heapwise!EmptyError | EmptyError} if the array is empty.
 * @example
 * ```ts
 * heappop([5, 9, 8]); // => 5
 * ```
 * @group Port from Python
 */
export function heappop<T>(array: T[], order?: Order<T, OrderOptions<T, Verdict>>): T;
export function heappop<T>(array: T[], order?: AnyOrder<T>): T {
  const compare = prepare(array, order);
  if (array.length === 0) throw emptyError('heappop', 'Check the length first.');
  const last = array.length - 1;
  const first = replaceFirst(array, last, array[last] as T, compare);
  array.pop();
  return first;
}

/**
 * By a key with a comparator of its own.
 *
 * @group Port from Python
 */
export function heappushpop<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): T;
/**
 * Adds an item, then removes and returns the first: `item` itself, if nothing comes before it.
 *
 * O(log n).
 *
 * @throws `TypeError` if a key cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * heappushpop([5, 9], 1); // => 1
 * heappushpop([5, 9], 7); // => 5
 * ```
 * @group Port from Python
 */
export function heappushpop<T>(array: T[], item: T, order?: Order<T, OrderOptions<T, Verdict>>): T;
export function heappushpop<T>(array: T[], item: T, order?: AnyOrder<T>): T {
  const compare = prepareFor(item, array, order);
  if (array.length === 0 || !precedes(array[0] as T, item, compare, array)) return item;
  return replaceFirst(array, array.length, item, compare);
}

/**
 * By a key with a comparator of its own.
 *
 * @group Port from Python
 */
export function heapreplace<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): T;
/**
 * Removes and returns the first item, then adds `item`.
 *
 * O(log n).
 *
 * @throws {@link heapwise!EmptyError | EmptyError} if the array is empty.
 * @example
 * ```ts
 * heapreplace([5, 9], 1); // => 5
 * ```
 * @group Port from Python
 */
export function heapreplace<T>(array: T[], item: T, order?: Order<T, OrderOptions<T, Verdict>>): T;
export function heapreplace<T>(array: T[], item: T, order?: AnyOrder<T>): T {
  const compare = prepareFor(item, array, order);
  if (array.length === 0) throw emptyError('heapreplace', 'Check the length first.');
  return replaceFirst(array, array.length, item, compare);
}

function replaceFirst<T>(array: T[], size: number, item: T, compare: Compare<T>): T {
  const first = array[0] as T;
  siftCompared(array, 0, 0, size, item, compare);
  return first;
}

/**
 * The comparators of the key functions that have been used. Making one for each call would fill the
 * cache with garbage, and take nearly twice the time.
 */
const comparators = new WeakMap<object, Compare<never>>();

/** Checks the arguments, and gives the comparator. Options may change, so they are read anew. */
function prepare<T>(array: T[], order: AnyOrder<T> = itself): Compare<T> {
  if (!Array.isArray(array)) {
    throw expected('an array', array, 'Pass the heap first, or use the methods of a Heap.');
  }
  let compare = comparators.get(order) as Compare<T> | undefined;
  if (compare === undefined) {
    compare = itemComparator(new Ordering<T>(readOrder<T>(order)));
    if (typeof order === 'function') comparators.set(order, compare);
  }
  return compare;
}

/** The same, for a call that brings an item. With fewer than two there, nothing else may check its key. */
function prepareFor<T>(item: T, array: T[], order: AnyOrder<T> | undefined): Compare<T> {
  const compare = prepare(array, order);
  if (array.length <= 1) keyOf(item, new Ordering<T>(readOrder<T>(order)));
  return compare;
}
