import type { Ordering } from '../../order/src/index.js';
import {
  emptyStore,
  filter,
  isSame,
  slotsInOrder,
  storeFor,
  type Guard,
  type Store,
} from '../../store/src/index.js';
import type { Queue, Queued } from './queue.js';

/** A task with what the store cannot give back: an id of its own, or a priority that is not its key. */
class Detailed<T, P> {
  constructor(
    readonly id: unknown,
    readonly task: T,
    readonly priority: P,
  ) {}
}

/** A queue this short keeps its room when it is cleared, as a search that is run again will want. */
const SHORT = 1024;

/**
 * For tasks that may repeat: a store of the tasks, and no index. Finding a task takes a search,
 * beside which removing it at once costs nothing, so none is ever marked.
 */
export class RepeatQueue<T, P> implements Queue<T, P> {
  #store: Store<T | Detailed<T, P>>;
  readonly #guard: Guard;
  #nextAge = 0;

  constructor(
    readonly ordering: Ordering<unknown>,
    guard: Guard,
  ) {
    this.#store = emptyStore(ordering);
    this.#guard = guard;
  }

  get size(): number {
    return this.#store.size;
  }

  fits(key: unknown): boolean {
    return this.#store.fits(key);
  }

  peek(): T {
    const item = this.#store.itemAt(0);
    return item instanceof Detailed ? item.task : item;
  }

  first(): Queued<T, P> {
    return queuedAt(this.#store, 0);
  }

  find(id: unknown): Queued<T, P> | undefined {
    const slot = this.#guard.read(() => this.#search(id));
    return slot < 0 ? undefined : queuedAt(this.#store, slot);
  }

  *inOrder(): Generator<Queued<T, P>> {
    const store = this.#store;
    for (const slot of slotsInOrder(store)) yield queuedAt(store, slot);
  }

  sorted(): Queued<T, P>[] {
    const sorted: Queued<T, P>[] = [];
    const copy = this.#store.clone();
    while (copy.size > 0) {
      sorted.push(queuedAt(copy, 0));
      copy.remove(0);
    }
    return sorted;
  }

  *[Symbol.iterator](): Generator<Queued<T, P>> {
    for (let slot = 0; slot < this.size; slot++) yield queuedAt(this.#store, slot);
  }

  push(id: unknown, task: T, priority: P, key: unknown): void {
    if (!this.#store.fits(key)) this.#store = storeFor(this.#store, key, task);
    this.#store.push(itemFor(id, task, priority, key), key, this.#nextAge++);
  }

  pop(): T {
    const task = this.peek();
    this.#store.remove(0);
    return task;
  }

  delete(id: unknown): boolean {
    const slot = this.#search(id);
    if (slot >= 0) this.#store.remove(slot);
    return slot >= 0;
  }

  deleteWhere(test: (task: T, priority: P) => boolean): void {
    const kept = filter(this.#store, (slot) => {
      const { task, priority } = queuedAt(this.#store, slot);
      return !test(task, priority);
    });
    if (kept.size === this.size) return;
    kept.heapify();
    this.#store = kept;
  }

  clear(): void {
    if (this.size > SHORT) this.#store = emptyStore(this.ordering);
    while (this.size > 0) this.#store.removeLast();
  }

  append(id: unknown, task: T, priority: P, key: unknown): void {
    this.#store = storeFor(this.#store, key, task);
    this.#store.append(itemFor(id, task, priority, key), key, this.#nextAge++);
  }

  heapify(): void {
    this.#store.heapify();
  }

  clone(guard: Guard): RepeatQueue<T, P> {
    const clone = new RepeatQueue<T, P>(this.ordering, guard);
    clone.#store = this.#store.clone();
    clone.#nextAge = this.#nextAge;
    return clone;
  }

  /** The slot of the first occurrence to pop, or -1. */
  #search(id: unknown): number {
    const store = this.#store;
    let first = -1;
    for (let slot = 0; slot < store.size; slot++) {
      const item = store.itemAt(slot);
      const isMatch = isSame(item instanceof Detailed ? item.id : item, id);
      if (isMatch && (first < 0 || store.precedes(slot, first))) first = slot;
    }
    return first;
  }
}

function itemFor<T, P>(id: unknown, task: T, priority: P, key: unknown): T | Detailed<T, P> {
  const isPlain = id === task && priority === key && !Array.isArray(key);
  return isPlain ? task : new Detailed(id, task, priority);
}

function queuedAt<T, P>(store: Store<T | Detailed<T, P>>, slot: number): Queued<T, P> {
  const item = store.itemAt(slot);
  const key = store.keyAt(slot);
  return item instanceof Detailed
    ? { id: item.id, task: item.task, priority: item.priority, key }
    : { id: item, task: item, priority: key as P, key };
}
