/* eslint-disable @typescript-eslint/no-explicit-any -- so that a call that names T alone takes any key */
import type {
  AnyOrder,
  KeyAndCompare,
  Order,
  OrderOptions,
  Verdict,
} from '../../order/src/index.js';
import { HeapqOperations } from './heapq-operations.js';

const minHeap = new HeapqOperations('min');

/**
 * Rearranges an array into a heap, in place, with its smallest item at index 0. `key` gives each
 * item its key, and `compare` orders the keys.
 *
 * @group Port from Python
 */
export function heapify<T, K = any>(array: T[], order: KeyAndCompare<T, K>): void;
/**
 * Rearranges an array into a heap, in place, with its smallest item at index 0.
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
  minHeap.heapify(array, order);
}

/**
 * Adds an item to a heap. `key` gives each item its key, and `compare` orders the keys.
 *
 * @group Port from Python
 */
export function heappush<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): void;
/**
 * Adds an item to a heap. Two tuples are looked into only as far as their first difference, so in
 * `[priority, count, task]` the task may be anything.
 *
 * O(log n).
 *
 * @throws `TypeError` if a key cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * const heap = [5, 9];
 * heappush(heap, 1);
 * heap; // => [1, 9, 5]
 *
 * // The count settles ties, so the tasks are never compared.
 * const entries: [number, number, { name: string }][] = [];
 * heappush(entries, [2, 0, { name: 'lint' }]);
 * heappush(entries, [2, 1, { name: 'test' }]);
 * heappop(entries); // => [2, 0, { name: 'lint' }]
 * ```
 * @group Port from Python
 */
export function heappush<T>(array: T[], item: T, order?: Order<T, OrderOptions<T, Verdict>>): void;
export function heappush<T>(array: T[], item: T, order?: AnyOrder<T>): void {
  minHeap.push(array, item, order);
}

/**
 * Removes and returns the smallest item of a heap. `key` gives each item its key, and `compare`
 * orders the keys.
 *
 * @group Port from Python
 */
export function heappop<T, K = any>(array: T[], order: KeyAndCompare<T, K>): T;
/**
 * Removes and returns the smallest item of a heap.
 *
 * O(log n).
 *
 * @throws {@link heapwise!EmptyError | EmptyError} if the array is empty; `TypeError` if a key
 * cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * heappop([5, 9, 8]); // => 5
 * ```
 * @group Port from Python
 */
export function heappop<T>(array: T[], order?: Order<T, OrderOptions<T, Verdict>>): T;
export function heappop<T>(array: T[], order?: AnyOrder<T>): T {
  return minHeap.pop(array, order);
}

/**
 * Adds an item to a heap, then removes and returns the smallest. `key` gives each item its key, and
 * `compare` orders the keys.
 *
 * @group Port from Python
 */
export function heappushpop<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): T;
/**
 * Adds an item to a heap, then removes and returns the smallest. That is `item` itself, if none is
 * smaller.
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
  return minHeap.pushpop(array, item, order);
}

/**
 * Removes and returns the smallest item of a heap, then adds `item`. `key` gives each item its key,
 * and `compare` orders the keys.
 *
 * @group Port from Python
 */
export function heapreplace<T, K = any>(array: T[], item: T, order: KeyAndCompare<T, K>): T;
/**
 * Removes and returns the smallest item of a heap, then adds `item`.
 *
 * O(log n).
 *
 * @throws {@link heapwise!EmptyError | EmptyError} if the array is empty; `TypeError` if a key
 * cannot be ordered, or two keys differ in kind. Nothing changes.
 * @example
 * ```ts
 * heapreplace([5, 9], 1); // => 5
 * ```
 * @group Port from Python
 */
export function heapreplace<T>(array: T[], item: T, order?: Order<T, OrderOptions<T, Verdict>>): T;
export function heapreplace<T>(array: T[], item: T, order?: AnyOrder<T>): T {
  return minHeap.replace(array, item, order);
}
