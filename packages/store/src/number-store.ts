import { isNumber, type Ordering } from '../../order/src/index.js';
import { indexIn, isOversized, itemColumn, numberColumn } from './columns.js';
import type { Store } from './store.js';

/**
 * For numbers, dates and booleans, with ties in any order. Beside each item is its rank: the key,
 * negated in reverse.
 */
export class NumberStore<T> implements Store<T> {
  size = 0;
  #items: T[];
  #ranks: number[];

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
  ) {
    this.#items = itemColumn(capacity);
    this.#ranks = numberColumn(capacity);
  }

  fits(key: unknown): boolean {
    return isNumber(key);
  }

  itemAt(slot: number): T {
    return this.#items[slot]!;
  }

  keyAt(slot: number): number {
    return this.#ranks[slot]! * this.ordering.sign;
  }

  ageAt(): number {
    return 0;
  }

  slotOf(item: T, start: number): number {
    return indexIn(this.#items, item, start, this.size);
  }

  precedes(a: number, b: number): number {
    return +(this.#ranks[a]! < this.#ranks[b]!);
  }

  keyPrecedes(key: number, slot: number): number {
    return +(key * this.ordering.sign < this.#ranks[slot]!);
  }

  push(item: T, key: number): void {
    this.#siftUp(this.size++, item, key * this.ordering.sign);
  }

  replace(slot: number, item: T, key: number): void {
    this.#siftUp(this.#sinkHole(slot, this.size), item, key * this.ordering.sign);
  }

  remove(slot: number): void {
    const last = this.size - 1;
    const rank = this.#ranks[last]!;
    // An equal of the item that leaves can take its very slot, so equal keys cost O(1) a pop.
    const hole = rank === this.#ranks[slot] ? slot : this.#sinkHole(slot, last);
    this.#siftUp(hole, this.#items[last]!, rank);
    this.removeLast();
  }

  append(item: T, key: number): void {
    this.#items[this.size] = item;
    this.#ranks[this.size++] = key * this.ordering.sign;
  }

  setItem(slot: number, item: T): void {
    this.#items[slot] = item;
  }

  swap(a: number, b: number): void {
    const items = this.#items;
    const ranks = this.#ranks;
    const item = items[a]!;
    const rank = ranks[a]!;
    items[a] = items[b]!;
    ranks[a] = ranks[b]!;
    items[b] = item;
    ranks[b] = rank;
  }

  removeLast(): void {
    const size = --this.size;
    this.#items[size] = undefined as T;
    if (isOversized(this.#items.length, size)) this.#items.length = this.#ranks.length = size;
  }

  /** Floyd's method, top-down: numbers are cheap to compare, so an early stop gains more. */
  heapify(): void {
    const { size } = this;
    const items = this.#items;
    const ranks = this.#ranks;
    for (let start = (size >> 1) - 1; start >= 0; start--) {
      const item = items[start]!;
      const rank = ranks[start]!;
      let hole = start;
      for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
        if (child + 1 < size) child += +(ranks[child + 1]! < ranks[child]!);
        if (rank <= ranks[child]!) break;
        items[hole] = items[child]!;
        ranks[hole] = ranks[child]!;
        hole = child;
      }
      items[hole] = item;
      ranks[hole] = rank;
    }
  }

  clone(): NumberStore<T> {
    const clone = new NumberStore<T>(this.ordering, 0);
    clone.size = this.size;
    clone.#items = this.#items.slice();
    clone.#ranks = this.#ranks.slice();
    return clone;
  }

  /**
   * Takes the hole down to a leaf of the first `size` slots, and gives that leaf. A child is picked
   * by arithmetic, as a branch would be mispredicted half the time.
   */
  #sinkHole(hole: number, size: number): number {
    const items = this.#items;
    const ranks = this.#ranks;
    // Two levels a step, so that six ranks load at once. That saves a fifth at 100,000 items.
    for (let first = 4 * hole + 3; first + 3 < size; first = 4 * hole + 3) {
      const left = 2 * hole + 1;
      const turn = +(ranks[left + 1]! < ranks[left]!);
      const turnUnderLeft = +(ranks[first + 1]! < ranks[first]!);
      const turnUnderRight = +(ranks[first + 3]! < ranks[first + 2]!);
      const child = left + turn;
      const grandchild = 2 * child + 1 + ((turnUnderRight & turn) | (turnUnderLeft & ~turn));
      items[hole] = items[child]!;
      ranks[hole] = ranks[child]!;
      items[child] = items[grandchild]!;
      ranks[child] = ranks[grandchild]!;
      hole = grandchild;
    }
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) child += +(ranks[child + 1]! < ranks[child]!);
      items[hole] = items[child]!;
      ranks[hole] = ranks[child]!;
      hole = child;
    }
    return hole;
  }

  /** Takes the hole up past every parent that comes later, and puts the item in it. */
  #siftUp(hole: number, item: T, rank: number): void {
    const items = this.#items;
    const ranks = this.#ranks;
    for (
      let parent = (hole - 1) >> 1;
      hole > 0 && rank < ranks[parent]!;
      parent = (hole - 1) >> 1
    ) {
      items[hole] = items[parent]!;
      ranks[hole] = ranks[parent]!;
      hole = parent;
    }
    items[hole] = item;
    ranks[hole] = rank;
  }
}
