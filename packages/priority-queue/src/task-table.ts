import { FIRST_CAPACITY, itemColumn } from '../../store/src/index.js';
import { IdMap } from './id-map.js';
import { IntegerIndex, isInt32, NO_ROW } from './integer-index.js';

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
  /** Cells 3r to 3r + 2 hold the id, the task and the priority of row r. */
  #cells = itemColumn<unknown>(FIRST_CAPACITY);
  #freeRows: number[] = [];
  #rowsByInteger = new IntegerIndex();
  #rowsByOtherId = new IdMap<number>();

  /** The live row with this id, or `NO_ROW`. */
  rowOf(id: unknown): number {
    return isInt32(id) ? this.#rowsByInteger.get(id) : (this.#rowsByOtherId.get(id) ?? NO_ROW);
  }

  isLive(row: number): boolean {
    return this.#cells[3 * row + 1] !== MARKED;
  }

  idAt(row: number): unknown {
    return this.#cells[3 * row];
  }

  taskAt(row: number): T {
    return this.#cells[3 * row + 1] as T;
  }

  /** The priority, if it is more than a number, as a date is. The heap has any number. */
  priorityAt(row: number): P | undefined {
    return this.#cells[3 * row + 2] as P | undefined;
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
    this.#cells[3 * row] = id;
    return row;
  }

  set(row: number, task: T, priority: P): void {
    this.#cells[3 * row + 1] = task;
    this.#cells[3 * row + 2] = typeof priority === 'number' ? undefined : priority;
  }

  /** Lets go of all that a row holds. */
  mark(row: number): void {
    const cells = this.#cells;
    const id = cells[3 * row];
    if (isInt32(id)) this.#rowsByInteger.delete(row);
    else this.#rowsByOtherId.delete(id);
    cells[3 * row] = cells[3 * row + 2] = undefined;
    cells[3 * row + 1] = MARKED;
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
