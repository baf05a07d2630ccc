/** In place of a row. */
export const NO_ROW = -1;

export function isInt32(id: unknown): id is number {
  return typeof id === 'number' && (id | 0) === id;
}

/**
 * Finds a table's row by an id that is a whole number, as graphs call their nodes. It is a chained
 * hash table, whose size follows the number of rows, however large their ids.
 */
export class IntegerIndex {
  #buckets = new Int32Array(16).fill(NO_ROW);
  /** Cells 2r and 2r + 1 hold the id of row r, and the next row in its bucket. */
  #links = new Int32Array(16);

  get(id: number): number {
    const links = this.#links;
    let row = this.#buckets[this.#bucketOf(id)]!;
    while (row !== NO_ROW && links[2 * row] !== id) row = links[2 * row + 1]!;
    return row;
  }

  /** Adds an id that is absent. */
  add(id: number, row: number): void {
    while (2 * row >= this.#links.length) this.#grow();
    const bucket = this.#bucketOf(id);
    this.#links[2 * row] = id;
    this.#links[2 * row + 1] = this.#buckets[bucket]!;
    this.#buckets[bucket] = row;
  }

  /** Deletes the id that this row has. */
  delete(row: number): void {
    const links = this.#links;
    const next = links[2 * row + 1]!;
    const bucket = this.#bucketOf(links[2 * row]!);
    let before = this.#buckets[bucket]!;
    if (before === row) {
      this.#buckets[bucket] = next;
    } else {
      while (links[2 * before + 1] !== row) before = links[2 * before + 1]!;
      links[2 * before + 1] = next;
    }
  }

  clone(): IntegerIndex {
    const clone = new IntegerIndex();
    clone.#buckets = this.#buckets.slice();
    clone.#links = this.#links.slice();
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

  /** With four buckets to a row, most chains end at once, and so the loops are predictable. */
  #grow(): void {
    const buckets = this.#buckets;
    const links = this.#links;
    this.#links = new Int32Array(2 * links.length);
    this.#buckets = new Int32Array(4 * links.length).fill(NO_ROW);
    for (let bucket = 0; bucket < buckets.length; bucket++) {
      for (let row = buckets[bucket]!; row !== NO_ROW; row = links[2 * row + 1]!) {
        this.add(links[2 * row]!, row);
      }
    }
  }
}
