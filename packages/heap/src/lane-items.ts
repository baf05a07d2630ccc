import type { Lane } from './lane.js';

/** The items of the first `count` slots, in a new array. */
export function itemsOf<T>(lane: Lane<T>, count = lane.size): T[] {
  return Array.from({ length: Math.min(count, lane.size) }, (_, slot) => lane.itemAt(slot));
}

/** The first slot from `start` on that holds `item`, matched as a `Set` would, or -1. */
export function find<T>(lane: Lane<T>, item: T, start = 0): number {
  const { entries } = lane;
  // The engine's own search is far faster. But it misses NaN, sees the spare slots, and needs a
  // column of the items themselves, not of records.
  const isPlain = item && lane.size > 0 && entries?.[0] === lane.itemAt(0);
  if (entries && isPlain) return entries.indexOf(item, start);
  for (; start < lane.size; start++) if (isSame(lane.itemAt(start), item)) return start;
  return -1;
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
