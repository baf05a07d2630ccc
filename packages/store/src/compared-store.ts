import { toVerdict, type Comparator, type Ordering } from '../../order/src/index.js';
import { indexIn, isOversized, itemColumn, release } from './columns.js';
import { heapifyBySwaps } from './heapify.js';
import { ancestorOf, depthOf, leftOf, parentOf } from './slots.js';
import type { Store } from './store.js';

/**
 * Up to this size the items are in the cache, and picking a child by arithmetic beats a branch that
 * is mispredicted half the time. Past it, the branch wins: a guess starts the next load early.
 */
export const CACHED = 8192;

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
    return +(toVerdict(compare(this.#items[a], this.#items[b])) < 0);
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
    this.truncate(last);
  }

  append(item: T): void {
    this.#items[this.size++] = item;
  }

  swap(a: number, b: number): void {
    const items = this.#items;
    const item = items[a]!;
    items[a] = items[b]!;
    items[b] = item;
  }

  truncate(size: number): void {
    release(this.#items, size, this.size);
    this.size = size;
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
    while (place > hole && toVerdict(compare(item, items[place])) < 0) place = parentOf(place);
    if (place === hole) {
      this.#siftUp(hole, item);
      return;
    }

    for (let levels = depthOf(place) - depthOf(hole); levels > 0; levels--) {
      const child = ancestorOf(place, levels - 1);
      items[hole] = items[child]!;
      hole = child;
    }
    items[place] = item;
  }

  /** Fills a hole with an item that belongs there or above. */
  #siftUp(hole: number, item: T): void {
    const items = this.#items;
    const compare = this.ordering.comparator as Comparator;
    let place = hole;
    while (place > 0 && toVerdict(compare(item, items[parentOf(place)])) < 0) {
      place = parentOf(place);
    }

    for (; hole > place; hole = parentOf(hole)) items[hole] = items[parentOf(hole)]!;
    items[place] = item;
  }

  /** Follows the earlier children down to a leaf of the first `size` slots. */
  #leafUnder(slot: number, size: number): number {
    const items = this.#items;
    const compare = this.ordering.comparator as Comparator;
    let left = leftOf(slot);
    for (; left + 1 < size; left = leftOf(slot)) {
      const verdict = toVerdict(compare(items[left + 1], items[left]));
      if (size < CACHED) slot = left + +(verdict < 0);
      else slot = verdict < 0 ? left + 1 : left;
    }
    return left < size ? left : slot;
  }
}
