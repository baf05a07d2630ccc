import { FIRST_CAPACITY, itemColumn } from '../../store/src/index.js';
import { IdMap } from './id-map.js';
import { IntegerIndex, isInt32, NO_ROW } from './integer-index.js';

/** Where a row's three values lie among its cells. */
const ID = 0;
const TASK = 1;
const PRIORITY = 2;

/** In place of a task that has been deleted, or has left. */
const MARKED = Symbol();

/**
 * The distinct tasks of a queue, one to a row. The heap moves only row numbers, which the garbage
 * collector need not track, and a push makes no object. Ids are matched as in a `Map`.
 *
 * A row is live from `set` until `mark`, and is taken from `add` until `free`.
 */
export class TaskTable<T, P> {
  /** How many rows there are, the free ones too. */
  capacity = 0;
  /** Row r has cells 3r to 3r + 2. */
  #cells = itemColumn<unknown>(FIRST_CAPACITY);
  #freeRows: number[] = [];
  #rowsByInteger = new IntegerIndex();
  #rowsByOtherId = new IdMap<number>();

  /** The live row with this id, or `NO_ROW`. */
  rowOf(id: unknown): number {
    return isInt32(id) ? this.#rowsByInteger.get(id) : (this.#rowsByOtherId.get(id) ?? NO_ROW);
  }

  isLive(row: number): boolean {
    return this.#cells[3 * row + TASK] !== MARKED;
  }

  idAt(row: number): unknown {
    return this.#cells[3 * row + ID];
  }

  taskAt(row: number): T {
    return this.#cells[3 * row + TASK] as T;
  }

  /** A priority such as a date. A plain number is not kept here, as the heap's rank gives it. */
  priorityAt(row: number): P | undefined {
    return this.#cells[3 * row + PRIORITY] as P | undefined;
  }

  /** Gives a row to an id that has none. */
  add(id: unknown): number {
    const free = this.#freeRows;
    const row = free.length > 0 ? free[free.length - 1]! : this.capacity;
    // A full `Map` throws, so nothing changes until it has the id.
    if (isInt32(id)) this.#rowsByInteger.add(id, row);
    else this.#rowsByOtherId.set(id, row);
    if (row === this.capacity) this.capacity++;
    else free.pop();
    this.#cells[3 * row + ID] = id;
    return row;
  }

  set(row: number, task: T, priority: P): void {
    this.#cells[3 * row + TASK] = task;
    this.#cells[3 * row + PRIORITY] = typeof priority === 'number' ? undefined : priority;
  }

  /** Lets go of all that a row holds. */
  mark(row: number): void {
    const cells = this.#cells;
    const id = cells[3 * row + ID];
    if (isInt32(id)) this.#rowsByInteger.delete(row);
    else this.#rowsByOtherId.delete(id);
    cells[3 * row + ID] = cells[3 * row + PRIORITY] = undefined;
    cells[3 * row + TASK] = MARKED;
  }

  free(row: number): void {
    this.#freeRows.push(row);
  }

  clone(): TaskTable<T, P> {
    const clone = new TaskTable<T, P>();
    clone.capacity = this.capacity;
    clone.#cells = this.#cells.slice();
    clone.#freeRows = this.#freeRows.slice();
    clone.#rowsByInteger = this.#rowsByInteger.clone();
    clone.#rowsByOtherId = this.#rowsByOtherId.clone();
    return clone;
  }
}
