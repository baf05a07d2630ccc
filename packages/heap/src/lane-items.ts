import type { Lane } from './lane.js';

/** The items of the first `count` slots, in a new array. */
export function itemsOf<T>(lane: Lane<T>, count = lane.size): T[] {
  const items: T[] = [];
  for (let slot = 1; slot <= lane.size && slot <= count; slot++) items.push(lane.itemAt(slot));
  return items;
}

/** The first slot from `start` on that holds `item`, matched as a `Set` would, or 0. */
export function find<T>(lane: Lane<T>, item: T, start = 1): number {
  // The engine's own search is far faster. But it misses NaN, sees the spare slots, and needs a
  // column of the items themselves, not of records.
  if (item && lane.size > 0 && lane.entries?.[1] === lane.itemAt(1)) {
    return Math.max(lane.entries.indexOf(item, start), 0);
  }
  for (; start <= lane.size; start++) if (isSame(lane.itemAt(start), item)) return start;
  return 0;
}

/** The slot of the first item to pop among those that pass `test`, or 0. */
export function findFirst<T>(lane: Lane<T>, test: (item: T) => boolean): number {
  let first = 0;
  for (let slot = 1; slot <= lane.size; slot++) {
    if (test(lane.itemAt(slot)) && (first === 0 || lane.precedes(slot, first))) first = slot;
  }
  return first;
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
