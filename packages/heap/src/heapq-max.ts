/* eslint-disable @typescript-eslint/no-explicit-any -- so that a call that names T alone takes any key */
import type {
  AnyOrder,
  KeyAndCompare,
  Order,
  OrderOptions,
  Verdict,
} from '../../order/src/index.js';
import { HeapqOperations } from './heapq-operations.js';

const maxHeap = new HeapqOperations('max');

/**
 * Rearranges an array into a max heap, in place, with its largest item at index 0. `key` gives each
 * item its key, and `compare` orders the keys.
 *
 * @group Port from Python
 */
export function heapify_max<T, K = any>(array: T[], order: KeyAndCompare<T, K>): void;
/**
 * Rearranges an array into a max heap, in place, with its largest item at index 0.
 *
 * O(n).
 *
 * @throws `TypeError` if a key cannot be ordered, or two keys differ in kind. After any failure the
 * array still has the same items.
 * @example
 * ```ts
 * const heap = [5, 9, 8];
 * heapify_max(heap);
 * heap; // => [9, 5, 8]
 * ```
 * @group Port from Python
 */
export function heapify_max<T>(array: T[], order?: Order<T, OrderOptions<T, Verdict>>): void;
export function heapify_max<T>(array: T[], order?: AnyOrder<T>): void {
  maxHeap.heapify(array, order);
}

/**
 * Adds an item to a max heap. `key` gives each item its key, and `compare` orders the keys.
 *
 * @group Port from Python
 */
export function heappush_max<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): void;
/**
 * Adds an item to a max heap.
 *
 * O(log n).
 *
 * @throws `TypeError` if a key cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * const heap = [8, 5];
 * heappush_max(heap, 9);
 * heap; // => [9, 5, 8]
 * ```
 * @group Port from Python
 */
export function heappush_max<T>(
  array: T[],
  item: T,
  order?: Order<T, OrderOptions<T, Verdict>>,
): void;
export function heappush_max<T>(array: T[], item: T, order?: AnyOrder<T>): void {
  maxHeap.push(array, item, order);
}

/**
 * Removes and returns the largest item of a max heap. `key` gives each item its key, and `compare`
 * orders the keys.
 *
 * @group Port from Python
 */
export function heappop_max<T, K = any>(array: T[], order: KeyAndCompare<T, K>): T;
/**
 * Removes and returns the largest item of a max heap.
 *
 * O(log n).
 *
 * @throws {@link heapwise!EmptyError | EmptyError} if the array is empty; `TypeError` if a key
 * cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * heappop_max([9, 5, 8]); // => 9
 * ```
 * @group Port from Python
 */
export function heappop_max<T>(array: T[], order?: Order<T, OrderOptions<T, Verdict>>): T;
export function heappop_max<T>(array: T[], order?: AnyOrder<T>): T {
  return maxHeap.pop(array, order);
}

/**
 * Adds an item to a max heap, then removes and returns the largest. `key` gives each item its key,
 * and `compare` orders the keys.
 *
 * @group Port from Python
 */
export function heappushpop_max<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): T;
/**
 * Adds an item to a max heap, then removes and returns the largest. That is `item` itself, if none
 * is larger.
 *
 * O(log n).
 *
 * @throws `TypeError` if a key cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * heappushpop_max([8, 5], 9); // => 9
 * heappushpop_max([8, 5], 7); // => 8
 * ```
 * @group Port from Python
 */
export function heappushpop_max<T>(
  array: T[],
  item: T,
  order?: Order<T, OrderOptions<T, Verdict>>,
): T;
export function heappushpop_max<T>(array: T[], item: T, order?: AnyOrder<T>): T {
  return maxHeap.pushpop(array, item, order);
}

/**
 * Removes and returns the largest item of a max heap, then adds `item`. `key` gives each item its
 * key, and `compare` orders the keys.
 *
 * @group Port from Python
 */
export function heapreplace_max<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): T;
/**
 * Removes and returns the largest item of a max heap, then adds `item`.
 *
 * O(log n).
 *
 * @throws {@link heapwise!EmptyError | EmptyError} if the array is empty; `TypeError` if a key
 * cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * heapreplace_max([8, 5], 9); // => 8
 * ```
 * @group Port from Python
 */
export function heapreplace_max<T>(
  array: T[],
  item: T,
  order?: Order<T, OrderOptions<T, Verdict>>,
): T;
export function heapreplace_max<T>(array: T[], item: T, order?: AnyOrder<T>): T {
  return maxHeap.replace(array, item, order);
}
