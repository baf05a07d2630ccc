import { checkKind, isNumber, type FrozenKey, type Ordering } from '../../order/src/index.js';
import {
  FIRST_CAPACITY,
  indexIn,
  isOversized,
  itemColumn,
  numberColumn,
  slotsInOrder,
  type Guard,
} from '../../store/src/index.js';
import { childrenOf, earliestOfFour, precedes } from './four-way.js';
import type { Queue, Queued } from './queue.js';
import { RepeatQueue } from './repeat-queue.js';

/**
 * For tasks that may repeat, are their own ids, and have plain numbers as priorities: a four-way
 * heap of the tasks, and nothing else. Numbers cannot throw, so it moves as it compares.
 */
export class NumberRepeatQueue<T, P> implements Queue<T, P> {
  size = 0;
  #tasks = itemColumn<T>(FIRST_CAPACITY);
  /** The priorities, negated in reverse. */
  #ranks = numberColumn(FIRST_CAPACITY);
  #ages = numberColumn(FIRST_CAPACITY);
  #nextAge = 0;

  constructor(readonly ordering: Ordering<unknown>) {}

  fits(priority: unknown): boolean {
    return isNumber(priority);
  }

  queueFor(key: unknown, task: T, guard: Guard): Queue<T, P> {
    // Most keys of another kind are refused here, before a copy makes that cost O(n).
    if (this.size > 0) checkKind(this.first().key as FrozenKey, key as FrozenKey, task);

    const copy = new RepeatQueue<T, P>(this.ordering, guard);
    for (let slot = 0; slot < this.size; slot++) copy.adopt(this.#at(slot), this.#ages[slot]!);
    copy.heapify();
    return copy.queueFor(key, task);
  }

  peek(): T {
    return this.#tasks[0]!;
  }

  first(): Queued<T, P> {
    return this.#at(0);
  }

  has(task: unknown): boolean {
    return this.#slotOf(task, 0) >= 0;
  }

  find(task: unknown): Queued<T, P> | undefined {
    const slot = this.#search(task);
    return slot < 0 ? undefined : this.#at(slot);
  }

  /** 1 if slot `a` comes before slot `b`, and else 0. */
  precedes(a: number, b: number): number {
    return precedes(this.#ranks, this.#ages, a, b);
  }

  *inOrder(): Generator<Queued<T, P>> {
    for (const slot of slotsInOrder(this, childrenOf)) yield this.#at(slot);
  }

  sorted(): Queued<T, P>[] {
    const sorted: Queued<T, P>[] = [];
    for (const copy = this.clone(); copy.size > 0; copy.pop()) sorted.push(copy.first());
    return sorted;
  }

  *[Symbol.iterator](): Generator<Queued<T, P>> {
    for (let slot = 0; slot < this.size; slot++) yield this.#at(slot);
  }

  push(_id: unknown, task: T, _priority: P, key: number): void {
    this.#siftUp(this.size++, task, key * this.ordering.sign, this.#nextAge++);
  }

  pop(): T {
    const task = this.#tasks[0]!;
    this.#remove(0);
    return task;
  }

  delete(task: unknown): boolean {
    const slot = this.#search(task);
    if (slot >= 0) this.#remove(slot);
    return slot >= 0;
  }

  deleteWhere(test: (task: T, priority: P) => boolean): void {
    const doomed = Array.from(this, ({ task, priority }) => test(task, priority));
    let kept = 0;
    for (let slot = 0; slot < this.size; slot++) if (!doomed[slot]) this.#move(kept++, slot);
    if (kept === this.size) return;
    this.#cutTo(kept);
    this.heapify();
  }

  clear(): void {
    this.#cutTo(0);
  }

  append(_id: unknown, task: T, _priority: P, key: number): void {
    this.#put(this.size++, task, key * this.ordering.sign, this.#nextAge++);
  }

  heapify(): void {
    for (let slot = (this.size - 2) >> 2; slot >= 0; slot--) {
      const task = this.#tasks[slot]!;
      const rank = this.#ranks[slot]!;
      const age = this.#ages[slot]!;
      this.#put(this.#sinkHole(slot, rank, age, this.size), task, rank, age);
    }
  }

  clone(): NumberRepeatQueue<T, P> {
    const clone = new NumberRepeatQueue<T, P>(this.ordering);
    clone.size = this.size;
    clone.#tasks = this.#tasks.slice();
    clone.#ranks = this.#ranks.slice();
    clone.#ages = this.#ages.slice();
    clone.#nextAge = this.#nextAge;
    return clone;
  }

  #at(slot: number): Queued<T, P> {
    const task = this.#tasks[slot]!;
    const key = this.#ranks[slot]! * this.ordering.sign;
    return { id: task, task, priority: key as P, key };
  }

  #slotOf(task: unknown, start: number): number {
    return indexIn(this.#tasks, task, start, this.size);
  }

  /** The slot of the first occurrence to pop, or -1. */
  #search(task: unknown): number {
    let first = this.#slotOf(task, 0);
    for (let slot = first; slot >= 0; slot = this.#slotOf(task, slot + 1)) {
      if (this.precedes(slot, first)) first = slot;
    }
    return first;
  }

  /** Fills a slot with the last task, which may belong below it or above. */
  #remove(slot: number): void {
    const last = this.size - 1;
    const rank = this.#ranks[last]!;
    const age = this.#ages[last]!;
    this.#siftUp(this.#sinkHole(slot, rank, age, last), this.#tasks[last]!, rank, age);
    this.#cutTo(last);
  }

  /** Lets go of the slots from `size` on. */
  #cutTo(size: number): void {
    const tasks = this.#tasks;
    for (let slot = size; slot < this.size; slot++) tasks[slot] = undefined as T;
    this.size = size;
    if (isOversized(tasks.length, size))
      tasks.length = this.#ranks.length = this.#ages.length = size;
  }

  /** Takes the hole down past every child that comes before this rank and age, and gives it. */
  #sinkHole(hole: number, rank: number, age: number, size: number): number {
    const tasks = this.#tasks;
    const ranks = this.#ranks;
    const ages = this.#ages;
    for (let first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
      const child = earliestOfFour(ranks, ages, first, size);
      if (rank < ranks[child]! || (rank === ranks[child] && age < ages[child]!)) break;
      tasks[hole] = tasks[child]!;
      ranks[hole] = ranks[child]!;
      ages[hole] = ages[child]!;
      hole = child;
    }
    return hole;
  }

  /** Takes the hole up past every parent that comes later, and puts the task in it. */
  #siftUp(hole: number, task: T, rank: number, age: number): void {
    const tasks = this.#tasks;
    const ranks = this.#ranks;
    const ages = this.#ages;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      if (rank > ranks[parent]! || (rank === ranks[parent] && age > ages[parent]!)) break;
      tasks[hole] = tasks[parent]!;
      ranks[hole] = ranks[parent]!;
      ages[hole] = ages[parent]!;
      hole = parent;
    }
    tasks[hole] = task;
    ranks[hole] = rank;
    ages[hole] = age;
  }

  #move(to: number, from: number): void {
    this.#put(to, this.#tasks[from]!, this.#ranks[from]!, this.#ages[from]!);
  }

  #put(slot: number, task: T, rank: number, age: number): void {
    this.#tasks[slot] = task;
    this.#ranks[slot] = rank;
    this.#ages[slot] = age;
  }
}
