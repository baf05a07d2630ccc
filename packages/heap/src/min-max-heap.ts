import {
  checkCount,
  checkItems,
  checkTest,
  isExact,
  ORDER_OPTIONS,
  Ordering,
  readOrder,
  type AnyOrder,
  type KeyAndCompare,
  type LongOrder,
  type Order,
  type OrderOptions,
  type Verdict,
} from '../../order/src/index.js';
import { emptyError } from './errors.js';
import { Guard } from './guard.js';
import { inOrder } from './iterate.js';
import { find, itemsOf } from './lane-items.js';
import type { Lane } from './lane.js';
import { copy, emptyLane, insert } from './lanes.js';
import { INSPECT, preview, PREVIEW, show, showPreview, type InspectArguments } from './show.js';
import {
  heapifyMinMax,
  maxSlot,
  removeMinMax,
  settleMinMax,
  successorsMinMax,
} from './sift-min-max.js';

/**
 * The order of a {@link MinMaxHeap}, and its bound.
 *
 * @group Keep the best few
 */
export interface MinMaxHeapOptions<T, V extends Verdict = number> extends OrderOptions<T, V> {
  /** The most items to hold, from 0 up. Past it the max is dropped, or the newcomer on a tie. */
  limit?: number | undefined;
  /** Gets each dropped item once the push is complete. The push stands even if this throws. */
  onEvict?: ((item: T) => void) | undefined;
}

const OPTIONS = { ...ORDER_OPTIONS, limit: 'number', onEvict: 'function' };

