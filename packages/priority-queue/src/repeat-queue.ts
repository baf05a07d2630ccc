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

/** What the store holds of a task. It has the key already. */
type Entry<T, P> = Omit<Queued<T, P>, 'key'>;

/**
 * For tasks that may repeat, with any priorities: a store of them, and no index. Finding a task takes a search,
 * beside which removing it at once costs nothing, so none is ever marked.
 */
export class RepeatQueue<T, P> implements Queue<T, P> {
  #store: Store<Entry<T, P>>;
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

  queueFor(key: unknown, task: T): this {
    this.#store = storeFor(this.#store, key, task);
    return this;
  }

  peek(): T {
    return this.#store.itemAt(0).task;
  }

  first(): Queued<T, P> {
    return queuedAt(this.#store, 0);
  }

  has(id: unknown): boolean {
    for (let slot = 0; slot < this.size; slot++) if (this.#hasId(slot, id)) return true;
    return false;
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
    this.#store.push({ id, task, priority }, key, this.#nextAge++);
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
      const { task, priority } = this.#store.itemAt(slot);
      return !test(task, priority);
    });
    if (kept.size === this.size) return;
    kept.heapify();
    this.#store = kept;
  }

  clear(): void {
    this.#store = emptyStore(this.ordering);
  }

  append(id: unknown, task: T, priority: P, key: unknown): void {
    this.#store.append({ id, task, priority }, key, this.#nextAge++);
  }

  /** Appends a task whose key is a number, from another queue. It keeps its age, for ties. */
  adopt({ id, task, priority, key }: Queued<T, P>, age: number): void {
    this.#nextAge = Math.max(this.#nextAge, age + 1);
    this.#store.append({ id, task, priority }, key, age);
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
      if (this.#hasId(slot, id) && (first < 0 || store.precedes(slot, first))) first = slot;
    }
    return first;
  }

  #hasId(slot: number, id: unknown): boolean {
    return isSame(this.#store.itemAt(slot).id, id);
  }
}

function queuedAt<T, P>(store: Store<Entry<T, P>>, slot: number): Queued<T, P> {
  const { id, task, priority } = store.itemAt(slot);
  return { id, task, priority, key: store.keyAt(slot) };
}
