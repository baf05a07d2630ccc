import type { Ordering } from '../../order/src/index.js';
import {
  emptyStore,
  filter,
  slotsInOrder,
  sortedItems,
  storeFor,
  type Guard,
  type Store,
} from '../../store/src/index.js';
import { IdMap } from './id-map.js';
import type { Queue, Queued } from './queue.js';

class Entry<T, P> implements Queued<T, P> {
  isLive = true;

  constructor(
    public id: unknown,
    public task: T,
    readonly priority: P,
    readonly key: unknown,
  ) {}

  /** Lets go of the task. */
  mark(): void {
    this.id = this.task = undefined as T;
    this.isLive = false;
  }
}

/**
 * For distinct tasks with any priorities: a store of entries, and an index of them. A deleted task's
 * entry is marked, and stays until it surfaces or is swept out. A new priority is a new entry.
 */
export class EntryQueue<T, P> implements Queue<T, P> {
  size = 0;
  #store: Store<Entry<T, P>>;
  #index = new IdMap<Entry<T, P>>();
  readonly #guard: Guard;
  #nextAge = 0;
  /** Whether `#searchForFirst` is under way, and so any call now comes from the comparator. */
  #isSearching = false;

  constructor(
    readonly ordering: Ordering<unknown>,
    guard: Guard,
  ) {
    this.#store = emptyStore(ordering);
    this.#guard = guard;
  }

  /** An entry keeps its key, so an array would have to be copied. */
  fits(key: unknown): boolean {
    return !Array.isArray(key) && this.#store.fits(key);
  }

  /** The kind is checked in `push`, which knows whether the newcomer replaces a lone task. */
  queueFor(): this {
    return this;
  }

  peek(): T {
    return this.first().task;
  }

  first(): Queued<T, P> {
    this.#surface();
    const top = this.#store.itemAt(0);
    return top.isLive ? top : this.#searchForFirst();
  }

  has(id: unknown): boolean {
    return this.#index.get(id) !== undefined;
  }

  find(id: unknown): Queued<T, P> | undefined {
    return this.#index.get(id);
  }

  inOrder(): IterableIterator<Queued<T, P>> {
    // With a live entry on top, a peek during the walk has no reason to move anything.
    this.#surface();
    return this.#walk(this.#store);
  }

