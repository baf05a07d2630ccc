import {
  checkCount,
  checkItems,
  ORDER_OPTIONS,
  Ordering,
  readOrder,
  type Order,
  type OrderOptions,
} from '../../order/src/index.js';
import { emptyError } from './errors.js';
import { Guard } from './guard.js';
import { inOrder } from './iterate.js';
import { INSPECT, preview, PREVIEW, show, showPreview, type InspectArguments } from './show.js';
import {
  heapifyMinMax,
  maxSlot,
  removeEnd,
  settleLastMinMax,
  successorsMinMax,
} from './sift-min-max.js';
import { Store } from './store.js';

/**
 * The order of a {@link MinMaxHeap}, and its bound.
 *
 * @group Keep the best few
 */
export interface MinMaxHeapOptions<T> extends OrderOptions<T> {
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
 * | the constructor | O(n) |
 *
 * Ties come out in no promised order. If you need only one end, a {@link Heap} is faster.
 *
 * @example
 * ```ts
 * const fastestLaps = new MinMaxHeap([71, 68, 75], { limit: 3 });
 * fastestLaps.push(69);
 * fastestLaps.peekMin(); // => 68
 * fastestLaps.peekMax(); // => 71
 * ```
 * @group Keep the best few
 */
export class MinMaxHeap<T> implements Iterable<T> {
  #store: Store<T>;
  readonly #limit: number;
  readonly #onEvict: ((item: T) => void) | undefined;
  readonly #guard = new Guard();

  /**
   * Makes a heap of `items`. It never holds more than `limit` of them, and hands the rest to
   * `onEvict`.
   *
   * O(n), and O(log limit) for each item past the limit.
   *
   * @throws `TypeError` if the order is malformed, or a key is of no kind or the wrong one;
   * `RangeError` if `limit` is negative or not whole.
   * @example
   * ```ts
   * const dropped: number[] = [];
   * new MinMaxHeap([1, 5, 2], { limit: 2, onEvict: (n) => dropped.push(n) }).size; // => 2
   * dropped; // => [5]
   * ```
   */
  constructor(items: Iterable<T> = [], order?: Order<T, MinMaxHeapOptions<T>>) {
    checkItems(items);
    const options = readOrder<T, MinMaxHeapOptions<T>>(order, OPTIONS);
    this.#limit = options.limit ?? Infinity;
    checkCount('limit', this.#limit, 0);
    this.#onEvict = options.onEvict;
    const store = (this.#store = new Store(new Ordering<T>(options)));

    for (const item of items) {
      if (this.size === this.#limit) {
        this.#insert(item);
      } else {
        store.append(item);
        if (this.size === this.#limit) heapifyMinMax(store.slots);
      }
    }
    if (this.size < this.#limit) heapifyMinMax(store.slots);
  }

  /** How many items it holds. */
  get size(): number {
    return this.#store.slots.size;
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
   * @throws `TypeError` if a key is of no kind or the wrong one. The items before it stay.
   * @example
   * ```ts
   * new MinMaxHeap([4], { limit: 2 }).push(8, 1); // => 2
   * ```
   */
  push(...items: T[]): number {
    for (const item of items) this.#insert(item);
    return this.size;
  }

  /**
   * Pushes everything in an iterable, one item at a time, and returns the new size.
   *
   * O(log n) each.
   *
   * @throws `TypeError` if a key is of no kind or the wrong one. The items before it stay.
   * @example
   * ```ts
   * new MinMaxHeap([4]).pushAll(new Set([8, 1])); // => 3
   * ```
   */
  pushAll(items: Iterable<T>): number {
    checkItems(items);
    for (const item of items === this ? this.#store.items() : items) this.#insert(item);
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
    return this.size > 0 ? this.#store.itemAt(0) : undefined;
  }

  /**
   * The last item in the order, or `undefined` if the heap is empty.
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
    return this.#guard.read(() => this.#store.itemAt(maxSlot(this.#store.slots, this.size)));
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
    return this.#guard.write(() => this.#remove(0));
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
    return this.#guard.write(() => this.#remove(maxSlot(this.#store.slots, this.size)));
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
      if (this.size > 0) this.#guard.version++;
      this.#store = new Store(this.#store.ordering);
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
    clone.#store = this.#store.copy();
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
    const store = this.#store;
    return this.#guard.watch(inOrder(store.slots, (slot) => store.itemAt(slot), successorsMinMax));
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const first = preview(this.#guard, this, this.#store.items(PREVIEW));
    return showPreview('MinMaxHeap', this.size, first, args);
  }

  #insert(item: T): void {
    const { size } = this;
    const store = this.#store;
    const isFull = size === this.#limit;
    let evicted = item;
    this.#guard.write(() => {
      try {
        store.append(item);
        if (isFull) {
          const max = maxSlot(store.slots, size);
          if (size > 0 && store.slots.compare(size, max) < 0) evicted = this.#remove(max);
          store.retract(size);
        } else {
          settleLastMinMax(store.slots);
          this.#guard.version++;
        }
      } catch (error) {
        store.retract(size);
        throw error;
      }
    });
    const onEvict = this.#onEvict;
    if (isFull) onEvict?.(evicted);
  }

  #remove(slot: number): T {
    const item = this.#store.itemAt(slot);
    removeEnd(this.#store.slots, slot);
    this.#guard.version++;
    return item;
  }
}
