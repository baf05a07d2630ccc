import {
  copy,
  emptyLane,
  findFirst,
  heapifyLane,
  inOrder,
  insert,
  isSame,
  type Lane,
} from '../../heap/src/index.js';
import type { Ordering } from '../../order/src/index.js';
import type { Backlog, Queued } from './backlog.js';
import { Entry, keyOfPriority } from './entry.js';

/**
 * The backlog for any priorities: a binary heap of entries and, if tasks are distinct, an index of
 * them. A new priority is a new entry, and the old one is marked as removed. Without an index,
 * finding a task takes a search, beside which removing it at once costs nothing.
 */
export class GeneralBacklog<T, P> implements Backlog<T, P> {
  size = 0;
  #lane: Lane<Entry<T, P>>;
  readonly #index: Map<unknown, Entry<T, P>> | undefined;
  /** The counter that breaks ties. */
  #age = 0;

  constructor(ordering: Ordering<unknown>, isDistinct: boolean) {
    this.#lane = emptyLane(ordering);
    if (isDistinct) this.#index = new Map();
  }

  get isDistinct(): boolean {
    return this.#index !== undefined;
  }

  get isBuried(): boolean {
    return this.#lane.size > this.size && this.#lane.itemAt(1).isRemoved;
  }

  surface(): void {
    while (this.isBuried) this.#lane.take(1);
  }

  first(): Queued<T, P> {
    return this.#lane.itemAt(1);
  }

  find(id: unknown): Queued<T, P> | undefined {
    if (this.#index) return this.#index.get(id);
    const slot = this.#search(id);
    return slot > 0 ? this.#lane.itemAt(slot) : undefined;
  }

  *inOrder(): Generator<Queued<T, P>> {
    const lane = this.#lane;
    for (const entry of inOrder(lane, (slot) => lane.itemAt(slot))) {
      if (!entry.isRemoved) yield entry;
    }
  }

  *[Symbol.iterator](): Generator<Queued<T, P>> {
    for (let slot = 1; slot <= this.#lane.size; slot++) {
      const entry = this.#lane.itemAt(slot);
      if (!entry.isRemoved) yield entry;
    }
  }

  pushQuickly(): false {
    return false;
  }

  /** Whatever may throw comes before the old entry is marked. */
  push(id: unknown, task: T, priority: P): this {
    const entry = this.#entryFor(id, task, priority);
    const old = this.#index?.get(id);
    if (old === undefined) {
      this.#add(entry, 1);
    } else if (this.size === 1) {
      // A lone task may change the kind of its priority, so the new one must not meet the old.
      this.clear();
      this.#add(entry, 1);
    } else {
      this.#tidy();
      this.#insert(entry, 1);
      this.#index?.set(id, entry);
      old.remove();
    }
    return this;
  }

  load(id: unknown, task: T, priority: P): this {
    const old = this.#index?.get(id);
    if (old) this.#forget(old);
    this.#add(this.#entryFor(id, task, priority), this.#lane.size + 1);
    return this;
  }

  pop(): T {
    if (this.#lane.size > this.size) {
      this.#tidy();
      this.surface();
    }
    const entry = this.#lane.take(1);
    const { task } = entry;
    this.#forget(entry);
    return task;
  }

  delete(id: unknown): void {
    if (this.#index === undefined) {
      this.#forget(this.#lane.take(this.#search(id)));
    } else {
      this.#tidy();
      this.#forget(this.#index.get(id) as Entry<T, P>);
    }
  }

  sweep(test?: (task: T, priority: P) => boolean): void {
    const doomed: Entry<T, P>[] = [];
    const lane = copy(this.#lane, (entry) => {
      if (entry.isRemoved) return false;
      const isDoomed = test?.(entry.task, entry.priority);
      if (isDoomed) doomed.push(entry);
      return !isDoomed;
    });
    if (test && doomed.length === 0) return;
    heapifyLane(lane);
    this.#lane = lane;
    for (const entry of doomed) this.#index?.delete(entry.id);
    this.size = lane.size;
  }

  clear(): void {
    this.size = 0;
    this.#index?.clear();
    this.#lane = emptyLane(this.#lane.ordering);
  }

  clone(): GeneralBacklog<T, P> {
    const lane = this.#lane;
    const clone = new GeneralBacklog<T, P>(lane.ordering, this.isDistinct);
    for (let slot = 1; slot <= lane.size; slot++) {
      let entry = lane.itemAt(slot);
      if (!entry.isRemoved) {
        entry = new Entry<T, P>(entry.id, entry.task, entry.priority, entry.key);
        clone.#index?.set(entry.id, entry);
      }
      clone.#lane = insert(clone.#lane, entry, entry.key, lane.ageAt(slot), entry.task);
    }
    clone.size = this.size;
    clone.#age = this.#age;
    return clone;
  }

  #entryFor(id: unknown, task: T, priority: P): Entry<T, P> {
    return new Entry(id, task, priority, keyOfPriority(priority, task, this.#lane.ordering));
  }

  /** Adds an entry whose id is new. Either step may throw: a `Map` does when it is full. */
  #add(entry: Entry<T, P>, ceiling: number): void {
    this.#index?.set(entry.id, entry);
    try {
      this.#insert(entry, ceiling);
    } catch (error) {
      this.#index?.delete(entry.id);
      throw error;
    }
    this.size++;
  }

  #insert(entry: Entry<T, P>, ceiling: number): void {
    this.#lane = insert(this.#lane, entry, entry.key, this.#age++, entry.task, ceiling);
  }

  /** The slot of the first occurrence to pop, or 0. */
  #search(id: unknown): number {
    return findFirst(this.#lane, (entry) => isSame(entry.id, id));
  }

  /** Sweeps if one more removal could leave the removed entries outnumbering the live ones. */
  #tidy(): void {
    const removed = this.#lane.size - this.size;
    if (removed > 0 && removed + 1 > this.size - 1) this.sweep();
  }

  #forget(entry: Entry<T, P>): void {
    this.#index?.delete(entry.id);
    entry.remove();
    if (--this.size === 0 && this.#lane.size > 0) this.#lane = emptyLane(this.#lane.ordering);
  }
}