  sorted(): Queued<T, P>[] {
    return sortedItems(this.#store).filter((entry) => entry.isLive);
  }

  *[Symbol.iterator](): Generator<Queued<T, P>> {
    for (let slot = 0; slot < this.#store.size; slot++) {
      const entry = this.#store.itemAt(slot);
      if (entry.isLive) yield entry;
    }
  }

  push(id: unknown, task: T, priority: P, key: unknown): void {
    const entry = new Entry(id, task, priority, key);
    const old = this.#index.get(id);
    if (old !== undefined && this.size === 1) {
      this.#replaceLone(entry);
      return;
    }
    if (old !== undefined && this.#isSweepDue()) this.#sweep();
    this.#store = storeFor(this.#store, key, task);
    this.#store.push(entry, key, this.#nextAge++);
    this.#enter(entry, old);
  }

  pop(): T {
    this.#dropMarkedTop();
    const entry = this.#store.itemAt(0);
    const { task } = entry;
    if (this.#isSweepDue()) this.#sweep(entry);
    else this.#store.remove(0);
    this.#forget(entry);
    return task;
  }

  delete(id: unknown): boolean {
    const entry = this.#index.get(id);
    if (entry === undefined) return false;
    if (this.#isSweepDue()) this.#sweep();
    this.#forget(entry);
    return true;
  }

  deleteWhere(test: (task: T, priority: P) => boolean): void {
    // So that a peek from `test` has no need to search.
    this.#dropMarkedTop();
    const store = this.#store;
    const doomed: Entry<T, P>[] = [];
    const kept = filter(store, (slot) => {
      const entry = store.itemAt(slot);
      const isDoomed = entry.isLive && test(entry.task, entry.priority);
      if (isDoomed) doomed.push(entry);
      return entry.isLive && !isDoomed;
    });
    if (doomed.length === 0) return;
    kept.heapify();
    this.#store = kept;
    for (const entry of doomed) this.#forget(entry);
  }

  clear(): void {
    this.size = 0;
    this.#store = emptyStore(this.ordering);
    this.#index = new IdMap();
  }

  append(id: unknown, task: T, priority: P, key: unknown): void {
    const entry = new Entry(id, task, priority, key);
    const old = this.#index.get(id);
    if (old !== undefined && this.size === 1) {
      this.#replaceLone(entry);
      return;
    }
    this.#append(entry, this.#nextAge++);
    this.#enter(entry, old);
  }

  /** Appends a task from another queue. It keeps its age, so that ties stay as they are. */
  adopt({ id, task, priority, key }: Queued<T, P>, age: number): void {
    this.#nextAge = Math.max(this.#nextAge, age + 1);
    const entry = new Entry(id, task, priority, key);
    this.#append(entry, age);
    this.#enter(entry, undefined);
  }

  heapify(): void {
    if (this.#store.size > this.size) this.#sweep();
    else this.#store.heapify();
  }

  clone(guard: Guard): EntryQueue<T, P> {
    const clone = new EntryQueue<T, P>(this.ordering, guard);
    const store = (clone.#store = this.#store.clone());
    for (let slot = 0; slot < store.size; slot++) {
      const { id, task, priority, key, isLive } = store.itemAt(slot);
      // A marked entry never changes again, so the two can share it.
      if (!isLive) continue;
      const copy = new Entry(id, task, priority, key);
      store.setItem(slot, copy);
      clone.#index.set(id, copy);
    }
    clone.size = this.size;
    clone.#nextAge = this.#nextAge;
    return clone;
  }

  #append(entry: Entry<T, P>, age: number): void {
    this.#store = storeFor(this.#store, entry.key, entry.task);
    this.#store.append(entry, entry.key, age);
  }

  /** Indexes an entry that is now in the store, in the place of any `old` one with its id. */
  #enter(entry: Entry<T, P>, old: Entry<T, P> | undefined): void {
    try {
      this.#index.set(entry.id, entry);
    } catch (mapIsFull) {
      // Past 2²⁴ ids. An entry that nothing can find counts as deleted.
      entry.mark();
      throw mapIsFull;
    }
    if (old === undefined) this.size++;
    else old.mark();
  }

  /** A lone task may change the kind of its priority, so the new one must not meet the old. */
  #replaceLone(entry: Entry<T, P>): void {
    this.#store = emptyStore(this.ordering);
    this.#append(entry, this.#nextAge++);
    this.#index.set(entry.id, entry);
  }

  #forget(entry: Entry<T, P>): void {
    this.#index.delete(entry.id);
    entry.mark();
    if (--this.size === 0) while (this.#store.size > 0) this.#store.removeLast();
  }

  /** Drops the marked entries from the top, unless a callback is asking, when nothing may move. */
  #surface(): void {
    if (!this.#isTopMarked() || this.#guard.isLocked) return;
    this.#guard.noteChange();
    this.#guard.write(() => this.#dropMarkedTop());
  }

  #dropMarkedTop(): void {
    while (this.#isTopMarked()) this.#store.remove(0);
  }

  #isTopMarked(): boolean {
    return this.#store.size > this.size && !this.#store.itemAt(0).isLive;
  }

  /**
   * Finds the first task under the marked entries, and moves nothing. If the comparator peeks while
   * it is deciding that very question, there is no answer yet, and it gets any queued task.
   */
  #searchForFirst(): Queued<T, P> {
    if (this.#isSearching) return firstOf(this[Symbol.iterator]());
    this.#isSearching = true;
    try {
      return firstOf(this.#walk(this.#store));
    } finally {
      this.#isSearching = false;
    }
  }

  *#walk(store: Store<Entry<T, P>>): Generator<Queued<T, P>> {
    for (const slot of slotsInOrder(store)) if (store.itemAt(slot).isLive) yield store.itemAt(slot);
  }

  /** Whether one more removal could leave the marked entries outnumbering the live ones. */
  #isSweepDue(): boolean {
    const marked = this.#store.size - this.size;
    return marked > 0 && marked + 1 > this.size - 1;
  }

  /** Drops the marked entries, and with them one that is `leaving`. */
  #sweep(leaving?: Entry<T, P>): void {
    const store = this.#store;
    const kept = filter(
      store,
      (slot) => store.itemAt(slot).isLive && store.itemAt(slot) !== leaving,
    );
    kept.heapify();
    this.#store = kept;
  }
}

function firstOf<V>(values: Iterator<V>): V {
  return values.next().value as V;
}
