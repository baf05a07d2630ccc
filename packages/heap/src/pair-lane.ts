import { isNumber, type Ordering } from '../../order/src/index.js';
import { Lane, numberColumn } from './lane.js';
import { CACHED } from './sift-compared.js';

/**
 * The lane for keys that two numbers describe in full: a pair of numbers or, in a stable order, a
 * number and its age. No record is made for an item, and no copy of a pair.
 */
export class PairLane<T> extends Lane<T> {
  declare entries: unknown[];
  declare ranks: number[];
  declare minors: number[];
  /** Never read. It is here so that the compiler keeps the loads that go into it. */
  declare prefetched: number;

  constructor(ordering: Ordering<unknown>) {
    super(ordering);
    this.ranks = numberColumn();
    this.minors = numberColumn();
    this.prefetched = 0.5;
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- KeyLane needs it
  insert(item: T, key: unknown, age: number, ceiling: number, _owner?: unknown): boolean {
    const { sign, stable } = this.ordering;
    let rank = key;
    let minor: unknown = age * sign;
    if (!stable) {
      if (!Array.isArray(key) || key.length !== 2) return false;
      rank = key[0];
      minor = key[1];
    }
    if (!isNumber(rank) || !isNumber(minor)) return false;
    put(this, this.size, rank * sign, minor * sign, item);
    lift(this, this.size++, ceiling);
    return true;
  }

  sift(start: number, ceiling: number, size: number, from: number): void {
    const { ranks, minors, entries } = this;
    const rank = ranks[from]!;
    const minor = minors[from]!;
    const entry = entries[from];
    const oldRank = ranks[start]!;
    const oldMinor = minors[start]!;
    const oldEntry = entries[start];
    const reach = size > CACHED ? size : 0;
    let hole = start;
    try {
      for (let child = (hole << 1) + 1; child < size; child = (hole << 1) + 1) {
        // Without branches the processor cannot guess ahead, so load what comes two levels on. That
        // saves a sixth of the time at 100,000 items.
        const ahead = (child << 2) + 3;
        if (ahead < reach) this.prefetched = ranks[ahead]! + minors[ahead]!;
        if (child + 1 < size) child += this.precedes(child + 1, child);
        ranks[hole] = ranks[child]!;
        minors[hole] = minors[child]!;
        entries[hole] = entries[child];
        hole = child;
      }
      put(this, hole, rank, minor, entry);
      lift(this, hole, ceiling);
    } catch (error) {
      put(this, hole, oldRank, oldMinor, oldEntry);
      raise(this, hole, start);
      throw error;
    }
  }

  /** It has no branch, which ties would make unpredictable. */
  precedes(a: number, b: number): number {
    const { ranks, minors } = this;
    return +(ranks[a]! < ranks[b]!) | (+(ranks[a]! <= ranks[b]!) & +(minors[a]! < minors[b]!));
  }

  keyAt(slot: number): unknown {
    const { sign, stable } = this.ordering;
    const first = this.ranks[slot]! * sign;
    return stable ? first : [first, this.minors[slot]! * sign];
  }
}

export function put<T>(
  lane: PairLane<T>,
  slot: number,
  rank: number,
  minor: number,
  entry: unknown,
): void {
  lane.ranks[slot] = rank;
  lane.minors[slot] = minor;
  lane.entries[slot] = entry;
}

/** Moves a slot up past the ancestors that it precedes. It compares before it moves. */
export function lift<T>(lane: PairLane<T>, slot: number, ceiling: number): void {
  let place = slot;
  while (place > ceiling && lane.precedes(slot, (place - 1) >> 1)) place = (place - 1) >> 1;
  if (place < slot) raise(lane, slot, place);
}

/** Moves a slot up to the ancestor `place`, and each one on the way down a level. */
function raise<T>({ ranks, minors, entries }: PairLane<T>, hole: number, place: number): void {
  const rank = ranks[hole]!;
  const minor = minors[hole]!;
  const entry = entries[hole];
  while (hole > place) {
    const parent = (hole - 1) >> 1;
    ranks[hole] = ranks[parent]!;
    minors[hole] = minors[parent]!;
    entries[hole] = entries[parent];
    hole = parent;
  }
  ranks[hole] = rank;
  minors[hole] = minor;
  entries[hole] = entry;
}
