import { isNumber, type Ordering } from '../../order/src/index.js';
import { Lane, numberColumn } from './lane.js';

/**
 * The lane for keys that two numbers describe in full: a pair of numbers or, in a stable order, a
 * number and its age. No record is made for an item, and no copy of a pair.
 */
export class PairLane<T> extends Lane<T> {
  declare entries: unknown[];
  declare ranks: number[];
  declare minors: number[];

  constructor(ordering: Ordering<unknown>) {
    super(ordering);
    this.ranks = numberColumn();
    this.minors = numberColumn();
  }

  insert(item: T, key: unknown, age: number, _owner: unknown, ceiling: number): boolean {
    const { sign, stable } = this.ordering;
    let rank = key;
    let minor: unknown = age;
    if (!stable) {
      if (!Array.isArray(key) || key.length !== 2) return false;
      rank = key[0];
      minor = key[1];
    }
    if (!isNumber(rank) || !isNumber(minor)) return false;
    this.entries[++this.size] = item;
    this.ranks[this.size] = rank * sign;
    this.minors[this.size] = stable ? minor : minor * sign;
    return this.lift(ceiling);
  }

  /** It has no branch, which ties would make unpredictable. */
  precedes(a: number, b: number): number {
    const { ranks, minors } = this;
    return +(ranks[a]! < ranks[b]!) | (+(ranks[a]! <= ranks[b]!) & +(minors[a]! < minors[b]!));
  }

  move(to: number, from: number): void {
    this.entries[to] = this.entries[from];
    this.ranks[to] = this.ranks[from]!;
    this.minors[to] = this.minors[from]!;
  }

  keyAt(slot: number): unknown {
    const { sign, stable } = this.ordering;
    const first = this.ranks[slot]! * sign;
    return stable ? first : [first, this.minors[slot]! * sign];
  }
}
