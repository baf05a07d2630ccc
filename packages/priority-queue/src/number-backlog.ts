import { copy, inOrder, PairLane } from '../../heap/src/index.js';
import { isNumber, type Ordering } from '../../order/src/index.js';
import type { Backlog, Queued } from './backlog.js';
import { generalise } from './generalise.js';
import { childrenOf, heapifyFour, liftFour, removeFour, sinkFour } from './sift-four.js';
import { TaskTable } from './task-table.js';

/** So many free rows are not worth a sweep. */
const SLACK = 1024;

/** In a queue of fewer tasks, a sift costs next to nothing. */
const SHORT = 4;

/**
 * The backlog for the usual case, distinct tasks whose priorities are numbers: a table of the tasks,
 * and a heap of its rows. The table knows each row's slot, so a new priority sifts from there.
 */
export class NumberBacklog<T, P> implements Backlog<T, P> {
  size = 0;
  readonly isDistinct = true;
  #lane: PairLane<number>;
  #table = new TaskTable<T>();
  /** The counter that breaks ties. */
  #age = 0;

  constructor(ordering: Ordering<unknown>) {
    this.#lane = new PairLane(ordering);
  }

  get isBuried(): boolean {
    return this.#lane.size > this.size && this.#table.isRemoved(this.#lane.itemAt(1));
  }

  surface(): void {
    const lane = this.#lane;
    while (this.isBuried) {
      this.#table.free(lane.itemAt(1));
      removeFour(lane, this.#table.slots, 1);
    }
  }

  first(): Queued<T, P> {
    return this.#at(1);
  }

  find(id: unknown): Queued<T, P> | undefined {
    const row = this.#table.rowOf(id);
    return row < 0 ? undefined : this.#at(this.#table.slots[row] as number);
  }

  *inOrder(): Generator<Queued<T, P>> {
    for (const slot of inOrder(this.#lane, (slot) => slot, childrenOf)) {
      if (!this.#isRemoved(slot)) yield this.#at(slot);
    }
  }

  *[Symbol.iterator](): Generator<Queued<T, P>> {
    for (const slot of this.#liveSlots()) yield this.#at(slot);
  }

  pushQuickly(id: unknown, task: T, priority: P): boolean {
    if (!isNumber(priority)) return false;
    const lane = this.#lane;
    const table = this.#table;
    const { size } = lane;
    let row = table.rowOf(id);
    let hole = size + 1;
    if (row >= 0) {
      hole = table.slots[row] as number;
    } else {
      row = table.add(id);
      // A pop leaves its entry on top. To take its place makes one sift of two.
      if (this.isBuried) {
        table.free(lane.itemAt(1));
        hole = 1;
      } else {
        lane.size++;
      }
      this.size++;
    }
    table.setTask(row, task);
    const rank = priority * lane.ordering.sign;
    if (hole <= size) hole = sinkFour(lane, table.slots, hole, size, rank);
    liftFour(lane, table.slots, hole, 1, rank, this.#age++, row);
    return true;
  }

  push(id: unknown, task: T, priority: P): Backlog<T, P> {
    return generalise(this, this.#lane, task, priority).push(id, task, priority);
  }

  load(id: unknown, task: T, priority: P): Backlog<T, P> {
    if (!isNumber(priority)) {
      this.sweep();
      return generalise(this, this.#lane, task, priority).load(id, task, priority);
    }
    const lane = this.#lane;
    const table = this.#table;
    let row = table.rowOf(id);
    if (row < 0) {
      row = table.add(id);
      table.slots[row] = ++lane.size;
      this.size++;
    }
    table.setTask(row, task);
    // With itself as its ceiling, the slot is only written.
    const slot = table.slots[row] as number;
    liftFour(lane, table.slots, slot, slot, priority * lane.ordering.sign, this.#age++, row);
    return this;
  }

  pop(): T {
    if (this.#lane.size > this.size) this.surface();
    const row = this.#lane.itemAt(1);
    const task = this.#table.taskAt(row);
    this.#remove(row);
    return task;
  }

  delete(id: unknown): void {
    this.#remove(this.#table.rowOf(id));
  }

  sweep(test?: (task: T, priority: P) => boolean): void {
    const old = this.#lane;
    const kept = this.#liveSlots().filter((slot) => {
      const { task, priority } = this.#at(slot);
      return !test?.(task, priority);
    });
    if (test && kept.length === this.size) return;
    const lane = new PairLane<number>(old.ordering);
    const table = new TaskTable<T>();
    for (const slot of kept) {
      const row = table.add(this.#table.idAt(old.itemAt(slot)));
      table.setTask(row, this.#table.taskAt(old.itemAt(slot)));
      table.slots[row] = lane.size + 1;
      lane.insert(row, old.keyAt(slot), old.ageAt(slot), row, lane.size + 1);
    }
    heapifyFour(lane, table.slots);
    this.#lane = lane;
    this.#table = table;
    this.size = lane.size;
  }

  clear(): void {
    this.size = 0;
    this.#table = new TaskTable();
    this.#lane = new PairLane(this.#lane.ordering);
  }

  clone(): NumberBacklog<T, P> {
    const clone = new NumberBacklog<T, P>(this.#lane.ordering);
    copy(this.#lane, undefined, clone.#lane);
    clone.#table = this.#table.clone();
    clone.size = this.size;
    clone.#age = this.#age;
    return clone;
  }

  #at(slot: number): Queued<T, P> {
    const key = this.#lane.keyAt(slot);
    const row = this.#lane.itemAt(slot);
    return { id: this.#table.idAt(row), task: this.#table.taskAt(row), priority: key as P, key };
  }

  #isRemoved(slot: number): boolean {
    return this.#table.isRemoved(this.#lane.itemAt(slot));
  }

  #liveSlots(): number[] {
    const slots: number[] = [];
    for (let slot = 1; slot <= this.#lane.size; slot++)
      if (!this.#isRemoved(slot)) slots.push(slot);
    return slots;
  }

  #remove(row: number): void {
    this.#table.remove(row);
    this.size--;
    if (!this.#isWasteful()) return;
    // A short queue that is popped gets rid of its marked rows this way, with no new table.
    if (this.size < SHORT) this.surface();
    if (this.#isWasteful()) this.sweep();
  }

  /** Whether marked rows outnumber the live ones, or the table is mostly free rows. */
  #isWasteful(): boolean {
    return this.#lane.size > 2 * this.size || this.#table.capacity > 8 * this.size + SLACK;
  }
}
