import { type Comparator } from '../../order/src/index.js';
import { Lane } from './lane.js';
import { liftCompared, siftCompared } from './sift-compared.js';

/** The lane for a comparator of items, with ties in any order: the items, and nothing else. */
export class ComparatorLane<T> extends Lane<T> {
  declare entries: unknown[];

  insert(item: T, _key: unknown, _age: number, ceiling: number): true {
    liftCompared(this.entries, this.size, ceiling, item, this.ordering.comparator as Comparator);
    this.size++;
    return true;
  }

  sift(start: number, ceiling: number, size: number, from: number): void {
    const { entries, ordering } = this;
    siftCompared(entries, start, ceiling, size, entries[from], ordering.comparator as Comparator);
  }

  precedes(a: number, b: number): number {
    return +(this.ordering.compare(this.entries[a], this.entries[b]) < 0);
  }

  keyAt(slot: number): unknown {
    return this.entries[slot];
  }
}
