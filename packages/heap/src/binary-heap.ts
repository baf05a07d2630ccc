// A binary heap in a row of slots. The invariant: slot k comes no later than 2k + 1 and 2k + 2.
// If a comparison throws, `settleLast` and `removeSlot` leave every slot as it was.
import type { Compare } from '../../order/src/index.js';
import { siftCompared } from './sift-compared.js';
import { liftLast, siftRanked } from './sift-ranked.js';
import type { Slots } from './slots.js';

/** Makes a heap of slots in any order, in O(n). A throw may leave them half done: use a copy. */
export function heapify<E>(slots: Slots<E>): void {
  for (let slot = (slots.size >> 1) - 1; slot >= 0; slot--)
    sift(slots, slot, slot, slots.size, slot);
}

/** Takes the slot that was just appended into the heap. */
export function settleLast<E>(slots: Slots<E>): void {
  if (slots.tie === undefined) liftLast(slots, slots.ranks as Float64Array);
  else sift(slots, slots.size - 1, 0, 0, slots.size - 1);
}

/**
 * Removes a slot, and fills the hole from the last one. The last one may have just been appended,
 * which makes this a replacement.
 */
export function removeSlot<E>(slots: Slots<E>, slot: number): void {
  const last = slots.size - 1;
  if (slot < last) sift(slots, slot, 0, last, last);
  slots.dropLast();
}

function sift<E>(slots: Slots<E>, hole: number, ceiling: number, size: number, from: number): void {
  if (slots.ranks !== undefined) siftRanked(slots, hole, ceiling, size, from);
  else siftCompared(slots.entries, hole, ceiling, size, slots.at(from), slots.tie as Compare<E>);
}
