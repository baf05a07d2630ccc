import { toVerdict, type Comparator, type Ordering } from '../../order/src/index.js';
import { indexIn, isOversized, itemColumn, numberColumn } from './columns.js';
import { FITS_CPU_CACHE } from './compared-store.js';
import { heapifyBySwaps } from './heapify.js';
import type { Store } from './store.js';

/**
 * For a comparator of keys, or one in a stable order. Beside each item are its key and its age. It
 * breaks ties by age in either case, which costs less than asking whether it must.
 */
export class KeyedStore<T> implements Store<T> {
  size = 0;
  #items: T[];
  #keys: unknown[];
  #ages: number[];

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
  ) {
    this.#items = itemColumn(capacity);
    this.#keys = itemColumn(capacity);
    this.#ages = numberColumn(capacity);
  }

  fits(): boolean {
    return true;
  }

  itemAt(slot: number): T {
    return this.#items[slot]!;
  }

  keyAt(slot: number): unknown {
    return this.#keys[slot];
  }

  ageAt(slot: number): number {
    return this.#ages[slot]!;
  }

  slotOf(item: T, start: number): number {
    return indexIn(this.#items, item, start, this.size);
  }

  precedes(a: number, b: number): number {
    const compare = this.ordering.comparator as Comparator;
    return comesFirst(compare(this.#keys[a], this.#keys[b]), this.#ages[a]!, this.#ages[b]!);
  }

  keyPrecedes(key: unknown, slot: number): number {
    return +(this.ordering.compare(key, this.keyAt(slot)) < 0);
  }

  push(item: T, key: unknown, age: number): void {
    this.#siftUp(this.size, item, key, age);
    this.size++;
  }

  replace(slot: number, item: T, key: unknown, age: number): void {
    this.#fill(slot, item, key, age, this.size);
  }

  remove(slot: number): void {
    const last = this.size - 1;
    if (slot < last)
      this.#fill(slot, this.#items[last]!, this.#keys[last], this.#ages[last]!, last);
    this.removeLast();
  }

  append(item: T, key: unknown, age: number): void {
    this.#put(this.size++, item, key, age);
  }

  setItem(slot: number, item: T): void {
    this.#items[slot] = item;
  }

  swap(a: number, b: number): void {
    const item = this.#items[a]!;
    const key = this.#keys[a];
    const age = this.#ages[a]!;
    this.#put(a, this.#items[b]!, this.#keys[b], this.#ages[b]!);
    this.#put(b, item, key, age);
  }

  removeLast(): void {
    const size = --this.size;
    this.#items[size] = undefined as T;
    this.#keys[size] = undefined;
    if (isOversized(this.#items.length, size)) {
      this.#items.length = this.#keys.length = this.#ages.length = size;
    }
  }

  heapify(): void {
    heapifyBySwaps(this);
  }

  clone(): KeyedStore<T> {
    const clone = new KeyedStore<T>(this.ordering, 0);
    clone.size = this.size;
    clone.#items = this.#items.slice();
    clone.#keys = this.#keys.slice();
    clone.#ages = this.#ages.slice();
    return clone;
  }

  /** Fills a hole with an item that may belong below it, among the first `size` slots, or above. */
  #fill(hole: number, item: T, key: unknown, age: number, size: number): void {
    const items = this.#items;
    const keys = this.#keys;
    const ages = this.#ages;
    const compare = this.ordering.comparator as Comparator;
    let place = this.#leafUnder(hole, size);
    while (place > hole && comesFirst(compare(key, keys[place]), age, ages[place]!)) {
      place = (place - 1) >> 1;
    }
    if (place === hole) {
      this.#siftUp(hole, item, key, age);
      return;
    }

    // The item takes its place, and each that it displaces takes its parent's.
    for (; place >= hole; place = (place - 1) >> 1) {
      const displaced = items[place]!;
      const itsKey = keys[place];
      const itsAge = ages[place]!;
      items[place] = item;
      keys[place] = key;
      ages[place] = age;
      item = displaced;
      key = itsKey;
      age = itsAge;
    }
  }

  /** Fills a hole with an item that belongs there or above. */
  #siftUp(hole: number, item: T, key: unknown, age: number): void {
    const items = this.#items;
    const keys = this.#keys;
    const ages = this.#ages;
    const compare = this.ordering.comparator as Comparator;
    let place = hole;
    for (; place > 0; place = (place - 1) >> 1) {
      const parent = (place - 1) >> 1;
      if (!comesFirst(compare(key, keys[parent]), age, ages[parent]!)) break;
    }

    for (let parent = (hole - 1) >> 1; hole > place; hole = parent, parent = (hole - 1) >> 1) {
      items[hole] = items[parent]!;
      keys[hole] = keys[parent];
      ages[hole] = ages[parent]!;
    }
    this.#put(place, item, key, age);
  }

  /** Follows the earlier children down to a leaf of the first `size` slots. */
  #leafUnder(slot: number, size: number): number {
    const keys = this.#keys;
    const ages = this.#ages;
    const compare = this.ordering.comparator as Comparator;
    const isSmall = size < FITS_CPU_CACHE;
    let left = 2 * slot + 1;
    for (; left + 1 < size; left = 2 * slot + 1) {
      const turn = comesFirst(compare(keys[left + 1], keys[left]), ages[left + 1]!, ages[left]!);
      if (isSmall) slot = left + turn;
      else slot = turn ? left + 1 : left;
    }
    return left < size ? left : slot;
  }

  #put(slot: number, item: T, key: unknown, age: number): void {
    this.#items[slot] = item;
    this.#keys[slot] = key;
    this.#ages[slot] = age;
  }
}

/** 1 if the comparator's answer puts an item first, or is a tie and the item is older; else 0. */
function comesFirst(answer: unknown, age: number, otherAge: number): number {
  const verdict = typeof answer === 'number' ? answer : toVerdict(answer);
  return +(verdict < 0) | (+!(verdict > 0) & +(age < otherAge));
}
