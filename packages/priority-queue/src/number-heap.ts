import { FIRST_CAPACITY, numberColumn } from '../../store/src/index.js';
import { earliestOfFour, precedes } from './four-way.js';

/**
 * A four-way heap of a table's rows. It knows each row's slot, so a row whose rank
 * changes sifts from where it is. Numbers cannot throw, so it moves as it compares.
 */
export class NumberHeap {
  size = 0;
  #rows: number[] = [];
  #ranks = numberColumn(FIRST_CAPACITY);
  #ages = numberColumn(FIRST_CAPACITY);
  /** For each row, its slot. */
  #slots: number[] = [];

  rowAt(slot: number): number {
    return this.#rows[slot]!;
  }

  rankOf(row: number): number {
    return this.#ranks[this.#slots[row]!]!;
  }

  ageOf(row: number): number {
    return this.#ages[this.#slots[row]!]!;
  }

  /** 1 if slot `a` comes before slot `b`, and else 0. */
  precedes(a: number, b: number): number {
    return precedes(this.#ranks, this.#ages, a, b);
  }

  push(row: number, rank: number, age: number): void {
    this.#siftUp(this.size++, row, rank, age);
  }

  /** Removes and returns the first row, and adds another, in one sift. */
  replaceFirst(row: number, rank: number, age: number): number {
    const first = this.#rows[0]!;
    this.#put(this.#sinkHole(0, rank, age), row, rank, age);
    return first;
  }

  /** Gives a row that is in the heap a new rank and age. */
  update(row: number, rank: number, age: number): void {
    this.#siftUp(this.#sinkHole(this.#slots[row]!, rank, age), row, rank, age);
  }

  /** Removes and returns the first row. */
  pop(): number {
    const first = this.#rows[0]!;
    this.#siftDown(0, --this.size);
    return first;
  }

  /** Adds a row, and leaves the heap out of order until `heapify`. */
  append(row: number, rank: number, age: number): void {
    this.#put(this.size++, row, rank, age);
  }

  heapify(): void {
    for (let slot = (this.size - 2) >> 2; slot >= 0; slot--) this.#siftDown(slot, slot);
  }

  /** Drops the rows that fail `test`, in O(n). */
  keepOnly(test: (row: number) => boolean): void {
    let kept = 0;
    for (let slot = 0; slot < this.size; slot++) {
      const row = this.#rows[slot]!;
      if (test(row)) this.#put(kept++, row, this.#ranks[slot]!, this.#ages[slot]!);
    }
    this.size = kept;
    this.heapify();
  }

  clone(): NumberHeap {
    const clone = new NumberHeap();
    clone.size = this.size;
    clone.#rows = this.#rows.slice();
    clone.#ranks = this.#ranks.slice();
    clone.#ages = this.#ages.slice();
    clone.#slots = this.#slots.slice();
    return clone;
  }

  /** Fills a hole with the row in slot `from`, which belongs there or below. */
  #siftDown(hole: number, from: number): void {
    const row = this.#rows[from]!;
    const rank = this.#ranks[from]!;
    const age = this.#ages[from]!;
    this.#put(this.#sinkHole(hole, rank, age), row, rank, age);
  }

  /** Takes the hole down past every child that comes before this rank and age, and gives it. */
  #sinkHole(hole: number, rank: number, age: number): number {
    const { size } = this;
    const rows = this.#rows;
    const ranks = this.#ranks;
    const ages = this.#ages;
    const slots = this.#slots;
    for (let first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
      const child = earliestOfFour(ranks, ages, first, size);
      if (rank < ranks[child]! || (rank === ranks[child] && age < ages[child]!)) break;
      slots[(rows[hole] = rows[child]!)] = hole;
      ranks[hole] = ranks[child]!;
      ages[hole] = ages[child]!;
      hole = child;
    }
    return hole;
  }

  /** Takes the hole up past every parent that comes later, and puts the row in it. */
  #siftUp(hole: number, row: number, rank: number, age: number): void {
    const rows = this.#rows;
    const ranks = this.#ranks;
    const ages = this.#ages;
    const slots = this.#slots;
    while (hole > 0) {
      const parent = (hole - 1) >> 2;
      if (rank > ranks[parent]! || (rank === ranks[parent] && age > ages[parent]!)) break;
      slots[(rows[hole] = rows[parent]!)] = hole;
      ranks[hole] = ranks[parent]!;
      ages[hole] = ages[parent]!;
      hole = parent;
    }
    this.#put(hole, row, rank, age);
  }

  #put(slot: number, row: number, rank: number, age: number): void {
    this.#rows[slot] = row;
    this.#ranks[slot] = rank;
    this.#ages[slot] = age;
    this.#slots[row] = slot;
  }
}
