import {
  checkCount,
  checkItems,
  checkTest,
  freeze,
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
import {
  appendItems,
  emptyError,
  emptyStore,
  exposeContents,
  filter,
  Guard,
  INSPECT,
  itemsOf,
  popWhile,
  preview,
  PREVIEW,
  show,
  showPreview,
  slotsInOrder,
  storeFor,
  type InspectArguments,
  type OrderedCollection,
  type Store,
} from '../../store/src/index.js';
import {
  heapifyMinMax,
  maxSlot,
  pushMinMax,
  removeMinMax,
  replaceMinMax,
  successorsMinMax,
} from './min-max-sift.js';

/**
 * The order of a {@link MinMaxHeap}, and its bound.
 *
 * @group Keep the best few
 */
export interface MinMaxHeapOptions<T, V extends Verdict = number> extends OrderOptions<T, V> {
  /**
   * The most items to hold, from 0 up. Past it the max is dropped, or the newcomer on a tie.
   *
   * @defaultValue `Infinity`
   */
  limit?: number | undefined;
  /** Gets each dropped item once the push is complete. The push stands even if this throws. */
  onEvict?: ((item: T) => void) | undefined;
  /**
   * Puts the older of two equal items first. With a `limit`, it holds what {@link nsmallest} gives.
   *
   * @defaultValue `false`
   */
  stable?: boolean | undefined;
}

const OPTIONS = { ...ORDER_OPTIONS, limit: 'number', onEvict: 'function', stable: 'boolean' };

// Declared apart from the class, `limit` may be a field of a subclass or a getter. TypeScript would
// allow only one or the other.
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- The class defines it as it loads. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars -- They must match the class's.
export interface MinMaxHeap<T, K = any> {
  /** The most items that it will hold; `Infinity` if it has no `limit`. */
  readonly limit: number;
}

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
 * Unless it is `stable`, ties come out in no promised order. If you need only one end, a {@link Heap} is faster.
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
export class MinMaxHeap<T, K = any> implements OrderedCollection<T> {
  #store: Store<T>;
  readonly #limit: number;
  readonly #onEvict: ((item: T) => void) | undefined;
  readonly #guard = new Guard();
  /** While the heap is full, a rank from which on numbers are sure to be turned away; else `NaN`. */
  #bound = NaN;
  /** The age for the next item. In a stable heap, the lower age wins a tie. */
  #nextAge = 0;

  static {
    Object.defineProperty(this.prototype, 'limit', {
      configurable: true,
      get(this: MinMaxHeap<unknown>) {
        return this.#limit;
      },
      // A subclass may keep a `limit` of its own. It has no effect on ours.
      set(this: MinMaxHeap<unknown>, value: unknown) {
        const field = { value, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, 'limit', field);
      },
    });
  }

  /** Makes a heap of `items`, which it copies. Given both `key` and `compare`, it compares keys. */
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
    this.#store = emptyStore(new Ordering(options as LongOrder<unknown>));
    exposeContents(this);

    for (const item of items) {
      if (this.#store.size === this.#limit) {
        this.#push(item);
      } else {
        this.#store = appendItems(this.#store, [item], this.#nextAge++);
        if (this.#store.size === this.#limit) heapifyMinMax(this.#store);
      }
    }
    if (this.#store.size < this.#limit) heapifyMinMax(this.#store);
  }

  /** How many items it holds. */
  get size(): number {
    return this.#store.size;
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
    for (let i = 0; i < items.length; i++) this.#push(items[i] as T);
    return this.size;
  }

  /**
   * Pushes everything in an iterable, one item at a time, and returns the new size. So a loop over
   * this heap's own {@link MinMaxHeap.drain} would meet what it pushed: spread that into an array.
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
    for (const item of items === this ? itemsOf(this.#store) : items) this.#push(item);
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
    return this.#store.itemAt(this.#guard.read(() => maxSlot(this.#store)));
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
    return this.#remove(0);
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
    return this.#remove(this.#guard.write(() => maxSlot(this.#store)));
  }

  /**
   * The same as {@link MinMaxHeap.peekMin}, under the name that the other collections use.
   *
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).peek(); // => 1
   * ```
   */
  peek(): T | undefined {
    return this.peekMin();
  }

  /**
   * The same as {@link MinMaxHeap.popMin}, under the name that the other collections use.
   *
   * @throws {@link EmptyError} if the heap is empty.
   * @example
   * ```ts
   * new MinMaxHeap([4, 8, 1]).pop(); // => 1
   * ```
   */
  pop(): T {
    if (this.size === 0) throw emptyError('pop', 'Check isEmpty first, or call tryPop().');
    return this.popMin();
  }

  /**
   * Like {@link MinMaxHeap.popMin}, but returns `undefined` if the heap is empty.
   *
   * O(log n).
   *
   * @example
   * ```ts
   * new MinMaxHeap<number>().tryPop(); // => undefined
   * ```
   */
  tryPop(): T | undefined {
    return this.size > 0 ? this.popMin() : undefined;
  }

  /**
   * Pops the min for as long as there are items. The loop may push more. After a `break`, the item
   * that the loop was given has gone, and the rest stay.
   *
   * O(log n) a step.
   *
   * @example
   * ```ts
   * [...new MinMaxHeap([4, 8, 1]).drain()]; // => [1, 4, 8]
   * ```
   */
  *drain(): IteratorObject<T, undefined> {
    while (this.size > 0) yield this.popMin();
  }

  /**
   * Pops the min for as long as it passes `test`. The item that fails stays. The loop may push.
   *
   * O(log n) a step.
   *
   * @throws `TypeError` if `test` is not a function.
   * @example
   * ```ts
   * [...new MinMaxHeap([4, 8, 1]).drainWhile((n) => n < 5)]; // => [1, 4]
   * ```
   */
  drainWhile(test: (item: T) => boolean): IteratorObject<T, undefined> {
    checkTest(test);
    return popWhile(
      this.#guard,
      () => this.#store.size > 0 && test(this.#store.itemAt(0)),
      () => this.popMin(),
    );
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
    return this.#store.slotOf(item, 0) >= 0;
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
    const slot = this.#store.slotOf(item, 0);
    if (slot >= 0) this.#remove(slot);
    return slot >= 0;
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
    const store = this.#store;
    this.#guard.write(() => {
      const kept = filter(store, (slot) => !test(store.itemAt(slot)));
      if (kept.size === store.size) return;
      heapifyMinMax(kept);
      this.#store = kept;
      this.#noteRemoval();
    });
    return store.size - this.#store.size;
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
      this.#store = emptyStore(this.#store.ordering);
    });
  }

  /**
   * An independent heap with the same items, cached keys, order and options.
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
    clone.#store = this.#store.clone();
    clone.#nextAge = this.#nextAge;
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
    return this.#guard.watch(slotsInOrder(store, successorsMinMax), (slot) => store.itemAt(slot));
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const first = preview(this.#guard, () => this, itemsOf(this.#store, PREVIEW));
    return showPreview('MinMaxHeap', this.size, first, args);
  }

  #push(item: T): void {
    if (this.#store.size === this.#limit) {
      const dropped = this.#pushAndDrop(item);
      const onEvict = this.#onEvict;
      onEvict?.(dropped);
      return;
    }
    this.#guard.lock();
    try {
      const keyOf = this.#store.ordering.key;
      const key = this.#admit(keyOf(item), item);
      pushMinMax(this.#store, item, key, this.#nextAge++);
      this.#guard.noteChange();
    } finally {
      this.#guard.unlock();
    }
  }

  /** Offers an item to a full heap, and returns the one that has to go. */
  #pushAndDrop(item: T): T {
    this.#guard.lock();
    try {
      const { key: keyOf, sign } = this.#store.ordering;
      const key = keyOf(item);
      // Most newcomers end at this test.
      if (typeof key === 'number' && key * sign >= this.#bound) return item;
      return this.#contestMax(item, this.#admit(key, item));
    } finally {
      this.#guard.unlock();
    }
  }

  /** Puts a newcomer in the place of the max if it comes first, and returns the loser. */
  #contestMax(item: T, key: unknown): T {
    const store = this.#store;
    if (store.size === 0) return item;
    const { ordering } = store;
    const max = maxSlot(store);
    const maxKey = store.keyAt(max);
    if (ordering.compare(key, maxKey) >= 0) {
      // An infinity would not show that the keys are numbers.
      if (isExact(maxKey, ordering) && Number.isFinite(maxKey))
        this.#bound = maxKey * ordering.sign;
      return item;
    }
    const loser = store.itemAt(max);
    replaceMinMax(store, max, item, key, this.#nextAge++);
    this.#guard.noteChange();
    return loser;
  }

  /** Checks and freezes a key. If its shape needs another store, `#store` is then that one. */
  #admit(key: unknown, item: T): unknown {
    if (this.#store.fits(key)) return key;
    const frozen = freeze(key, item);
    this.#store = storeFor(this.#store, frozen, item);
    return frozen;
  }

  #remove(slot: number): T {
    this.#guard.lock();
    try {
      const item = this.#store.itemAt(slot);
      removeMinMax(this.#store, slot);
      this.#noteRemoval();
      return item;
    } finally {
      this.#guard.unlock();
    }
  }

  #noteRemoval(): void {
    this.#bound = NaN;
    this.#guard.noteChange();
  }
}
