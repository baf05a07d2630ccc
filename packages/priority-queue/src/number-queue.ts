import { checkKind, isNumber, type FrozenKey, type Ordering } from '../../order/src/index.js';
import { isOversized, slotsInOrder, type Guard } from '../../store/src/index.js';
import { EntryQueue } from './entry-queue.js';
import { childrenOf } from './four-way.js';
import { NO_ROW } from './integer-index.js';
import { NumberHeap } from './number-heap.js';
import type { Queue, Queued } from './queue.js';
import { TaskTable } from './task-table.js';

/**
 * For distinct tasks whose priorities are numbers or dates: a table of the tasks, and a heap of its
 * rows. The row of a task that is popped or deleted is marked, and stays in the heap until a later
 * call finds it on top, or it is swept out.
 */
export class NumberQueue<T, P> implements Queue<T, P> {
  size = 0;
  #table = new TaskTable<T, P>();
  #heap = new NumberHeap();
  #nextAge = 0;

  constructor(readonly ordering: Ordering<unknown>) {}

  fits(key: unknown): boolean {
    return isNumber(key);
  }

  queueFor(key: unknown, task: T, guard: Guard): Queue<T, P> {
    if (typeof key === 'number') return this;
    // Most keys of another kind are refused here, before a copy makes that cost O(n). A lone task
    // has no say in the kind, as the newcomer may be about to replace it.
    if (this.size > 1) checkKind(this.first().key as FrozenKey, key as FrozenKey, task);

    const copy = new EntryQueue<T, P>(this.ordering, guard);
    for (const row of this.#liveRows()) copy.adopt(this.#at(row), this.#heap.ageOf(row));
    copy.heapify();
    return copy;
  }

  peek(): T {
    this.#dropMarkedTop();
    return this.#table.taskAt(this.#heap.rowAt(0));
  }

  first(): Queued<T, P> {
    this.#dropMarkedTop();
    return this.#at(this.#heap.rowAt(0));
  }

  has(id: unknown): boolean {
    return this.#table.rowOf(id) !== NO_ROW;
  }

  find(id: unknown): Queued<T, P> | undefined {
    const row = this.#table.rowOf(id);
    return row === NO_ROW ? undefined : this.#at(row);
  }

  *inOrder(): Generator<Queued<T, P>> {
    // With a live row on top, a peek during the walk has no reason to move anything.
    this.#dropMarkedTop();
    for (const slot of slotsInOrder(this.#heap, childrenOf)) {
      const row = this.#heap.rowAt(slot);
      if (this.#table.isLive(row)) yield this.#at(row);
    }
  }

  sorted(): Queued<T, P>[] {
    const sorted: Queued<T, P>[] = [];
    for (const heap = this.#heap.clone(); sorted.length < this.size; heap.pop()) {
      const row = heap.rowAt(0);
      if (this.#table.isLive(row)) sorted.push(this.#at(row, heap));
    }
    return sorted;
  }

  *[Symbol.iterator](): Generator<Queued<T, P>> {
    for (const row of this.#liveRows()) yield this.#at(row);
  }

  push(id: unknown, task: T, priority: P, key: number): void {
    const rank = key * this.ordering.sign;
    let row = this.#table.rowOf(id);
    if (row === NO_ROW) row = this.#add(id, rank);
    else this.#heap.update(row, rank, this.#nextAge++);
    this.#table.set(row, task, priority);
  }

  /** It only marks the row. A push often follows and can take its place, in one sift for two. */
  pop(): T {
    this.#dropMarkedTop();
    const row = this.#heap.rowAt(0);
    const task = this.#table.taskAt(row);
    this.#mark(row);
    this.#tidy();
    return task;
  }

  delete(id: unknown): boolean {
    const row = this.#table.rowOf(id);
    if (row === NO_ROW) return false;
    this.#mark(row);
    this.#tidy();
    return true;
  }

  deleteWhere(test: (task: T, priority: P) => boolean): void {
    const doomed = this.#liveRows().filter((row) => {
      const { task, priority } = this.#at(row);
      return test(task, priority);
    });
    for (const row of doomed) this.#mark(row);
    if (doomed.length > 0) this.#tidy();
  }

  clear(): void {
    if (this.#table.capacity === 0) return;
    this.size = 0;
    this.#table = new TaskTable();
    this.#heap = new NumberHeap();
  }

  append(id: unknown, task: T, priority: P, key: number): void {
    const old = this.#table.rowOf(id);
    if (old !== NO_ROW) this.#mark(old);
    const row = this.#table.add(id);
    this.#table.set(row, task, priority);
    this.#heap.append(row, key * this.ordering.sign, this.#nextAge++);
    this.size++;
  }

  heapify(): void {
    this.#heap.heapify();
    this.#tidy();
  }

  clone(): NumberQueue<T, P> {
    const clone = new NumberQueue<T, P>(this.ordering);
    clone.size = this.size;
    clone.#table = this.#table.clone();
    clone.#heap = this.#heap.clone();
    clone.#nextAge = this.#nextAge;
    return clone;
  }

  #at(row: number, heap = this.#heap): Queued<T, P> {
    const table = this.#table;
    const key = heap.rankOf(row) * this.ordering.sign;
    const priority = table.priorityAt(row) ?? (key as P);
    return { id: table.idAt(row), task: table.taskAt(row), priority, key };
  }

  #liveRows(): number[] {
    const rows: number[] = [];
    for (let slot = 0; slot < this.#heap.size; slot++) {
      const row = this.#heap.rowAt(slot);
      if (this.#table.isLive(row)) rows.push(row);
    }
    return rows;
  }

  /** Gives a new id a row, and puts that in the heap: in the place of a marked top, if there is one. */
  #add(id: unknown, rank: number): number {
    const row = this.#table.add(id);
    const age = this.#nextAge++;
    if (this.#isTopMarked()) this.#table.free(this.#heap.replaceFirst(row, rank, age));
    else this.#heap.push(row, rank, age);
    this.size++;
    return row;
  }

  #mark(row: number): void {
    this.#table.mark(row);
    this.size--;
  }

  #isTopMarked(): boolean {
    return this.#heap.size > this.size && !this.#table.isLive(this.#heap.rowAt(0));
  }

  #dropMarkedTop(): void {
    while (this.#isTopMarked()) this.#table.free(this.#heap.pop());
  }

  /** Gives back the room of a past peak, and sweeps out marked rows once they outnumber the rest. */
  #tidy(): void {
    if (isOversized(this.#table.capacity, this.size)) this.#shrink();
    else if (this.#heap.size > 2 * this.size) this.#sweep();
  }

  #sweep(): void {
    const table = this.#table;
    this.#heap.keepOnly((row) => {
      if (table.isLive(row)) return true;
      table.free(row);
      return false;
    });
  }

  /** Moves the live rows to a new table and heap. */
  #shrink(): void {
    const table = new TaskTable<T, P>();
    const heap = new NumberHeap();
    for (const old of this.#liveRows()) {
      const { id, task, priority } = this.#at(old);
      const row = table.add(id);
      table.set(row, task, priority);
      heap.append(row, this.#heap.rankOf(old), this.#heap.ageOf(old));
    }
    heap.heapify();
    this.#table = table;
    this.#heap = heap;
  }
}
