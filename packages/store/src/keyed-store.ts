import { toVerdict, type Comparator, type Ordering } from '../../order/src/index.js';
import { indexIn, isOversized, itemColumn, numberColumn, release } from './columns.js';
import { CACHED } from './compared-store.js';
import { heapifyBySwaps } from './heapify.js';
import { ancestorOf, depthOf, leftOf, parentOf } from './slots.js';
import type { Store } from './store.js';

/** For a comparator of keys, or one in a stable order. Beside each item are its key and its age. */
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
    return this.#comesBefore(this.#keys[a], this.#ages[a]!, b);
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
    this.truncate(last);
  }

  append(item: T, key: unknown, age: number): void {
    this.#put(this.size++, item, key, age);
  }

  swap(a: number, b: number): void {
    const item = this.#items[a]!;
    const key = this.#keys[a];
    const age = this.#ages[a]!;
    this.#move(a, b);
    this.#put(b, item, key, age);
  }

  truncate(size: number): void {
    release(this.#items, size, this.size);
    release(this.#keys, size, this.size);
    this.size = size;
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
    let place = this.#leafUnder(hole, size);
    while (place > hole && this.#comesBefore(key, age, place)) place = parentOf(place);
    if (place === hole) {
      this.#siftUp(hole, item, key, age);
      return;
    }

    for (let levels = depthOf(place) - depthOf(hole); levels > 0; levels--) {
      const child = ancestorOf(place, levels - 1);
      this.#move(hole, child);
      hole = child;
    }
    this.#put(place, item, key, age);
  }

  /** Fills a hole with an item that belongs there or above. */
  #siftUp(hole: number, item: T, key: unknown, age: number): void {
    let place = hole;
    while (place > 0 && this.#comesBefore(key, age, parentOf(place))) place = parentOf(place);

    for (; hole > place; hole = parentOf(hole)) this.#move(hole, parentOf(hole));
    this.#put(place, item, key, age);
  }

  /** Follows the earlier children down to a leaf of the first `size` slots. */
  #leafUnder(slot: number, size: number): number {
    let left = leftOf(slot);
    for (; left + 1 < size; left = leftOf(slot)) {
      const turn = this.precedes(left + 1, left);
      if (size < CACHED) slot = left + turn;
      else slot = turn ? left + 1 : left;
    }
    return left < size ? left : slot;
  }

  /** As `precedes`, for a key that need not be in a slot. */
  #comesBefore(key: unknown, age: number, slot: number): number {
    const { comparator, stable } = this.ordering;
    const verdict = toVerdict((comparator as Comparator)(key, this.#keys[slot]));
    const winsTie = stable ? +(age < this.#ages[slot]!) : 0;
    return +(verdict < 0) | (+!(verdict > 0) & winsTie);
  }

  #move(to: number, from: number): void {
    this.#put(to, this.#items[from]!, this.#keys[from], this.#ages[from]!);
  }

  #put(slot: number, item: T, key: unknown, age: number): void {
    this.#items[slot] = item;
    this.#keys[slot] = key;
    this.#ages[slot] = age;
  }
}
