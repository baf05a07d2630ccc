import { isNumber, type Ordering } from '../../order/src/index.js';
import { indexIn, isOversized, itemColumn, numberColumn } from './columns.js';
import { heapifyBySwaps } from './heapify.js';
import type { Store } from './store.js';

/** How a key and its age become two ranks, and back. A `sign` of -1 puts the largest first. */
export interface Pairing<K = unknown> {
  fits(key: unknown): boolean;
  first(key: K, sign: number): number;
  second(key: K, sign: number, age: number): number;
  key(first: number, second: number, sign: number): K;
}

/** A tuple of two numbers, with ties in any order. */
export const TWO_NUMBERS: Pairing<[number, number]> = {
  fits: (key) => Array.isArray(key) && key.length === 2 && isNumber(key[0]) && isNumber(key[1]),
  first: (key, sign) => key[0] * sign,
  second: (key, sign) => key[1] * sign,
  key: (first, second, sign) => [first * sign, second * sign],
};

/** A number in a stable order. */
export const NUMBER_AND_AGE: Pairing<number> = {
  fits: isNumber,
  first: (key, sign) => key * sign,
  second: (_key, _sign, age) => age,
  key: (first, _age, sign) => first * sign,
};

/** For keys that two ranks describe in full. Those of slot k are in cells 2k and 2k + 1. */
export class PairStore<T> implements Store<T> {
  size = 0;
  #items: T[];
  #cells: number[];
  readonly #pairing: Pairing;

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
    pairing: Pairing,
  ) {
    this.#items = itemColumn(capacity);
    this.#cells = numberColumn(2 * capacity);
    this.#pairing = pairing;
  }

  fits(key: unknown): boolean {
    return this.#pairing.fits(key);
  }

  itemAt(slot: number): T {
    return this.#items[slot]!;
  }

  keyAt(slot: number): unknown {
    const cells = this.#cells;
    return this.#pairing.key(cells[2 * slot]!, cells[2 * slot + 1]!, this.ordering.sign);
  }

  ageAt(slot: number): number {
    return this.#cells[2 * slot + 1]!;
  }

  slotOf(item: T, start: number): number {
    return indexIn(this.#items, item, start, this.size);
  }

  precedes(a: number, b: number): number {
    const cells = this.#cells;
    return pairPrecedes(cells[2 * a]!, cells[2 * a + 1]!, cells[2 * b]!, cells[2 * b + 1]!);
  }

  push(item: T, key: unknown, age: number): void {
    const { sign } = this.ordering;
    const pairing = this.#pairing;
    this.#siftUp(this.size++, item, pairing.first(key, sign), pairing.second(key, sign, age));
  }

  replace(slot: number, item: T, key: unknown, age: number): void {
    this.append(item, key, age);
    this.remove(slot);
  }

  remove(slot: number): void {
    const cells = this.#cells;
    const last = this.size - 1;
    const hole = this.#sinkHole(slot, last);
    this.#siftUp(hole, this.#items[last]!, cells[2 * last]!, cells[2 * last + 1]!);
    this.removeLast();
  }

  append(item: T, key: unknown, age: number): void {
    const { sign } = this.ordering;
    const pairing = this.#pairing;
    this.#put(this.size++, item, pairing.first(key, sign), pairing.second(key, sign, age));
  }

  swap(a: number, b: number): void {
    const item = this.#items[a]!;
    const first = this.#cells[2 * a]!;
    const second = this.#cells[2 * a + 1]!;
    this.#put(a, this.#items[b]!, this.#cells[2 * b]!, this.#cells[2 * b + 1]!);
    this.#put(b, item, first, second);
  }

  removeLast(): void {
    const size = --this.size;
    this.#items[size] = undefined as T;
    if (isOversized(this.#items.length, size)) {
      this.#items.length = size;
      this.#cells.length = 2 * size;
    }
  }

  heapify(): void {
    heapifyBySwaps(this);
  }

  clone(): PairStore<T> {
    const clone = new PairStore<T>(this.ordering, 0, this.#pairing);
    clone.size = this.size;
    clone.#items = this.#items.slice();
    clone.#cells = this.#cells.slice();
    return clone;
  }

  /** Takes the hole down to a leaf of the first `size` slots, and gives that leaf. */
  #sinkHole(hole: number, size: number): number {
    const items = this.#items;
    const cells = this.#cells;
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      const left = child << 1;
      if (child + 1 < size) {
        child += pairPrecedes(cells[left + 2]!, cells[left + 3]!, cells[left]!, cells[left + 1]!);
      }
      items[hole] = items[child]!;
      cells[hole << 1] = cells[child << 1]!;
      cells[(hole << 1) + 1] = cells[(child << 1) + 1]!;
      hole = child;
    }
    return hole;
  }

  /** Takes the hole up past every parent that comes later, and puts the item in it. */
  #siftUp(hole: number, item: T, first: number, second: number): void {
    const items = this.#items;
    const cells = this.#cells;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      const parentFirst = cells[parent << 1]!;
      const parentSecond = cells[(parent << 1) | 1]!;
      if (first > parentFirst || (first === parentFirst && second >= parentSecond)) break;
      items[hole] = items[parent]!;
      cells[hole << 1] = parentFirst;
      cells[(hole << 1) | 1] = parentSecond;
      hole = parent;
    }
    this.#put(hole, item, first, second);
  }

  #put(slot: number, item: T, first: number, second: number): void {
    this.#items[slot] = item;
    this.#cells[2 * slot] = first;
    this.#cells[2 * slot + 1] = second;
  }
}

/** 1 if the pair (a, b) comes before (c, d), and else 0. Ties would make a branch unpredictable. */
function pairPrecedes(a: number, b: number, c: number, d: number): number {
  return +(a < c) | (+(a <= c) & +(b < d));
}
