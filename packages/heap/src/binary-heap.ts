// A binary heap in a row of slots. The invariant: slot k comes no later than 2k + 1 and 2k + 2.
// If a comparison throws, `settleLast` and `removeSlot` leave every slot as it was.
import type { Compare } from '../../order/src/index.js';
import { siftDownCompared, siftUpCompared } from './sift-compared.js';
import { siftDownRanked, siftUpRanked } from './sift-ranked.js';
import type { Slots } from './slots.js';

/** Makes a heap of slots in any order, in O(n). A throw may leave them half done: use a copy. */
export function heapify<E>(slots: Slots<E>): void {
  const { size } = slots;
  for (let slot = (size >> 1) - 1; slot >= 0; slot--) siftDown(slots, slot, size, slot);
}

/** Takes the slot that was just appended into the heap. */
export function settleLast<E>(slots: Slots<E>): void {
  siftUp(slots, slots.size - 1, slots.size - 1);
}

/**
 * Removes a slot, and fills the hole from the last one. The last one may have just been appended,
 * which makes this a replacement.
 */
export function removeSlot<E>(slots: Slots<E>, slot: number): void {
  const last = slots.size - 1;
  if (slot < last) {
    if (slot > 0 && slots.compare(last, (slot - 1) >> 1) < 0) siftUp(slots, slot, last);
    else siftDown(slots, slot, last, last);
  }
  slots.dropLast();
}

/** The slots that may come next once `slot` has come. */
export function children(slot: number): number[] {
  return [2 * slot + 1, 2 * slot + 2];
}

function siftUp<E>(slots: Slots<E>, hole: number, from: number): void {
  if (slots.ranked) siftUpRanked(slots, hole, from);
  else siftUpCompared(slots.entries, hole, slots.at(from), slots.tie as Compare<E>);
}

function siftDown<E>(slots: Slots<E>, top: number, size: number, from: number): void {
  if (slots.ranked) siftDownRanked(slots, top, size, from);
  else siftDownCompared(slots.entries, top, size, slots.at(from), slots.tie as Compare<E>);
}
