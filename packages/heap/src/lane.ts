import type { Ordering } from '../../order/src/index.js';

/** A lane keeps this many spare slots, so that a small heap that is refilled need not regrow. */
const SPARE = 1024;

/**
 * The storage under every collection: a row of slots, each with an item and its cached key. A lane
 * suits one sort of key, and keeps it in the lightest columns that can order it. The columns are
 * plain arrays, which V8 keeps unboxed and grows far more cheaply than typed ones.
 *
 * As a binary heap, slot k comes no later than slots 2k + 1 and 2k + 2. A method that throws, as a
 * comparator may, leaves every slot as it was.
 */
export abstract class Lane<T> {
  declare size: number;
  declare readonly ordering: Ordering<unknown>;
  /** The items, or records of them. Past `size` it holds `undefined`. */
  declare entries: unknown[] | undefined;
  /** The lower rank comes first. */
  declare ranks?: number[];
  /** Among equal ranks, the lower minor comes first. */
  declare minors?: number[];

  constructor(ordering: Ordering<unknown>) {
    this.size = 0;
    this.ordering = ordering;
    // A column that starts with `undefined`, or with a fraction, never changes its kind in V8.
    this.entries = [undefined];
  }

  /**
   * Adds an item in a new last slot, and lifts it from there. Returns false, having done nothing,
   * if the key needs a wider lane.
   *
   * @param age - What a stable order breaks ties by.
   * @param ceiling - The highest slot that it may reach: 0 to push it, `size` to leave it last.
   * @param owner - What an error about the key should name.
   */
  abstract insert(item: T, key: unknown, age: number, ceiling: number, owner: unknown): boolean;

  /**
   * Fills the hole at `start` with a copy of slot `from`, which may end up below the hole among the
   * first `size` slots, or above it as high as `ceiling`.
   *
   * It goes bottom-up, as CPython does: the hole sinks to a leaf along the smaller children, and the
   * item is lifted from there. Its place is usually near the leaf, so this takes about half the
   * comparisons of testing it at each level on the way down.
   */
  abstract sift(start: number, ceiling: number, size: number, from: number): void;

  /** Whether slot `a` comes strictly before slot `b`: 1 or 0, so that it can be added to a slot. */
  abstract precedes(a: number, b: number): number;

  abstract keyAt(slot: number): unknown;

  /** Removes and returns the first item. */
  pop(): T {
    return take(this, 0);
  }

  itemAt(slot: number): T {
    return this.entries![slot] as T;
  }

  /** What a stable order breaks ties by. In any other it means nothing. */
  ageAt(slot: number): number {
    return this.minors?.[slot] ?? 0;
  }

  /** Undoes the latest `insert`, if it has left an item last and the lane larger than `size`. */
  retract(size: number): void {
    truncate(this, size);
  }
}

/** Makes a heap of slots in any order, in O(n). A throw leaves them half done: use a copy. */
export function heapifyLane<T>(lane: Lane<T>): void {
  for (let slot = (lane.size >> 1) - 1; slot >= 0; slot--) lane.sift(slot, slot, lane.size, slot);
}

/**
 * Removes and returns the item in a slot, and fills the hole from the last one. If that one is a
 * newcomer, which was left last, this is a replacement.
 */
export function take<T>(lane: Lane<T>, slot: number): T {
  const item = lane.itemAt(slot);
  const last = lane.size - 1;
  if (slot < last) lane.sift(slot, 0, last, last);
  truncate(lane, last);
  return item;
}

/** Drops the slots from `size` on, and lets go of what they held. */
export function truncate<T>(lane: Lane<T>, size: number): void {
  const { entries, ranks, size: end } = lane;
  lane.size = size;
  if (shrink(lane, entries !== undefined ? entries.length : ranks!.length) || entries === undefined)
    return;
  for (let slot = size; slot < end; slot++) entries[slot] = undefined;
}

/** Cuts the columns short if most of their `capacity` is spare, and tells whether it did. */
export function shrink<T>(lane: Lane<T>, capacity: number): boolean {
  return capacity > lane.size * 8 + SPARE && cut(lane);
}

function cut<T>({ entries, ranks, minors, size }: Lane<T>): true {
  for (const column of [entries, ranks, minors]) if (column) column.length = size;
  return true;
}

export function numberColumn(): number[] {
  return [0.5, 0, 0, 0, 0, 0, 0, 0];
}
