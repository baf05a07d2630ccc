import {
  copy,
  emptyLane,
  heapifyLane,
  inOrder,
  insertFrozen,
  isSame,
  take,
  truncate,
  type Lane,
} from '../../heap/src/index.js';
import type { Ordering } from '../../order/src/index.js';
import type { Backlog, Queued } from './backlog.js';
import { Entry, isRemoved, keyOf } from './entry.js';

/** With no index, a task needs no entry if it is its own id, and its priority is a plain number. */
type Item<T, P> = Entry<T, P> | T;

/**
 * The backlog for any priorities: a binary heap in a lane and, if tasks are distinct, an index of
 * their entries. A new priority is a new entry, and the old one is marked as removed. Without an
 * index, finding a task takes a search, beside which removing it at once costs nothing.
 */
export class GeneralBacklog<T, P> implements Backlog<T, P> {
  size = 0;
  #lane: Lane<Item<T, P>>;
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
    return this.#lane.size > this.size && isRemoved(this.#lane.itemAt(0));
  }

  surface(): void {
    while (this.isBuried) this.#lane.pop();
  }

  first(): Queued<T, P> {
    return queuedAt(this.#lane, 0);
  }

  find(id: unknown): Queued<T, P> | undefined {
    if (this.#index) return this.#index.get(id);
    const slot = this.#search(id);
    return slot < 0 ? undefined : queuedAt(this.#lane, slot);
  }

  *inOrder(): Generator<Queued<T, P>> {
    const lane = this.#lane;
    for (const queued of inOrder(lane, (slot) => queuedAt(lane, slot))) {
      if (!isRemoved(queued)) yield queued;
    }
  }

  *[Symbol.iterator](): Generator<Queued<T, P>> {
    for (let slot = 0; slot < this.#lane.size; slot++) {
      const queued = queuedAt(this.#lane, slot);
      if (!isRemoved(queued)) yield queued;
    }
  }

  push(id: unknown, task: T, priority: P): this {
    const lane = this.#lane;
    const isBare = this.#index === undefined && id === task && typeof priority === 'number';
    const isRanked = lane.ordering.comparator === undefined;
    if (isBare && isRanked && lane.insert(task, priority, this.#age++, 0, task)) this.size++;
    else this.#pushEntry(this.#entryFor(id, task, priority));
    return this;
  }

  load(id: unknown, task: T, priority: P): this {
    const old = this.#index?.get(id);
    if (old) this.#forget(old);
    this.#add(this.#entryFor(id, task, priority), this.#lane.size);
    return this;
  }

  pop(): T {
    if (this.#lane.size > this.size) {
      this.#tidy();
      this.surface();
    }
    const item = this.#lane.pop();
    const task = item instanceof Entry ? item.task : item;
    if (this.#index === undefined) this.size--;
    else this.#forget(item as Entry<T, P>);
    return task;
  }

  delete(id: unknown): void {
    if (this.#index === undefined) {
      take(this.#lane, this.#search(id));
      this.size--;
    } else {
      this.#tidy();
      this.#forget(this.#index.get(id) as Entry<T, P>);
    }
  }

  sweep(test?: (task: T, priority: P) => boolean): void {
    const doomed: Item<T, P>[] = [];
    const lane = copy(this.#lane, (item, slot) => {
      if (isRemoved(item)) return false;
      const { task, priority } = queuedAt(this.#lane, slot);
      const isDoomed = test?.(task, priority);
      if (isDoomed) doomed.push(item);
      return !isDoomed;
    });
    if (test && doomed.length === 0) return;
    heapifyLane(lane);
    this.#lane = lane;
    for (const entry of doomed) this.#index?.delete((entry as Entry<T, P>).id);
    this.size = lane.size;
  }

  clear(): void {
    this.size = 0;
    this.#index?.clear();
    truncate(this.#lane, 0);
  }

  clone(): GeneralBacklog<T, P> {
    const lane = this.#lane;
    const clone = new GeneralBacklog<T, P>(lane.ordering, this.isDistinct);
    for (let slot = 0; slot < lane.size; slot++) {
      let item = lane.itemAt(slot);
      if (item instanceof Entry && !item.isRemoved) {
        item = new Entry<T, P>(item.id, item.task, item.priority, item.key);
        clone.#index?.set(item.id, item);
      }
      clone.#insert(item, lane.keyAt(slot), lane.ageAt(slot), slot, item);
    }
    clone.size = this.size;
    clone.#age = this.#age;
    return clone;
  }

  #entryFor(id: unknown, task: T, priority: P): Entry<T, P> {
    return new Entry(id, task, priority, keyOf(priority, task, this.#lane.ordering));
  }

  /** Whatever may throw comes before the old entry is marked. */
  #pushEntry(entry: Entry<T, P>): void {
    const old = this.#index?.get(entry.id);
    if (old === undefined) {
      this.#add(entry, 0);
    } else if (this.size === 1) {
      // A lone task may change the kind of its priority, so the new one must not meet the old.
      this.clear();
      this.#add(entry, 0);
    } else {
      this.#tidy();
      this.#insert(entry, entry.key, this.#age++, 0, entry.task);
      this.#index?.set(entry.id, entry);
      old.remove();
    }
  }

  /** Adds an entry whose id is new. Either step may throw: a `Map` does when it is full. */
  #add(entry: Entry<T, P>, ceiling: number): void {
    this.#index?.set(entry.id, entry);
    try {
      this.#insert(entry, entry.key, this.#age++, ceiling, entry.task);
    } catch (error) {
      this.#index?.delete(entry.id);
      throw error;
    }
    this.size++;
  }

  #insert(item: Item<T, P>, key: unknown, age: number, ceiling: number, task: unknown): void {
    const lane = this.#lane;
    if (lane.insert(item, key, age, ceiling, task)) return;
    this.#lane = insertFrozen(lane, item, key, age, ceiling, task);
  }

  /** The slot of the first occurrence to pop, or -1. */
  #search(id: unknown): number {
    const lane = this.#lane;
    let first = -1;
    for (let slot = 0; slot < lane.size; slot++) {
      const item = lane.itemAt(slot);
      if (!isSame(item instanceof Entry ? item.id : item, id)) continue;
      if (first < 0 || lane.precedes(slot, first)) first = slot;
    }
    return first;
  }

  /** Sweeps if one more removal could leave the removed entries outnumbering the live ones. */
  #tidy(): void {
    const removed = this.#lane.size - this.size;
    if (removed > 0 && removed + 1 > this.size - 1) this.sweep();
  }

  #forget(entry: Entry<T, P>): void {
    this.#index?.delete(entry.id);
    entry.remove();
    if (--this.size === 0) truncate(this.#lane, 0);
  }
}

function queuedAt<T, P>(lane: Lane<Item<T, P>>, slot: number): Queued<T, P> {
  const item = lane.itemAt(slot);
  if (item instanceof Entry) return item;
  const key = lane.keyAt(slot);
  return { task: item, priority: key as P, key };
}
