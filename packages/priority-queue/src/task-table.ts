/** In place of a task that has been removed, or has left. */
const GONE = Symbol();

/** In place of a row. */
const NONE = -1;

/**
 * The distinct tasks of a queue, one to a row. The heap moves only row numbers, which the garbage
 * collector need not track, and a push makes no object.
 *
 * Ids are matched as in a `Map`. Whole numbers, which are what graphs call their nodes, go in a
 * chained hash table instead. Its size follows the number of tasks, however large their ids.
 */
export class TaskTable<T> {
  /** Where each row is in the heap. */
  slots: number[] = [];
  // A column that starts with `undefined` never changes its kind in V8.
  #tasks: unknown[] = [undefined];
  #ids: unknown[] = [undefined];
  /** The next row in the same bucket or, if the row is free, the next free one. */
  #next: number[] = [];
  #firstFree = NONE;
  #buckets = new Int32Array(16).fill(NONE);
  #rowsById = new Map<unknown, number>();

  /** How many rows there are, the free ones too. */
  get capacity(): number {
    return this.#next.length;
  }

  /** The row with this id, or -1. */
  rowOf(id: unknown): number {
    if (!isInt32(id)) return this.#rowsById.get(id) ?? NONE;
    let row = this.#buckets[this.#bucketOf(id)]!;
    while (row !== NONE && this.#ids[row] !== id) row = this.#next[row]!;
    return row;
  }

  idAt(row: number): unknown {
    return this.#ids[row];
  }

  taskAt(row: number): T {
    return this.#tasks[row] as T;
  }

  isRemoved(row: number): boolean {
    return this.#tasks[row] === GONE;
  }

  /** Gives a row to an id that has none. */
  add(id: unknown): number {
    const row = this.#firstFree === NONE ? this.capacity : this.#firstFree;
    // A full `Map` throws, so nothing has changed until it has the id.
    if (!isInt32(id)) this.#rowsById.set(id, row);
    if (row === this.#firstFree) this.#firstFree = this.#next[row]!;
    else this.slots[row] = this.#next[row] = NONE;
    this.#ids[row] = id;
    if (!isInt32(id)) return row;
    // With the buckets a quarter full, most chains end at once, and so the loops are predictable.
    if (4 * row > this.#buckets.length) this.#rehash(8 * row);
    this.#link(row);
    return row;
  }

  setTask(row: number, task: T): void {
    this.#tasks[row] = task;
  }

  /** Lets go of a row's task and id. The row stays taken until it is freed. */
  remove(row: number): void {
    const id = this.#ids[row];
    if (isInt32(id)) this.#unlink(row, id);
    else this.#rowsById.delete(id);
    this.#ids[row] = undefined;
    this.#tasks[row] = GONE;
  }

  free(row: number): void {
    this.#next[row] = this.#firstFree;
    this.#firstFree = row;
  }

  clone(): TaskTable<T> {
    const clone = new TaskTable<T>();
    clone.slots = [...this.slots];
    clone.#tasks = [...this.#tasks];
    clone.#ids = [...this.#ids];
    clone.#next = [...this.#next];
    clone.#firstFree = this.#firstFree;
    clone.#buckets = this.#buckets.slice();
    clone.#rowsById = new Map(this.#rowsById);
    return clone;
  }

  /**
   * A run of ids takes a run of buckets, which is kind to the cache. The bits above those pick where
   * it starts, scattered by 2³² over the golden ratio, so that ids of any stride spread out too.
   */
  #bucketOf(id: number): number {
    const mask = this.#buckets.length - 1;
    return (id + (Math.imul(id & ~mask, 0x9e3779b1) >>> Math.clz32(mask))) & mask;
  }

  #link(row: number): void {
    const bucket = this.#bucketOf(this.#ids[row] as number);
    this.#next[row] = this.#buckets[bucket]!;
    this.#buckets[bucket] = row;
  }

  #unlink(row: number, id: number): void {
    const next = this.#next;
    const bucket = this.#bucketOf(id);
    let before = this.#buckets[bucket]!;
    if (before === row) {
      this.#buckets[bucket] = next[row]!;
    } else {
      while (next[before] !== row) before = next[before]!;
      next[before] = next[row]!;
    }
  }

  /** Takes the power of two that is nearest below `count` for the number of buckets. */
  #rehash(count: number): void {
    const old = this.#buckets;
    this.#buckets = new Int32Array(1 << (31 - Math.clz32(count))).fill(NONE);
    for (let bucket = 0; bucket < old.length; bucket++) {
      for (let row = old[bucket]!; row !== NONE;) {
        const next = this.#next[row]!;
        this.#link(row);
        row = next;
      }
    }
  }
}

function isInt32(id: unknown): id is number {
  return typeof id === 'number' && (id | 0) === id;
}
