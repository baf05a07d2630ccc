import { isNumber, type Ordering } from '../../order/src/index.js';
import { indexIn, isOversized, itemColumn, numberColumn } from './columns.js';
import { heapifyBySwaps } from './heapify.js';
import type { Store } from './store.js';

/** Whether a key is a tuple of `length` numbers. */
export function isNumberTuple(key: unknown, length: number): key is number[] {
  if (!Array.isArray(key) || key.length !== length) return false;
  for (let i = 0; i < length; i++) if (!isNumber(key[i])) return false;
  return true;
}

/**
 * For tuples of numbers that are all of one length. Each slot has a row of doubles: the key's
 * numbers, negated in reverse, and in a stable order the age after them.
 */
export class TupleStore<T> implements Store<T> {
  size = 0;
  #items: T[];
  #cells: number[];
  /** How many numbers a key has, and how many cells a row. */
  readonly #length: number = 0;
  readonly #width: number = 0;

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
    length: number,
  ) {
    this.#length = length;
    this.#width = ordering.stable ? length + 1 : length;
    this.#items = itemColumn(capacity);
    this.#cells = numberColumn(this.#width * capacity);
  }

  fits(key: unknown): boolean {
    return isNumberTuple(key, this.#length);
  }

  itemAt(slot: number): T {
    return this.#items[slot]!;
  }

  keyAt(slot: number): number[] {
    const row = slot * this.#width;
    const key = new Array<number>(this.#length);
    for (let i = 0; i < key.length; i++) key[i] = this.#cells[row + i]! * this.ordering.sign;
    return key;
  }

  ageAt(slot: number): number {
    return this.#cells[(slot + 1) * this.#width - 1]!;
  }

  slotOf(item: T, start: number): number {
    return indexIn(this.#items, item, start, this.size);
  }

  /** It reads both rows whole, from the end: ties would make an early exit unpredictable. */
  precedes(a: number, b: number): number {
    const cells = this.#cells;
    const width = this.#width;
    let precedes = 0;
    for (let i = width - 1; i >= 0; i--) {
      const x = cells[a * width + i]!;
      const y = cells[b * width + i]!;
      precedes = +(x < y) | (+(x <= y) & precedes);
    }
    return precedes;
  }

  keyPrecedes(key: number[], slot: number): number {
    for (let i = 0; i < this.#length; i++) {
      const rank = key[i]! * this.ordering.sign;
      const other = this.#cells[slot * this.#width + i]!;
      if (rank !== other) return +(rank < other);
    }
    return 0;
  }

  push(item: T, key: number[], age: number): void {
    this.append(item, key, age);
    this.#siftUp(this.size - 1);
  }

  replace(slot: number, item: T, key: number[], age: number): void {
    this.append(item, key, age);
    this.remove(slot);
  }

  remove(slot: number): void {
    const last = this.size - 1;
    const hole = this.#sinkHole(slot, last);
    this.#move(hole, last);
    this.#siftUp(hole);
    this.removeLast();
  }

  append(item: T, key: number[], age: number): void {
    const cells = this.#cells;
    const { sign, stable } = this.ordering;
    let cell = this.size * this.#width;
    for (let i = 0; i < this.#length; i++) cells[cell++] = key[i]! * sign;
    if (stable) cells[cell] = age;
    this.#items[this.size++] = item;
  }

  setItem(slot: number, item: T): void {
    this.#items[slot] = item;
  }

  swap(a: number, b: number): void {
    const items = this.#items;
    const cells = this.#cells;
    const width = this.#width;
    const item = items[a]!;
    items[a] = items[b]!;
    items[b] = item;
    for (let i = 0; i < width; i++) {
      const rank = cells[a * width + i]!;
      cells[a * width + i] = cells[b * width + i]!;
      cells[b * width + i] = rank;
    }
  }

  removeLast(): void {
    const size = --this.size;
    this.#items[size] = undefined as T;
    if (isOversized(this.#items.length, size)) {
      this.#items.length = size;
      this.#cells.length = size * this.#width;
    }
  }

  heapify(): void {
    heapifyBySwaps(this);
  }

  clone(): TupleStore<T> {
    const clone = new TupleStore<T>(this.ordering, 0, this.#length);
    clone.size = this.size;
    clone.#items = this.#items.slice();
    clone.#cells = this.#cells.slice();
    return clone;
  }

  /** Takes the hole down to a leaf of the first `size` slots, and gives that leaf. */
  #sinkHole(hole: number, size: number): number {
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) child += this.precedes(child + 1, child);
      this.#move(hole, child);
      hole = child;
    }
    return hole;
  }

  /** Takes the item in a slot up past every parent that comes later. */
  #siftUp(slot: number): void {
    for (; slot > 0 && this.precedes(slot, (slot - 1) >> 1); slot = (slot - 1) >> 1) {
      this.swap(slot, (slot - 1) >> 1);
    }
  }

  #move(to: number, from: number): void {
    const cells = this.#cells;
    const width = this.#width;
    this.#items[to] = this.#items[from]!;
    for (let i = 0; i < width; i++) cells[to * width + i] = cells[from * width + i]!;
  }
}
