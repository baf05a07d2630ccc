import {
  checkItems,
  describe,
  expected,
  isPlainArray,
  ORDER_OPTIONS,
  Ordering,
  readOrder,
  type Order,
  type OrderOptions,
} from '../../order/src/index.js';
import { heapify, removeSlot, settleLast } from './binary-heap.js';
import { emptyError } from './errors.js';
import { Guard } from './guard.js';
import { inOrder } from './iterate.js';
import { INSPECT, PREVIEW, show, showPreview, type InspectArguments } from './show.js';
import { isSame, Store } from './store.js';

/**
 * The order of a {@link Heap}, and what it does with ties.
 *
 * @group Take the smallest first
 */
export interface HeapOptions<T> extends OrderOptions<T> {
  /** Pops equal items in the order they came in. */
  stable?: boolean | undefined;
}

const OPTIONS = { ...ORDER_OPTIONS, stable: 'boolean' };

/**
 * A binary heap: put items in as they come, and take the smallest out. It owns its array, computes
 * each key once, and is unchanged by a call that fails.
 *
 * | call | cost |
 * | --- | --- |
 * | `peek`, `size`, `atSlot` | O(1) |
 * | `push`, `pop`, `pushpop`, `replace`, `deleteSlot` | O(log n) |
 * | the constructor, `has`, `delete`, `update`, `rebuild` | O(n) |
 *
 * To find, change or remove an item quickly, use a {@link PriorityQueue}.
 *
 * @example
 * ```ts
 * const timers = new Heap([{ name: 'backup', due: 90 }], (timer) => timer.due);
 * timers.push({ name: 'ping', due: 5 }, { name: 'flush', due: 30 });
 * timers.pop().name; // => 'ping'
 * timers.peek()?.name; // => 'flush'
 * ```
 * @group Take the smallest first
 */
export class Heap<T> implements Iterable<T> {
  #store: Store<T>;
  readonly #guard = new Guard();

