import { truncate, type Lane } from './lane.js';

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
