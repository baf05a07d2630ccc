import { copy, findFirst, inOrder, isSame, PairLane } from '../../heap/src/index.js';
import { isNumber, type Ordering } from '../../order/src/index.js';
import type { Backlog, Queued } from './backlog.js';
import { generalise } from './generalise.js';
import { childrenOf, heapifyFour, liftFour, removeFour } from './sift-four.js';

/** A queue this short keeps its room when it is cleared, as a search that is run again will want. */
const SMALL = 1024;

/**
 * The backlog for tasks that may repeat, are their own ids, and have numbers as priorities: a heap of
 * the tasks, and nothing else. Finding one takes a search, beside which removing it at once is free.
 */
export class RepeatBacklog<T, P> implements Backlog<T, P> {
  readonly isDistinct = false;
  readonly isBuried = false;
  #lane: PairLane<T>;
  /** The counter that breaks ties. */
  #age = 0;

  constructor(ordering: Ordering<unknown>) {
    this.#lane = new PairLane(ordering);
  }

  get size(): number {
    return this.#lane.size;
  }

  surface(): void {
    // Nothing is ever marked.
  }

  first(): Queued<T, P> {
    return this.#at(1);
  }

  find(task: unknown): Queued<T, P> | undefined {
    const slot = this.#search(task);
    return slot > 0 ? this.#at(slot) : undefined;
  }

  inOrder(): Iterable<Queued<T, P>> {
    return inOrder(this.#lane, (slot) => this.#at(slot), childrenOf);
  }

  *[Symbol.iterator](): Generator<Queued<T, P>> {
    for (let slot = 1; slot <= this.size; slot++) yield this.#at(slot);
  }

  pushQuickly(_id: unknown, task: T, priority: P): boolean {
    if (!isNumber(priority)) return false;
    const lane = this.#lane;
    liftFour(lane, undefined, ++lane.size, 1, priority * lane.ordering.sign, this.#age++, task);
    return true;
  }

  push(id: unknown, task: T, priority: P): Backlog<T, P> {
    return generalise(this, this.#lane, task, priority).push(id, task, priority);
  }

  load(id: unknown, task: T, priority: P): Backlog<T, P> {
    if (isNumber(priority)) {
      this.#lane.insert(task, priority, this.#age++, task, this.size + 1);
      return this;
    }
    this.sweep();
    return generalise(this, this.#lane, task, priority).load(id, task, priority);
  }

  pop(): T {
    const task = this.#lane.itemAt(1);
    removeFour(this.#lane, undefined, 1);
    return task;
  }

  delete(task: unknown): void {
    removeFour(this.#lane, undefined, this.#search(task));
  }

  sweep(test?: (task: T, priority: P) => boolean): void {
    const kept = new PairLane<T>(this.#lane.ordering);
    copy(this.#lane, (task, slot) => !test?.(task, this.#at(slot).priority), kept);
    if (test && kept.size === this.size) return;
    heapifyFour(kept, undefined);
    this.#lane = kept;
  }

  clear(): void {
    const lane = this.#lane;
    if (lane.entries.length > SMALL) this.#lane = new PairLane(lane.ordering);
    else for (let slot = lane.size; slot > 0; slot--) lane.entries[slot] = undefined;
    lane.size = 0;
  }

  clone(): RepeatBacklog<T, P> {
    const clone = new RepeatBacklog<T, P>(this.#lane.ordering);
    copy(this.#lane, undefined, clone.#lane);
    clone.#age = this.#age;
    return clone;
  }

  #at(slot: number): Queued<T, P> {
    const key = this.#lane.keyAt(slot);
    const task = this.#lane.itemAt(slot);
    return { id: task, task, priority: key as P, key };
  }

  /** The slot of the first occurrence to pop, or 0. */
  #search(task: unknown): number {
    return findFirst(this.#lane, (item) => isSame(item, task));
  }
}
