// A store's columns are plain arrays, which V8 makes and grows far more cheaply than typed ones.
// The first value tells it for good whether the column holds unboxed doubles. A short column is
// written out, because V8 checks every read from a `new Array(n)` for a hole.

/** How many slots a store starts with, unless it is told how many it needs. */
export const FIRST_CAPACITY = 8;

/** A column may have this many spare cells, so that a small heap that is refilled need not regrow. */
const SPARE = 1024;

const NONE = undefined;

/** V8 would make a longer new array a hash table. */
const MAX_CAPACITY = 2 ** 25;

/** A column of any values. A cell that is not in use holds nothing. */
export function itemColumn<T>(capacity: number): T[] {
  if (capacity <= FIRST_CAPACITY) return [NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE] as T[];
  const column = new Array<T>(Math.min(capacity, MAX_CAPACITY));
  column[0] = NONE as T;
  return column;
}

/**
 * A column of doubles. V8 grows a full array by half. This one starts a little longer, so that it
 * never has that much to spare when the items do, and an item stays within 24 bytes.
 */
export function numberColumn(capacity: number): number[] {
  if (capacity <= 2 * FIRST_CAPACITY) return [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  const column = new Array<number>(Math.min(capacity + (capacity >> 4) + 8, MAX_CAPACITY));
  column[0] = 0.5;
  return column;
}

/** Whether a column is so much longer than its `used` cells that it should be cut back. */
export function isOversized(length: number, used: number): boolean {
  return length > 8 * used + SPARE;
}

/** The first cell from `start` up to `end` that holds `item`, matched as in a `Set`, or -1. */
export function indexIn<T>(column: T[], item: T, start: number, end: number): number {
  // The engine's own search is far faster, but it misses NaN.
  const cell =
    item === item
      ? column.indexOf(item, start)
      : column.findIndex((other, cell) => cell >= start && other !== other);
  return cell < end ? cell : -1;
}

/** Whether two values match as they do in a `Set`. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