  /**
   * Makes a heap of `items`, which it copies.
   *
   * O(n).
   *
   * @throws `TypeError` if the order is malformed, or a key is of no kind or the wrong one.
   * @example
   * ```ts
   * new Heap([3, 1, 2]).peek(); // => 1
   * new Heap([3, 1, 2], { reverse: true }).peek(); // => 3
   * ```
   */
  constructor(items?: Iterable<T>, order?: Order<T, HeapOptions<T>>) {
    if (items !== undefined) checkItems(items);
    const options = readOrder<T, HeapOptions<T>>(order, OPTIONS);
    const store = (this.#store = new Store(new Ordering<T>(options), options.stable));
    if (items === undefined) return;
    const list = isPlainArray(items) ? items : [...items];
    if (list.length > 8) store.slots.resize(list.length);
    for (let i = 0; i < list.length; i++) store.append(list[i] as T);
    heapify(store.slots);
  }

  /** How many items it holds. */
  get size(): number {
    return this.#store.slots.size;
  }

  /** Whether it holds no items. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** `'Heap'`. */
  get [Symbol.toStringTag](): string {
    return 'Heap';
  }

  /**
   * Adds items, and returns the new size.
   *
   * O(log n) each.
   *
   * @throws `TypeError` if a key is of no kind or the wrong one. The items before it stay.
   * @example
   * ```ts
   * new Heap([4]).push(8, 1); // => 3
   * ```
   */
  push(...items: T[]): number {
    for (let i = 0; i < items.length; i++) this.#insert(items[i] as T);
    return this.size;
  }

  /**
   * Adds everything in an iterable, and returns the new size. Another heap is left as it is.
   *
   * O(n + k) for many items, by rebuilding, and O(log n) each for a few.
   *
   * @throws `TypeError` if a key is of no kind or the wrong one. Some items may have been added.
   * @example
   * ```ts
   * new Heap([4, 8]).pushAll(new Heap([1, 6])); // => 4
   * ```
   */
  pushAll(items: Iterable<T>): number {
    checkItems(items);
    // Read in full first, because the iterable may be drawing on this heap.
    const added = items instanceof Heap && !this.#store.stable ? items.layout() : [...items];
    // Into 100,000 items, pushing 25,000 takes under a third of a rebuild; 100,000 take the same.
    if (added.length < this.size) {
      for (const item of added) this.#insert(item as T);
    } else {
      this.#rebuild(undefined, (store) => {
        for (const item of added) store.append(item as T);
      });
    }
    return this.size;
  }

  /**
   * The first item, or `undefined` if the heap is empty.
   *
   * O(1).
   *
   * @example
   * ```ts
   * new Heap([4, 1]).peek(); // => 1
   * ```
   */
  peek(): T | undefined {
    return this.size > 0 ? this.#store.itemAt(0) : undefined;
  }

  /**
   * Removes and returns the first item: the one that {@link Heap.peek} shows.
   *
   * O(log n).
   *
   * @throws {@link EmptyError} if the heap is empty.
   * @example
   * ```ts
   * new Heap([4, 1]).pop(); // => 1
   * ```
   */
  pop(): T {
    if (this.size === 0) throw emptyError('pop', 'Check isEmpty first, or call tryPop().');
    return this.#remove(0);
  }

  /**
   * Like {@link Heap.pop}, but returns `undefined` if the heap is empty.
   *
   * O(log n).
   *
   * @example
   * ```ts
   * new Heap<number>().tryPop(); // => undefined
   * ```
   */
  tryPop(): T | undefined {
    return this.size > 0 ? this.#remove(0) : undefined;
  }

  /**
   * Adds `item` and removes the first item, in at most one sift. It gives `item` straight back if
   * nothing comes before it; in a stable heap, an older equal does.
   *
   * O(log n).
   *
   * @throws `TypeError` if the key is of no kind or the wrong one.
   * @example
   * ```ts
   * const heap = new Heap([4, 8]);
   * heap.pushpop(1); // => 1
   * heap.pushpop(6); // => 4
   * ```
   */
  pushpop(item: T): T {
    return this.#exchange(0, item, 0);
  }

  /**
   * Removes the first item and adds `item`, in one sift. The result may come after `item`;
   * {@link Heap.pushpop} returns whichever is first.
   *
   * O(log n).
   *
   * @throws {@link EmptyError} if the heap is empty.
   * @example
   * ```ts
   * const heap = new Heap([4, 8]);
   * heap.replace(1); // => 4
   * heap.peek(); // => 1
   * ```
   */
  replace(item: T): T {
    if (this.size === 0) throw emptyError('replace');
    return this.#exchange(0, item, 1);
  }

  /**
   * Pops items for as long as there are any. The loop may push more, and `break` leaves the rest.
   *
   * O(log n) a step.
   *
   * @example
   * ```ts
   * const heap = new Heap([4, 1]);
   * [...heap.drain()]; // => [1, 4]
   * heap.size; // => 0
   * ```
   */
  *drain(): IteratorObject<T, undefined> {
    while (this.size > 0) yield this.#remove(0);
  }

  /**
   * Whether it holds this very item. Items match as they do in a `Set`, never by key.
   *
   * O(n).
   *
   * @example
   * ```ts
   * new Heap(['ab'], (word) => word.length).has('cd'); // => false
   * ```
   */
  has(item: T): boolean {
    return this.slotOf(item) >= 0;
  }

  /**
   * Removes one occurrence of this very item, and tells whether there was one.
   *
   * O(n).
   *
   * @example
   * ```ts
   * const heap = new Heap([4, 1, 4]);
   * heap.delete(4); // => true
   * heap.toArray(); // => [1, 4]
   * ```
   */
  delete(item: T): boolean {
    const slot = this.slotOf(item);
    if (slot >= 0) this.#remove(slot);
    return slot >= 0;
  }

  /**
   * Removes every item that passes `test`, and returns how many did. If `test` throws, none goes.
   *
   * O(n).
   *
   * @example
   * ```ts
   * new Heap([1, 2, 3, 4]).deleteWhere((n) => n > 1); // => 3
   * ```
   */
  deleteWhere(test: (item: T) => boolean): number {
    if (typeof test !== 'function') throw expected('a function', test);
    const { size } = this;
    this.#rebuild((slot) => !test(this.#store.itemAt(slot)));
    return size - this.size;
  }

  /**
   * Moves each occurrence of an item whose key has changed, and tells whether there was one. In a
   * stable heap the item keeps its age among equals.
   *
   * O(n), to find it.
   *
   * @throws `TypeError` if the new key is of no kind or the wrong one. Mend it, and call again.
   * @example
   * ```ts
   * const job = { due: 9 };
   * const heap = new Heap([{ due: 5 }, job], (item) => item.due);
   * job.due = 1;
   * heap.update(job); // => true
   * heap.peek(); // => { due: 1 }
   * ```
   */
  update(item: T): boolean {
    const store = this.#store;
    const slot = store.find(item);
    if (slot < 0) return false;
    if (store.find(item, slot + 1) < 0)
      this.#exchange(slot, store.itemAt(slot), 1, store.ageAt(slot));
    else this.#rekey((other) => isSame(other, item));
    return true;
  }

  /**
   * Computes every key again and restores the order, after any number of them have changed.
   *
   * O(n).
   *
   * @throws `TypeError` if a key is of no kind or the wrong one. Mend it, and call again.
   * @example
   * ```ts
   * let target = 0;
   * const heap = new Heap([1, 5, 9], (n) => Math.abs(n - target));
   * target = 10;
   * heap.rebuild();
   * heap.peek(); // => 9
   * ```
   */
  rebuild(): void {
    this.#rekey(() => true);
  }

  /**
   * A copy of the heap's array, in which slot k comes no later than slots 2k + 1 and 2k + 2. With
   * distinct keys, it is the list that Python's `heapq` would hold.
   *
   * O(n).
   *
   * @example
   * ```ts
   * new Heap([9, 5, 8]).layout(); // => [5, 9, 8]
   * ```
   */
  layout(): T[] {
    return this.#store.items();
  }

  /**
   * The item in a slot of the {@link Heap.layout}, or `undefined` if there is no such slot. A slot
   * is not a rank: only slot 0 is sure to be in its sorted place.
   *
   * O(1).
   *
   * @example
   * ```ts
   * new Heap([9, 5, 8]).atSlot(1); // => 9
   * ```
   */
  atSlot(slot: number): T | undefined {
    return this.#isSlot(slot) ? this.#store.itemAt(slot) : undefined;
  }

  /**
   * The slot of this very item in the {@link Heap.layout}, or -1.
   *
   * O(n).
   *
   * @example
   * ```ts
   * new Heap([9, 5, 8]).slotOf(8); // => 2
   * ```
   */
  slotOf(item: T): number {
    return this.#store.find(item);
  }

  /**
   * Removes and returns the item in a slot of the {@link Heap.layout}.
   *
   * O(log n).
   *
   * @throws `RangeError` unless `slot` is a whole number from 0 to `size - 1`.
   * @example
   * ```ts
   * new Heap([9, 5, 8]).deleteSlot(1); // => 9
   * ```
   */
  deleteSlot(slot: number): T {
    if (this.#isSlot(slot)) return this.#remove(slot);
    throw new RangeError(`No slot ${describe(slot)} in a heap of ${this.size}. Use slotOf(item).`);
  }

  /**
   * Removes every item.
   *
   * O(1).
   *
   * @example
   * ```ts
   * const heap = new Heap([4, 1]);
   * heap.clear();
   * heap.isEmpty; // => true
   * ```
   */
  clear(): void {
    this.#guard.write(() => {
      if (this.size > 0) this.#guard.version++;
      this.#store = new Store(this.#store.ordering, this.#store.stable);
    });
  }

  /**
   * An independent heap with the same items, cached keys, order and options.
   *
   * O(n).
   *
   * @example
   * ```ts
   * const heap = new Heap([4, 1]);
   * heap.clone().pop(); // => 1
   * heap.size; // => 2
   * ```
   */
  clone(): Heap<T> {
    const clone = new Heap<T>();
    clone.#store = this.#store.copy();
    return clone;
  }

  /**
   * The items in a new array, in the order that they would pop.
   *
   * O(n log n).
   *
   * @example
   * ```ts
   * new Heap([9, 5, 8]).toArray(); // => [5, 8, 9]
   * ```
   */
  toArray(): T[] {
    const store = this.#store.copy();
    return this.#guard.read(() => Array.from({ length: this.size }, () => take(store, 0)));
  }

  /**
   * The same as {@link Heap.toArray}. To restore a heap, pass the parsed array and the order to the
   * constructor.
   *
   * @example
   * ```ts
   * JSON.stringify(new Heap([9, 5, 8])); // => '[5,8,9]'
   * ```
   */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Shows the {@link Heap.layout}, with large items abridged.
   *
   * @example
   * ```ts
   * String(new Heap([9, 5, 8])); // => 'Heap([5, 9, 8])'
   * ```
   */
  toString(): string {
    return show('Heap', this.layout());
  }

  /**
   * Yields the items in order, and removes nothing. Unless the heap is stable, equal items may come
   * in another order than they would pop.
   *
   * O(k log k) for the first k.
   *
   * @throws `Error` at the next step if the heap changes.
   * @example
   * ```ts
   * const [first, second] = new Heap([9, 5, 8]);
   * [first, second]; // => [5, 8]
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    const store = this.#store;
    return this.#guard.watch(inOrder(store.slots, (slot) => store.itemAt(slot)));
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return showPreview('Heap', this.size, this.#store.items(PREVIEW), args);
  }

  #isSlot(slot: number): boolean {
    return Number.isInteger(slot) && slot >= 0 && slot < this.size;
  }

  #insert(item: T): void {
    const { size } = this;
    const guard = this.#guard;
    const store = this.#store;
    guard.enter();
    try {
      store.append(item);
      settleLast(store.slots);
      guard.version++;
    } catch (error) {
      store.retract(size);
      throw error;
    } finally {
      guard.depth--;
    }
  }

  #remove(slot: number): T {
    const guard = this.#guard;
    guard.enter();
    try {
      const item = take(this.#store, slot);
      guard.version++;
      return item;
    } finally {
      guard.depth--;
    }
  }

  /** Swaps `item` for the one in `slot`: always if `leaving` is 1, and if 0, only if that is first. */
  #exchange(slot: number, item: T, leaving: 0 | 1, age?: number): T {
    const { size } = this;
    const guard = this.#guard;
    const store = this.#store;
    guard.enter();
    try {
      store.append(item, leaving, age);
      if (leaving || (size > 0 && store.slots.compare(slot, size) < 0)) {
        item = take(store, slot);
        guard.version++;
      }
      return item;
    } finally {
      store.retract(size);
      guard.depth--;
    }
  }

  #rekey(isStale: (item: T) => boolean): void {
    const old = this.#store;
    this.#rebuild(
      (slot) => !isStale(old.itemAt(slot)),
      (store) =>
        old.items().forEach((item, slot) => {
          if (isStale(item)) store.append(item, 0, old.ageAt(slot));
        }),
    );
  }

  /** Orders a changed copy of the store and only then adopts it, so a failure changes nothing. */
  #rebuild(keep?: (slot: number) => boolean, add?: (store: Store<T>) => void): void {
    this.#guard.write(() => {
      const store = this.#store.copy(keep);
      if (add) add(store);
      else if (store.slots.size === this.size) return;
      heapify(store.slots);
      this.#store = store;
      this.#guard.version++;
    });
  }
}

function take<T>(store: Store<T>, slot: number): T {
  const item = store.itemAt(slot);
  removeSlot(store.slots, slot);
  return item;
}
