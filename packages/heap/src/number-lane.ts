import { isNumber, itself, type Ordering } from '../../order/src/index.js';
import { itemsOf } from './lane-items.js';
import { Lane, numberColumn } from './lane.js';

/**
 * The lane for numbers and dates, with ties in any order: one rank beside each item. While the
 * items are bare numbers it has no column for them, which would box each: the ranks give them back.
 *
 * Numbers cannot throw, so it has a sift of its own, with nothing to undo. At 1,000 items that saves
 * a quarter of a push and pop, and a third in a process that uses other lanes too.
 */
export class NumberLane<T> extends Lane<T> {
  declare ranks: number[];

  constructor(ordering: Ordering<unknown>) {
    super(ordering);
    this.ranks = numberColumn();
    if (ordering.key === itself) this.entries = undefined;
  }

  insert(item: T, key: unknown, _age: number, _owner: unknown, ceiling: number): boolean {
    if (!isNumber(key)) return false;
    if (this.entries === undefined && item !== key) this.entries = [undefined, ...itemsOf(this)];
    lift(this.ranks, this.entries, ++this.size, ceiling, key * this.ordering.sign, item);
    return true;
  }

  precedes(a: number, b: number): number {
    return +(this.ranks[a]! < this.ranks[b]!);
  }

  move(to: number, from: number): void {
    if (this.entries !== undefined) this.entries[to] = this.entries[from];
    this.ranks[to] = this.ranks[from]!;
  }

  keyAt(slot: number): number {
    return this.ranks[slot]! * this.ordering.sign;
  }

  override itemAt(slot: number): T {
    return (this.entries === undefined ? this.keyAt(slot) : this.entries[slot]) as T;
  }

  override sift(start: number, ceiling: number, size: number, from: number): void {
    const { ranks, entries } = this;
    const rank = ranks[from]!;
    const item = entries?.[from];
    // An equal of the item that leaves can take its very slot, so all-equal input costs O(1) a pop.
    const hole = from > size && rank === ranks[start] ? start : sink(ranks, entries, start, size);
    lift(ranks, entries, hole, ceiling, rank, item);
  }
}

type Entries = unknown[] | undefined;

/** Takes the hole down to a leaf, with arithmetic for branches, which would be mispredicted. */
function sink(ranks: number[], entries: Entries, hole: number, size: number): number {
  // Two levels a step, so that six ranks load at once. Against one level a step, that saves an
  // eighth of a push and pop at 1,000 items.
  for (let first = hole << 2; first + 3 <= size; first = hole << 2) {
    let child = hole << 1;
    const turn = +(ranks[child + 1]! < ranks[child]!);
    const left = +(ranks[first + 1]! < ranks[first]!);
    const right = +(ranks[first + 3]! < ranks[first + 2]!);
    // The last term is `turn ? right : left`.
    const grandchild = first + (turn << 1) + (left ^ ((left ^ right) & turn));
    child += turn;
    ranks[hole] = ranks[child]!;
    ranks[child] = ranks[grandchild]!;
    if (entries !== undefined) {
      entries[hole] = entries[child];
      entries[child] = entries[grandchild];
    }
    hole = grandchild;
  }
  for (let child = hole << 1; child <= size; child = hole << 1) {
    child += +(ranks[child + +(child < size)]! < ranks[child]!);
    ranks[hole] = ranks[child]!;
    if (entries !== undefined) entries[hole] = entries[child];
    hole = child;
  }
  return hole;
}

/** Takes the hole up past every parent of a higher rank, and puts the item in it. */
function lift(
  ranks: number[],
  entries: Entries,
  hole: number,
  ceiling: number,
  rank: number,
  item: unknown,
): void {
  for (; hole > ceiling && rank < ranks[hole >> 1]!; hole >>= 1) {
    ranks[hole] = ranks[hole >> 1]!;
    if (entries !== undefined) entries[hole] = entries[hole >> 1];
  }
  ranks[hole] = rank;
  if (entries !== undefined) entries[hole] = item;
}
