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

/** For keys that two ranks describe in full. The lower first rank wins, and then the lower second. */
export class PairStore<T> implements Store<T> {
  size = 0;
  #items: T[];
  #firsts: number[];
  #seconds: number[];
  readonly #pairing: Pairing;

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
    pairing: Pairing,
  ) {
    this.#items = itemColumn(capacity);
    this.#firsts = numberColumn(capacity);
    this.#seconds = numberColumn(capacity);
    this.#pairing = pairing;
  }

  fits(key: unknown): boolean {
    return this.#pairing.fits(key);
  }

  itemAt(slot: number): T {
    return this.#items[slot]!;
  }

  keyAt(slot: number): unknown {
    return this.#pairing.key(this.#firsts[slot]!, this.#seconds[slot]!, this.ordering.sign);
  }

  ageAt(slot: number): number {
    return this.#seconds[slot]!;
  }

  slotOf(item: T, start: number): number {
    return indexIn(this.#items, item, start, this.size);
  }

  precedes(a: number, b: number): number {
    return pairPrecedes(this.#firsts, this.#seconds, a, b);
  }

  keyPrecedes(key: unknown, slot: number): number {
    const { sign } = this.ordering;
    const first = this.#pairing.first(key, sign);
    if (first !== this.#firsts[slot]) return +(first < this.#firsts[slot]!);
    return +(this.#pairing.second(key, sign, Infinity) < this.#seconds[slot]!);
  }

  push(item: T, key: unknown, age: number): void {
    const { sign } = this.ordering;
    const pairing = this.#pairing;
    this.#siftUp(this.size++, item, pairing.first(key, sign), pairing.second(key, sign, age));
  }

  replace(slot: number, item: T, key: unknown, age: number): void {
    const { sign } = this.ordering;
    const pairing = this.#pairing;
    const hole = this.#sinkHole(slot, this.size);
    this.#siftUp(hole, item, pairing.first(key, sign), pairing.second(key, sign, age));
  }

  remove(slot: number): void {
    const last = this.size - 1;
    const hole = this.#sinkHole(slot, last);
    this.#siftUp(hole, this.#items[last]!, this.#firsts[last]!, this.#seconds[last]!);
    this.removeLast();
  }

  append(item: T, key: unknown, age: number): void {
    const { sign } = this.ordering;
    const pairing = this.#pairing;
    this.#put(this.size++, item, pairing.first(key, sign), pairing.second(key, sign, age));
  }

  setItem(slot: number, item: T): void {
    this.#items[slot] = item;
  }

  swap(a: number, b: number): void {
    const item = this.#items[a]!;
    const first = this.#firsts[a]!;
    const second = this.#seconds[a]!;
    this.#put(a, this.#items[b]!, this.#firsts[b]!, this.#seconds[b]!);
    this.#put(b, item, first, second);
  }

  removeLast(): void {
    const size = --this.size;
    this.#items[size] = undefined as T;
    if (isOversized(this.#items.length, size)) {
      this.#items.length = this.#firsts.length = this.#seconds.length = size;
    }
  }

  heapify(): void {
    heapifyBySwaps(this);
  }

  clone(): PairStore<T> {
    const clone = new PairStore<T>(this.ordering, 0, this.#pairing);
    clone.size = this.size;
    clone.#items = this.#items.slice();
    clone.#firsts = this.#firsts.slice();
    clone.#seconds = this.#seconds.slice();
    return clone;
  }

  /** Takes the hole down to a leaf of the first `size` slots, and gives that leaf. */
  #sinkHole(hole: number, size: number): number {
    const items = this.#items;
    const firsts = this.#firsts;
    const seconds = this.#seconds;
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) child += pairPrecedes(firsts, seconds, child + 1, child);
      items[hole] = items[child]!;
      firsts[hole] = firsts[child]!;
      seconds[hole] = seconds[child]!;
      hole = child;
    }
    return hole;
  }

  /** Takes the hole up past every parent that comes later, and puts the item in it. */
  #siftUp(hole: number, item: T, first: number, second: number): void {
    const items = this.#items;
    const firsts = this.#firsts;
    const seconds = this.#seconds;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (first > firsts[parent]!) break;
      if (first === firsts[parent] && second >= seconds[parent]!) break;
      items[hole] = items[parent]!;
      firsts[hole] = firsts[parent]!;
      seconds[hole] = seconds[parent]!;
      hole = parent;
    }
    items[hole] = item;
    firsts[hole] = first;
    seconds[hole] = second;
  }

  #put(slot: number, item: T, first: number, second: number): void {
    this.#items[slot] = item;
    this.#firsts[slot] = first;
    this.#seconds[slot] = second;
  }
}

/** 1 if slot `a` comes before slot `b`, and else 0. Ties would make a branch unpredictable. */
function pairPrecedes(firsts: number[], seconds: number[], a: number, b: number): number {
  const first = firsts[a]!;
  const other = firsts[b]!;
  return +(first < other) | (+(first <= other) & +(seconds[a]! < seconds[b]!));
}
