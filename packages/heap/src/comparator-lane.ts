import { checkVerdict, type Comparator } from '../../order/src/index.js';
import { Lane } from './lane.js';

/**
 * Up to this size the items are in the cache, and picking a child by arithmetic beats a branch that
 * is mispredicted half the time. Past it, the branch wins: a guess starts the next load early.
 */
export const CACHED = 8192;

/** The lane for a comparator of items, with ties in any order: the items, and nothing else. */
export class ComparatorLane<T> extends Lane<T> {
  declare entries: unknown[];

  insert(item: T, _key: unknown, _age: number, _owner: unknown, ceiling: number): true {
    this.entries[++this.size] = item;
    return this.lift(ceiling);
  }

  precedes(a: number, b: number): number {
    const { comparator } = this.ordering;
    const answer = (comparator as Comparator)(this.entries[a], this.entries[b]);
    // A number needs no check here, as `NaN` is not below 0. That saves a twelfth of a push and pop.
    const verdict = typeof answer === 'number' ? answer : checkVerdict(answer);
    // The same answer either way: by arithmetic, or by a branch.
    return this.size < CACHED ? +(verdict < 0) : verdict < 0 ? 1 : 0;
  }

  move(to: number, from: number): void {
    this.entries[to] = this.entries[from];
  }

  keyAt(slot: number): unknown {
    return this.entries[slot];
  }
}
