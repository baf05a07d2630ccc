import { toVerdict, type Comparator, type Ordering } from '../../order/src/index.js';
import { indexIn, isOversized, itemColumn } from './columns.js';
import { heapifyBySwaps } from './heapify.js';
import type { Store } from './store.js';

/**
 * Up to this many items, picking a child by arithmetic beats a branch that is mispredicted half the
 * time. Past it, memory is slow and the branch wins: a guess starts the next load early.
 */
export const FITS_CPU_CACHE = 8192;

/** For a comparator of items, with ties in any order. It holds the items, and nothing else. */
export class ComparedStore<T> implements Store<T> {
  size = 0;
  #items: T[];

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
  ) {
    this.#items = itemColumn(capacity);
  }

  fits(): boolean {
    return true;
  }

  itemAt(slot: number): T {
    return this.#items[slot]!;
  }

  keyAt(slot: number): T {
    return this.itemAt(slot);
  }

  ageAt(): number {
    return 0;
  }

  slotOf(item: T, start: number): number {
    return indexIn(this.#items, item, start, this.size);
  }

  precedes(a: number, b: number): number {
    const compare = this.ordering.comparator as Comparator;
    return comesFirst(compare(this.#items[a], this.#items[b]));
  }

  keyPrecedes(key: unknown, slot: number): number {
    return +(this.ordering.compare(key, this.keyAt(slot)) < 0);
  }

  push(item: T): void {
    this.#siftUp(this.size, item);
    this.size++;
  }

  replace(slot: number, item: T): void {
    this.#fill(slot, item, this.size);
  }

  remove(slot: number): void {
    const last = this.size - 1;
    if (slot < last) this.#fill(slot, this.#items[last]!, last);
    this.removeLast();
  }

  append(item: T): void {
    this.#items[this.size++] = item;
  }

  setItem(slot: number, item: T): void {
    this.#items[slot] = item;
  }

  swap(a: number, b: number): void {
    const items = this.#items;
    const item = items[a]!;
    items[a] = items[b]!;
    items[b] = item;
  }

  removeLast(): void {
    const size = --this.size;
    this.#items[size] = undefined as T;
    if (isOversized(this.#items.length, size)) this.#items.length = size;
  }

  heapify(): void {
    heapifyBySwaps(this);
  }

  clone(): ComparedStore<T> {
    const clone = new ComparedStore<T>(this.ordering, 0);
    clone.size = this.size;
    clone.#items = this.#items.slice();
    return clone;
  }

  /** Fills a hole with an item that may belong below it, among the first `size` slots, or above. */
  #fill(hole: number, item: T, size: number): void {
    const items = this.#items;
    const compare = this.ordering.comparator as Comparator;
    let place = this.#leafUnder(hole, size);
    while (place > hole && comesFirst(compare(item, items[place]))) place = (place - 1) >> 1;
    if (place === hole) {
      this.#siftUp(hole, item);
      return;
    }

    // The item takes its place, and each that it displaces takes its parent's.
    for (; place >= hole; place = (place - 1) >> 1) {
      const displaced = items[place]!;
      items[place] = item;
      item = displaced;
    }
  }

  /** Fills a hole with an item that belongs there or above. */
  #siftUp(hole: number, item: T): void {
    const items = this.#items;
    const compare = this.ordering.comparator as Comparator;
    let place = hole;
    while (place > 0 && comesFirst(compare(item, items[(place - 1) >> 1]))) {
      place = (place - 1) >> 1;
    }

    for (; hole > place; hole = (hole - 1) >> 1) items[hole] = items[(hole - 1) >> 1]!;
    items[place] = item;
  }

  /** Follows the earlier children down to a leaf of the first `size` slots. */
  #leafUnder(slot: number, size: number): number {
    const items = this.#items;
    const compare = this.ordering.comparator as Comparator;
    const isSmall = size < FITS_CPU_CACHE;
    let left = 2 * slot + 1;
    for (; left + 1 < size; left = 2 * slot + 1) {
      const turn = comesFirst(compare(items[left + 1], items[left]));
      if (isSmall) slot = left + turn;
      else slot = turn ? left + 1 : left;
    }
    return left < size ? left : slot;
  }
}

/** 1 if the comparator's answer puts the item that it got first before the other, and else 0. */
function comesFirst(answer: unknown): number {
  // A call to another module would keep V8 from lifting its checks out of the loop.
  return +((typeof answer === 'number' ? answer : toVerdict(answer)) < 0);
}
