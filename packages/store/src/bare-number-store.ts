import { isNumber, type Ordering } from '../../order/src/index.js';
import { indexIn, isOversized, numberColumn } from './columns.js';
import { heapifyBySwaps } from './heapify.js';
import type { Store } from './store.js';

/**
 * For numbers that are their own keys, with ties in any order. It keeps only their ranks: the
 * numbers, negated in reverse. A column of items would box each, at 24 bytes more.
 */
export class BareNumberStore implements Store<number> {
  size = 0;
  #ranks: number[];

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
  ) {
    this.#ranks = numberColumn(capacity);
  }

  fits(key: unknown): boolean {
    return isNumber(key);
  }

  itemAt(slot: number): number {
    return this.#ranks[slot]! * this.ordering.sign;
  }

  keyAt(slot: number): number {
    return this.itemAt(slot);
  }

  ageAt(): number {
    return 0;
  }

  slotOf(item: unknown, start: number): number {
    return isNumber(item) ? indexIn(this.#ranks, item * this.ordering.sign, start, this.size) : -1;
  }

  precedes(a: number, b: number): number {
    return +(this.#ranks[a]! < this.#ranks[b]!);
  }

  keyPrecedes(key: number, slot: number): number {
    return +(key * this.ordering.sign < this.#ranks[slot]!);
  }

  push(item: number): void {
    this.#siftUp(this.size++, item * this.ordering.sign);
  }

  replace(slot: number, item: number): void {
    this.#siftUp(this.#sinkHole(slot, this.size), item * this.ordering.sign);
  }

  remove(slot: number): void {
    const last = this.size - 1;
    const rank = this.#ranks[last]!;
    // An equal of the number that leaves can take its very slot, so equal keys cost O(1) a pop.
    this.#siftUp(rank === this.#ranks[slot] ? slot : this.#sinkHole(slot, last), rank);
    this.removeLast();
  }

  append(item: number): void {
    this.#ranks[this.size++] = item * this.ordering.sign;
  }

  setItem(slot: number, item: number): void {
    this.#ranks[slot] = item * this.ordering.sign;
  }

  swap(a: number, b: number): void {
    const ranks = this.#ranks;
    const rank = ranks[a]!;
    ranks[a] = ranks[b]!;
    ranks[b] = rank;
  }

  removeLast(): void {
    const size = --this.size;
    if (isOversized(this.#ranks.length, size)) this.#ranks.length = size;
  }

  heapify(): void {
    heapifyBySwaps(this);
  }

  clone(): BareNumberStore {
    const clone = new BareNumberStore(this.ordering, 0);
    clone.size = this.size;
    clone.#ranks = this.#ranks.slice();
    return clone;
  }

  /** Takes the hole down to a leaf of the first `size` slots, and gives that leaf. */
  #sinkHole(hole: number, size: number): number {
    const ranks = this.#ranks;
    // Two levels a step, as in `NumberStore`.
    for (let first = 4 * hole + 3; first + 3 < size; first = 4 * hole + 3) {
      const turn = +(ranks[2 * hole + 2]! < ranks[2 * hole + 1]!);
      const turnUnderLeft = +(ranks[first + 1]! < ranks[first]!);
      const turnUnderRight = +(ranks[first + 3]! < ranks[first + 2]!);
      const child = 2 * hole + 1 + turn;
      ranks[hole] = ranks[child]!;
      hole = 2 * child + 1 + ((turnUnderRight & turn) | (turnUnderLeft & ~turn));
      ranks[child] = ranks[hole]!;
    }
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) child += +(ranks[child + 1]! < ranks[child]!);
      ranks[hole] = ranks[child]!;
      hole = child;
    }
    return hole;
  }

  /** Takes the hole up past every parent that comes later, and puts the rank in it. */
  #siftUp(hole: number, rank: number): void {
    const ranks = this.#ranks;
    for (; hole > 0 && rank < ranks[(hole - 1) >> 1]!; hole = (hole - 1) >> 1) {
      ranks[hole] = ranks[(hole - 1) >> 1]!;
    }
    ranks[hole] = rank;
  }
}
