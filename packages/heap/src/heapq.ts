/* eslint-disable @typescript-eslint/no-explicit-any -- so that a call that names T alone takes any key */
import {
  compareLiveKeys,
  expected,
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
import { liftCompared, siftCompared } from './sift-compared.js';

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
  if (array.length === 1) prepare(array, order, array);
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
  liftCompared(array, array.length, 0, item, prepare(array, order, [item]));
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
  const compare = prepare(array, order, [item]);
  if (array.length === 0 || compare(array[0] as T, item) >= 0) return item;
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
  const compare = prepare(array, order, [item]);
  if (array.length === 0) throw emptyError('heapreplace', 'Check the length first.');
  return replaceFirst(array, array.length, item, compare);
}

function replaceFirst<T>(array: T[], size: number, item: T, compare: Compare<T>): T {
  const first = array[0] as T;
  siftCompared(array, 0, 0, size, item, compare);
  return first;
}

/** Checks the arguments, and gives a comparator that notices if a callback resizes the array. */
function prepare<T>(array: T[], order: AnyOrder<T> | undefined, newcomer?: T[]): Compare<T> {
  if (!Array.isArray(array)) {
    throw expected('an array', array, 'Pass the heap first, or use the methods of a Heap.');
  }
  const ordering = new Ordering<T>(readOrder<T>(order));
  const { key, comparator, sign } = ordering;
  const { length } = array;
  // With more than one item there, the newcomer's key is checked by its first comparison.
  if (newcomer && length <= 1) ordering.keyOf(newcomer[0] as T);

  return (a, b) => {
    const first = key(a);
    const second = key(b);
    const isNumeric =
      typeof first === 'number' && typeof second === 'number' && comparator === undefined;
    let verdict = isNumeric ? (first - second) * sign : NaN;
    if (verdict !== verdict) verdict = compareLiveKeys(first, second, a, b, ordering);
    if (array.length === length) return verdict;
    throw new Error('Cannot change a heap from its callback. Change it afterwards.');
  };
}