/**
 * A heap with two ends. The min is first in the order and the max is last, so with `reverse` the
 * min is the largest. Given a `limit`, it is the queue that pops the best and drops the worst.
 *
 * | call | cost |
 * | --- | --- |
 * | `peekMin`, `peekMax`, `size` | O(1) |
 * | `push`, `popMin`, `popMax` | O(log n) |
 * | the constructor, `has`, `delete` | O(n) |
 *
 * Ties come out in no promised order. If you need only one end, a {@link Heap} is faster.
 *
 * @typeParam T - The items.
 * @typeParam K - The keys, if the order has both `key` and `compare`. It is inferred.
 * @example
 * ```ts
 * const fastestLaps = new MinMaxHeap([71, 68, 75], { limit: 3 });
 * fastestLaps.push(69);
 * fastestLaps.peekMin(); // => 68
 * fastestLaps.peekMax(); // => 71
 * ```
 * @group Keep the best few
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for Heap
export class MinMaxHeap<T, K = any> implements Iterable<T> {
  #lane: Lane<T>;
  readonly #limit: number;
  readonly #onEvict: ((item: T) => void) | undefined;
  readonly #guard = new Guard();
  /** While the heap is full, a rank from which on numbers are sure to be turned away; else `NaN`. */
  #bound = NaN;

  /** Makes a heap of `items`, ordered by a key with a comparator of its own. */
  constructor(items: Iterable<T> | undefined, order: KeyAndCompare<T, K, MinMaxHeapOptions<T>>);
  /**
   * Makes a heap of `items`. It never holds more than `limit` of them, and hands the rest to
   * `onEvict`.
   *
   * O(n), and O(log limit) for each item past the limit.
   *
   * @throws `TypeError` if the order is malformed, or a key cannot be ordered with the others;
   * `RangeError` if `limit` is negative or not whole.
   * @example
   * ```ts
   * const dropped: number[] = [];
   * new MinMaxHeap([1, 5, 2], { limit: 2, onEvict: (n) => dropped.push(n) }).size; // => 2
   * dropped; // => [5]
   * ```
   */
  constructor(items?: Iterable<T>, order?: Order<T, MinMaxHeapOptions<T, Verdict>>);
  constructor(items: Iterable<T> = [], order?: AnyOrder<T, MinMaxHeapOptions<T>>) {
    checkItems(items);
    const options = readOrder<T, MinMaxHeapOptions<T>>(order, OPTIONS);
    this.#limit = options.limit ?? Infinity;
    checkCount('limit', this.#limit, 0);
    this.#onEvict = options.onEvict;
    this.#lane = emptyLane(new Ordering(options as LongOrder<unknown>));

    const { key } = this.#lane.ordering;
    for (const item of items) {
      if (this.size === this.#limit) {
        this.#insert(item);
      } else {
        this.#lane = insert(this.#lane, item, key(item), 0, item);
        if (this.size === this.#limit) heapifyMinMax(this.#lane);
      }
    }
    if (this.size < this.#limit) heapifyMinMax(this.#lane);
  }

  /** How many items it holds. */
  get size(): number {
    return this.#lane.size;
  }

  /** The most items that it will hold; `Infinity` if it has no `limit`. */
  get limit(): number {
    return this.#limit;
  }

  /** Whether it holds no items. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** `'MinMaxHeap'`. */
  get [Symbol.toStringTag](): string {
    return 'MinMaxHeap';
  }

  /**
   * Adds items, dropping the max for each one past the limit, and returns the new size.
   *
   * O(log n) each.
   *
   * @throws `TypeError` if a key cannot be ordered with the others. The items before it stay.
   * @example
   * ```ts
   * new MinMaxHeap([4], { limit: 2 }).push(8, 1); // => 2
   * ```
   */
  push(...items: T[]): number {
    for (let i = 0; i < items.length; i++) this.#insert(items[i] as T);
    return this.size;
  }

  /**
   * Pushes everything in an iterable, one item at a time, and returns the new size.
   *
   * O(log n) each.
   *
   * @throws `TypeError` if a key cannot be ordered with the others. The items before it stay.
   * @example
   * ```ts
   * new MinMaxHeap([4]).pushAll(new Set([8, 1])); // => 3
   * ```
   */
  pushAll(items: Iterable<T>): number {
    checkItems(items);
    for (const item of items === this ? itemsOf(this.#lane) : items) this.#insert(item);
    return this.size;
  }

  /**
   * The first item in the order, or `undefined` if the heap is empty.
   *
   * O(1).
   *
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).peekMin(); // => 1
   * ```
   */
  peekMin(): T | undefined {
    return this.size > 0 ? this.#lane.itemAt(1) : undefined;
  }

  /**
   * The last item in the order, or `undefined` if the heap is empty. With `reverse`, that is the
   * smallest.
   *
   * O(1).
   *
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).peekMax(); // => 8
   * ```
   */
  peekMax(): T | undefined {
    if (this.size === 0) return undefined;
    return this.#lane.itemAt(this.#guard.read(() => maxSlot(this.#lane, this.size)));
  }

  /**
   * Removes and returns the item that {@link MinMaxHeap.peekMin} shows.
   *
   * O(log n).
   *
   * @throws {@link EmptyError} if the heap is empty.
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).popMin(); // => 1
   * ```
   */
  popMin(): T {
    if (this.size === 0) throw emptyError('popMin');
    return this.#remove(1);
  }

  /**
   * Removes and returns the item that {@link MinMaxHeap.peekMax} shows.
   *
   * O(log n).
   *
   * @throws {@link EmptyError} if the heap is empty.
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).popMax(); // => 8
   * ```
   */
  popMax(): T {
    if (this.size === 0) throw emptyError('popMax');
    return this.#remove(this.#guard.write(() => maxSlot(this.#lane, this.size)));
  }

  /**
   * Whether it holds this very item. Items match as they do in a `Set`, never by key.
   *
   * O(n).
   *
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).has(8); // => true
   * ```
   */
  has(item: T): boolean {
    return find(this.#lane, item) > 0;
  }

  /**
   * Removes one occurrence of this very item, and tells whether there was one. It does not call
   * `onEvict`.
   *
   * O(n).
   *
   * @example
   * ```ts
   * const heap = new MinMaxHeap([4, 8, 1]);
   * heap.delete(8); // => true
   * heap.peekMax(); // => 4
   * ```
   */
  delete(item: T): boolean {
    const slot = find(this.#lane, item);
    if (slot > 0) this.#remove(slot);
    return slot > 0;
  }

  /**
   * Removes every item that passes `test`, and returns how many did. If `test` throws, none goes.
   * It does not call `onEvict`.
   *
   * O(n).
   *
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).deleteWhere((n) => n > 1); // => 2
   * ```
   */
  deleteWhere(test: (item: T) => boolean): number {
    checkTest(test);
    const { size } = this;
    this.#guard.write(() => {
      const kept = copy(this.#lane, (item) => !test(item));
      if (kept.size === size) return;
      heapifyMinMax(kept);
      this.#lane = kept;
      this.#noteRemoval();
    });
    return size - this.size;
  }

  /**
   * Removes every item, without calling `onEvict`.
   *
   * O(1).
   *
   * @example
   * ```ts
   * const heap = new MinMaxHeap([4, 1]);
   * heap.clear();
   * heap.isEmpty; // => true
   * ```
   */
  clear(): void {
    this.#guard.write(() => {
      if (this.size > 0) this.#noteRemoval();
      this.#lane = emptyLane(this.#lane.ordering);
    });
  }

  /**
   * An independent heap with the same items, cached keys, order, `limit` and `onEvict`.
   *
   * O(n).
   *
   * @example
   * ```ts
   * const heap = new MinMaxHeap([4, 1]);
   * heap.clone().popMax(); // => 4
   * heap.size; // => 2
   * ```
   */
  clone(): MinMaxHeap<T> {
    const clone = new MinMaxHeap<T>([], { limit: this.#limit, onEvict: this.#onEvict });
    clone.#lane = copy(this.#lane);
    return clone;
  }

  /**
   * The items in a new array, from min to max.
   *
   * O(n log n).
   *
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).toArray(); // => [1, 4, 8]
   * ```
   */
  toArray(): T[] {
    return [...this];
  }

  /**
   * The same as {@link MinMaxHeap.toArray}. To restore a heap, pass the parsed array and the order
   * to the constructor.
   *
   * @example
   * ```ts
   * JSON.stringify(new MinMaxHeap([4, 8, 1])); // => '[1,4,8]'
   * ```
   */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Shows the items from min to max, with large ones abridged.
   *
   * @example
   * ```ts
   * String(new MinMaxHeap([4, 8, 1])); // => 'MinMaxHeap([1, 4, 8])'
   * ```
   */
  toString(): string {
    return show('MinMaxHeap', this.toArray());
  }

  /**
   * Yields the items from min to max, and removes nothing.
   *
   * O(k log k) for the first k.
   *
   * @throws `Error` at the next step if the heap changes.
   * @example
   * ```ts
   * const [first, second] = new MinMaxHeap([4, 8, 1]);
   * [first, second]; // => [1, 4]
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    const lane = this.#lane;
    return this.#guard.watch(inOrder(lane, (slot) => lane.itemAt(slot), successorsMinMax));
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const first = preview(this.#guard, this, itemsOf(this.#lane, PREVIEW));
    return showPreview('MinMaxHeap', this.size, first, args);
  }

  #insert(item: T): void {
    const { size, ordering } = this.#lane;
    const { key: keyOf, sign } = ordering;
    const guard = this.#guard;
    let dropped = item;
    guard.enter();
    try {
      const key = keyOf(item);
      // Most newcomers to a full heap end at this test.
      if (typeof key !== 'number' || !(key * sign >= this.#bound)) dropped = this.#admit(item, key);
    } finally {
      guard.depth--;
    }
    const onEvict = this.#onEvict;
    if (onEvict !== undefined && size === this.#limit) onEvict(dropped);
  }

  /** Adds an item. If the heap was full, this returns the one that had to go. */
  #admit(item: T, key: unknown): T {
    const { size } = this.#lane;
    const lane = (this.#lane = insert(this.#lane, item, key, 0, item));
    let kept = size;
    try {
      if (size === this.#limit) return size === 0 ? item : this.#contestMax(lane);
      settleMinMax(lane);
      kept++;
      this.#guard.version++;
      return item;
    } finally {
      lane.retract(kept);
    }
  }

  /** Puts the last slot in the place of the max if it comes first, and returns the loser. */
  #contestMax(lane: Lane<T>): T {
    const newcomer = lane.size;
    const max = maxSlot(lane, newcomer - 1);
    if (lane.precedes(newcomer, max)) {
      const loser = lane.itemAt(max);
      removeMinMax(lane, max);
      this.#guard.version++;
      return loser;
    }
    const key = lane.keyAt(max);
    if (isExact(key, lane.ordering)) this.#bound = key * lane.ordering.sign;
    return lane.itemAt(newcomer);
  }

  #remove(slot: number): T {
    const guard = this.#guard;
    guard.enter();
    try {
      const item = this.#lane.itemAt(slot);
      removeMinMax(this.#lane, slot);
      this.#noteRemoval();
      return item;
    } finally {
      guard.depth--;
    }
  }

  #noteRemoval(): void {
    this.#bound = NaN;
    this.#guard.version++;
  }
}
