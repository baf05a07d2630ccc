import {
  checkItems,
  checkTest,
  describe,
  freeze,
  isPlainArray,
  ORDER_OPTIONS,
  Ordering,
  readOrder,
  type AnyOrder,
  type KeyAndCompare,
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
  isSame,
  itemsOf,
  popWhile,
  PREVIEW,
  show,
  showPreview,
  slotsInOrder,
  sortedItems,
  storeFor,
  type InspectArguments,
  type OrderedCollection,
  type Store,
} from '../../store/src/index.js';

/**
 * The order of a {@link Heap}, and what it does with ties.
 *
 * @group Take the smallest first
 */
export interface HeapOptions<T, V extends Verdict = number> extends OrderOptions<T, V> {
  /**
   * Pops equal items in the order they came in.
   *
   * @defaultValue `false`
   */
  stable?: boolean | undefined;
}

const OPTIONS = { ...ORDER_OPTIONS, stable: 'boolean' };

/**
 * A binary heap: put items in as they come, and take the smallest out. It owns its array, computes
 * each key once, and loses nothing when a key function or a comparator throws.
 *
 * | call | cost |
 * | --- | --- |
 * | `peek`, `size`, `atSlot` | O(1) |
 * | `push`, `pop`, `pushpop`, `replace`, `deleteSlot` | O(log n) |
 * | the constructor, `has`, `delete`, `update`, `rebuild` | O(n) |
 *
 * For a max heap, pass `{ reverse: true }`. To find, change or remove an item quickly, use a
 * {@link PriorityQueue}.
 *
 * @typeParam T - The items.
 * @typeParam K - The keys, if the order has both `key` and `compare`. It is inferred.
 * @example
 * ```ts
 * const timers = new Heap([{ name: 'backup', due: 90 }], (timer) => timer.due);
 * timers.push({ name: 'ping', due: 5 }, { name: 'flush', due: 30 });
 * timers.pop().name; // => 'ping'
 * timers.peek()?.name; // => 'flush'
 * ```
 * @group Take the smallest first
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `new Heap<Job>(…)` takes any key
export class Heap<T, K = any> implements OrderedCollection<T> {
  /** The array and its sifts. Which kind suits which keys is set out in the store's `choice.ts`. */
  #store: Store<T>;
  readonly #guard = new Guard();
  /** The age for the next item. In a stable heap, the lower age wins a tie. */
  #nextAge = 0;

  /** Makes a heap of `items`, which it copies. Given both `key` and `compare`, it compares keys. */
  constructor(items: Iterable<T> | undefined, order: KeyAndCompare<T, K, HeapOptions<T>>);
  /**
   * Makes a heap of `items`, which it copies.
   *
   * O(n).
   *
   * @throws `TypeError` if the order is malformed, or a key cannot be ordered with the others.
   * @example
   * ```ts
   * new Heap([3, 1, 2]).peek(); // => 1
   * new Heap([3, 1, 2], { reverse: true }).peek(); // => 3
   * ```
   */
  constructor(items?: Iterable<T>, order?: Order<T, HeapOptions<T, Verdict>>);
  constructor(items: Iterable<T> = [], order?: AnyOrder<T, HeapOptions<T>>) {
    checkItems(items);
    const ordering = new Ordering(readOrder(order as AnyOrder<unknown>, OPTIONS));
    // Read in full first, because a generator may still be working out what the keys depend on.
    const added = isPlainArray(items) ? items : [...items];
    this.#store = this.#appendAll(emptyStore(ordering, added.length), added);
    this.#store.heapify();
    exposeContents(this);
  }

  /** How many items it holds. */
  get size(): number {
    return this.#store.size;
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
   * @throws `TypeError` if a key cannot be ordered with the others. The items before it stay.
   * @example
   * ```ts
   * new Heap([4]).push(8, 1); // => 3
   * ```
   */
  push(...items: T[]): number {
    for (let i = 0; i < items.length; i++) this.#push(items[i] as T);
    return this.size;
  }

  /**
   * Adds everything in an iterable, and returns the new size. Another heap is left as it is.
   *
   * O(n + k) for many items, by rebuilding, and O(log n) each for a few.
   *
   * @throws `TypeError` if a key cannot be ordered with the others. Some items may have been added.
   * @example
   * ```ts
   * new Heap([4, 8]).pushAll(new Heap([1, 6])); // => 4
   * ```
   */
  pushAll(items: Iterable<T>): number {
    checkItems(items);
    // Read in full first, because the iterable may be drawing on this heap.
    const added =
      items instanceof Heap && !this.#store.ordering.stable ? items.layout() : [...items];
    // Into 100,000 items, pushing 25,000 takes under a third of a rebuild; 100,000 take the same.
    if (added.length < this.size) {
      for (const item of added) this.#push(item as T);
    } else {
      this.#rebuild(() => this.#appendAll(this.#store.clone(), added as T[]));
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
   * @throws `TypeError` if the key cannot be ordered with the others.
   * @example
   * ```ts
   * const heap = new Heap([4, 8]);
   * heap.pushpop(1); // => 1
   * heap.pushpop(6); // => 4
   * ```
   */
  pushpop(item: T): T {
    this.#guard.lock();
    try {
      const key = this.#admit(item);
      const store = this.#store;
      if (store.size === 0 || !this.#isFirstBefore(key)) return item;
      const first = store.itemAt(0);
      store.replace(0, item, key, this.#nextAge++);
      this.#guard.noteChange();
      return first;
    } finally {
      this.#guard.unlock();
    }
  }

  /**
   * Removes the first item and adds `item`, in one sift. The result may come after `item`;
   * {@link Heap.pushpop} returns whichever is first.
   *
   * O(log n).
   *
   * @throws {@link EmptyError} if the heap is empty; `TypeError` if the key cannot be ordered with
   * the others.
   * @example
   * ```ts
   * const heap = new Heap([4, 8]);
   * heap.replace(1); // => 4
   * heap.peek(); // => 1
   * ```
   */
  replace(item: T): T {
    if (this.size === 0) throw emptyError('replace');
    return this.#replace(0, item, this.#nextAge++);
  }

  /**
   * Pops items for as long as there are any. The loop may push more. After a `break`, the item that
   * the loop was given has gone, and the rest stay.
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
   * Pops items for as long as the first passes `test`. The one that fails stays. The loop may push.
   *
   * O(log n) a step.
   *
   * @throws `TypeError` if `test` is not a function.
   * @example
   * ```ts
   * const heap = new Heap([9, 5, 2]);
   * [...heap.drainWhile((due) => due <= 5)]; // => [2, 5]
   * heap.peek(); // => 9
   * ```
   */
  drainWhile(test: (item: T) => boolean): IteratorObject<T, undefined> {
    checkTest(test);
    return popWhile(
      this.#guard,
      () => this.#store.size > 0 && test(this.#store.itemAt(0)),
      () => this.#remove(0),
    );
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
    checkTest(test);
    const store = this.#store;
    const kept = this.#guard.write(() => filter(store, (slot) => !test(store.itemAt(slot))));
    if (kept.size < store.size) this.#rebuild(() => kept);
    return store.size - kept.size;
  }

  /**
   * Moves each occurrence of an item whose key has changed, and tells whether there was one. In a
   * stable heap the item keeps its age among equals.
   *
   * O(n), to find it.
   *
   * @throws `TypeError` if the new key cannot be ordered with the others. Mend it, and call again.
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
    const slot = store.slotOf(item, 0);
    if (slot < 0) return false;
    if (store.slotOf(item, slot + 1) >= 0) this.#rekey((other) => isSame(other, item));
    else this.#replace(slot, store.itemAt(slot), store.ageAt(slot));
    return true;
  }

  /**
   * Computes every key again and restores the order, after any number of them have changed.
   *
   * O(n).
   *
   * @throws `TypeError` if a key cannot be ordered with the others. Mend it, and call again.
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
    return itemsOf(this.#store);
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
    return this.#store.slotOf(item, 0);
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
      if (this.size > 0) this.#guard.noteChange();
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
   * const heap = new Heap([4, 1]);
   * heap.clone().pop(); // => 1
   * heap.size; // => 2
   * ```
   */
  clone(): Heap<T> {
    const clone = new Heap<T>();
    clone.#store = this.#store.clone();
    clone.#nextAge = this.#nextAge;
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
    return this.#guard.read(() => sortedItems(this.#store));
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
    return this.#guard.watch(slotsInOrder(store), (slot) => store.itemAt(slot));
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    return showPreview('Heap', this.size, itemsOf(this.#store, PREVIEW), args);
  }

  #isSlot(slot: number): boolean {
    return typeof slot === 'number' && slot >>> 0 === slot && slot < this.size;
  }

  #push(item: T): void {
    this.#guard.lock();
    try {
      const key = this.#admit(item);
      this.#store.push(item, key, this.#nextAge++);
      this.#guard.noteChange();
    } finally {
      this.#guard.unlock();
    }
  }

  #remove(slot: number): T {
    this.#guard.lock();
    try {
      const item = this.#store.itemAt(slot);
      this.#store.remove(slot);
      this.#guard.noteChange();
      return item;
    } finally {
      this.#guard.unlock();
    }
  }

  /** Puts `item` in the place of the one in `slot`, and returns that. */
  #replace(slot: number, item: T, age: number): T {
    this.#guard.lock();
    try {
      const old = this.#store.itemAt(slot);
      if (this.#store.size === 1) {
        // A lone item has no say in the kind of the key that replaces it.
        this.#store = appendItems(emptyStore(this.#store.ordering), [item], age);
      } else {
        const key = this.#admit(item);
        this.#store.replace(slot, item, key, age);
      }
      this.#guard.noteChange();
      return old;
    } finally {
      this.#guard.unlock();
    }
  }

  /** Computes, checks and freezes a key. If its shape needs another store, `#store` is then that one. */
  #admit(item: T): unknown {
    const keyOf = this.#store.ordering.key;
    const key = keyOf(item);
    if (this.#store.fits(key)) return key;
    const frozen = freeze(key, item);
    this.#store = storeFor(this.#store, frozen, item);
    return frozen;
  }

  /** Whether the first item would pop before a newcomer with this key. */
  #isFirstBefore(key: unknown): boolean {
    const { ordering } = this.#store;
    const verdict = ordering.compare(this.#store.keyAt(0), key);
    return ordering.stable ? verdict <= 0 : verdict < 0;
  }

  #appendAll(store: Store<T>, items: T[]): Store<T> {
    const filled = appendItems(store, items, this.#nextAge);
    this.#nextAge += items.length;
    return filled;
  }

  /** Computes the keys of some items again. They keep their ages. */
  #rekey(isStale: (item: T) => boolean): void {
    const old = this.#store;
    this.#rebuild(() => {
      let store = filter(old, (slot) => !isStale(old.itemAt(slot)));
      for (let slot = 0; slot < old.size; slot++) {
        const item = old.itemAt(slot);
        if (isStale(item)) store = appendItems(store, [item], old.ageAt(slot));
      }
      return store;
    });
  }

  /** Orders a new store and only then adopts it, so a failure changes nothing. */
  #rebuild(fill: () => Store<T>): void {
    this.#guard.write(() => {
      const store = fill();
      store.heapify();
      this.#store = store;
      this.#guard.noteChange();
    });
  }
}
