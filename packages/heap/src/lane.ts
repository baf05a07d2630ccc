import type { Ordering } from '../../order/src/index.js';

/** A lane keeps this many spare slots, so that a small heap that is refilled need not regrow. */
const SPARE = 1024;

/**
 * The storage under every collection: a row of slots, each with an item and its cached key. A lane
 * suits one sort of key, and keeps it in the lightest columns that can order it. The columns are
 * plain arrays, which V8 keeps unboxed and grows far more cheaply than typed ones.
 *
 * The items are in slots 1 to `size`, and slot 0 holds one for a moment while others move. A method
 * that throws, as a comparator may, leaves every slot as it was.
 *
 * The methods keep a binary heap: slot k comes no later than slots 2k and 2k + 1. A min-max or 4-ary
 * heap has a sift of its own, and inserts and takes only the last slot.
 */
export abstract class Lane<T> {
  declare size: number;
  declare readonly ordering: Ordering<unknown>;
  /**
   * The items, or records of them. A slot that is not in use holds `undefined`. Only a `NumberLane`
   * of bare numbers has no such column.
   */
  declare entries: unknown[] | undefined;
  /** The lower rank comes first. */
  declare ranks?: number[];
  /** Among equal ranks, the lower minor comes first. */
  declare minors?: number[];

  constructor(ordering: Ordering<unknown>) {
    this.size = 0;
    this.ordering = ordering;
    // A column that starts with `undefined`, or with a fraction, never changes its kind in V8.
    // prettier-ignore
    this.entries = [undefined, undefined, undefined, undefined, undefined, undefined, undefined, undefined];
  }

  /**
   * Adds an item in a new last slot, and lifts it from there. Returns false, having done nothing,
   * if the key needs a wider lane.
   *
   * @param age - What a stable order breaks ties by.
   * @param owner - What an error about the key should name.
   * @param ceiling - The highest slot that it may reach: 1 to push it, `size + 1` to leave it last.
   */
  abstract insert(item: T, key: unknown, age: number, owner: unknown, ceiling: number): boolean;

  /** Whether slot `a` comes strictly before slot `b`: 1 or 0, so that it can be added to a slot. */
  abstract precedes(a: number, b: number): number;

  /** Copies a slot over another, in every column. */
  abstract move(to: number, from: number): void;

  abstract keyAt(slot: number): unknown;

  itemAt(slot: number): T {
    return this.entries![slot] as T;
  }

  /** What a stable order breaks ties by. In any other it means nothing. */
  ageAt(slot: number): number {
    return this.minors?.[slot] ?? 0;
  }

  /**
   * Removes and returns the item in a slot, and fills the hole from the last one. If that one is a
   * newcomer, which was left last, this is a replacement.
   */
  take(slot: number): T {
    const { entries, size } = this;
    const item = this.itemAt(slot);
    if (slot < size) this.sift(slot, 1, size - 1, size);
    if (entries !== undefined) entries[size] = undefined;
    if ((entries ?? this.ranks!).length > --this.size * 8 + SPARE) shrink(this);
    return item;
  }

  /** Undoes the latest `insert`, if it has left an item last and the lane larger than `size`. */
  retract(size: number): void {
    if (this.size > size) this.take(this.size);
  }

  /**
   * Fills the hole at `start` with a copy of slot `from`, which may end up below the hole among the
   * first `size` slots, or above it as high as `ceiling`.
   *
   * It goes bottom-up, as CPython does: the hole sinks to a leaf along the smaller children, and
   * climbs back to the item's place. That is usually near the leaf, so this takes about half the
   * comparisons of testing the item at each level on the way down.
   */
  sift(start: number, ceiling: number, size: number, from: number): void {
    let hole = start;
    // Slot 0 keeps what the hole held: to put back on a throw, or because that is what moves.
    this.move(0, start);
    if (from === start) from = 0;
    try {
      for (let child = hole << 1; child <= size; child = hole << 1) {
        if (child < size) child += this.precedes(child + 1, child);
        this.move(hole, child);
        hole = child;
      }
      for (; hole > ceiling && this.precedes(from, hole >> 1); hole >>= 1)
        this.move(hole, hole >> 1);
    } catch (error) {
      // The hole retraces its steps, up or down, and gets back what it held.
      for (; hole > start; hole >>= 1) this.move(hole, hole >> 1);
      while (hole < start) {
        let child = start;
        while (child >> 1 > hole) child >>= 1;
        this.move(hole, child);
        hole = child;
      }
      from = 0;
      throw error;
    } finally {
      this.move(hole, from);
      this.entries![0] = undefined;
    }
  }

  /** Lifts the newcomer in the last slot. If that throws, the newcomer goes. */
  protected lift(ceiling: number): true {
    const { size } = this;
    try {
      if (size > ceiling) this.sift(size, ceiling, size, size);
    } catch (error) {
      this.retract(size - 1);
      throw error;
    }
    return true;
  }
}

/** Makes a heap of slots in any order, in O(n). A throw leaves them half done: use a copy. */
export function heapifyLane<T>(lane: Lane<T>): void {
  for (let slot = lane.size >> 1; slot > 0; slot--) lane.sift(slot, slot, lane.size, slot);
}

function shrink<T>(lane: Lane<T>): void {
  for (const column of [lane.entries, lane.ranks, lane.minors])
    if (column) column.length = lane.size + 1;
}

/**
 * V8 grows a full array by half. This one starts longer than `entries`, so that the two never have
 * that much to spare at once, and an item with a numeric key stays within 24 bytes.
 */
export function numberColumn(): number[] {
  return [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}
