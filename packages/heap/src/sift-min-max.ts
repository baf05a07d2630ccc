// A min-max heap in a lane (Atkinson, Sack, Santoro and Strothotte, 1986). The invariant: a slot on
// an even level is the first of its subtree, and a slot on an odd level is the last.
import type { Lane } from './lane.js';

/** Makes a min-max heap of slots in any order, in O(n). A throw leaves them half done. */
export function heapifyMinMax<T>(lane: Lane<T>): void {
  for (let slot = lane.size >> 1; slot > 0; slot--)
    sift(lane, slot, levelOf(slot), lane.size, slot);
}

/** The slot that comes last among the first `size`. */
export function maxSlot<T>(lane: Lane<T>, size: number): number {
  return size < 3 ? size : 2 + lane.precedes(2, 3);
}

/** Takes the slot that was just appended into the heap. */
export function settleMinMax<T>(lane: Lane<T>): void {
  sift(lane, lane.size, 0, 0, lane.size);
}

/** Removes a slot, and fills the hole from the last one, which may have just been appended. */
export function removeMinMax<T>(lane: Lane<T>, slot: number): void {
  const last = lane.size;
  if (slot < last) sift(lane, slot, 0, last - 1, last);
  lane.take(last);
}

/** The slots that may come next once `slot` has come. A max comes after all that is below it. */
export function successorsMinMax(slot: number): number[] {
  if (levelOf(slot) & 1) return [];
  return [2 * slot, 2 * slot + 1, 4 * slot, 4 * slot + 1, 4 * slot + 2, 4 * slot + 3];
}

/**
 * Fills the hole at `start` with slot `from`, among the first `size` slots and no higher than the
 * level `ceiling`. It moves nothing until all comparisons are done.
 *
 * A leaf and its ancestors form a sorted chain: down the even levels, then back up the odd ones. So
 * this picks the leaf whose chain can close the hole, and then inserts into that chain.
 */
function sift<T>(lane: Lane<T>, start: number, ceiling: number, size: number, from: number): void {
  const leaf = leafUnder(lane, start, size);
  const depth = levelOf(leaf);
  let hole = linkOf(levelOf(start), depth);
  // The search starts at the leaf, where most items belong, and steps over the hole.
  const middle = linkOf(depth, depth);
  let place = middle;
  for (; place > (ceiling + 1) >> 1; place--) {
    if (!lane.precedes(from, slotOf(place > hole ? place : place - 1, leaf, depth))) break;
  }
  for (; place >= middle && place < depth - (ceiling >> 1); place++) {
    if (!lane.precedes(slotOf(place < hole ? place : place + 1, leaf, depth), from)) break;
  }

  lane.move(0, from);
  for (const step = hole < place ? 1 : -1; hole !== place;) {
    lane.move(start, (start = slotOf((hole += step), leaf, depth)));
  }
  lane.move(start, 0);
  if (lane.entries !== undefined) lane.entries[0] = undefined;
}

/** Goes down to a leaf by the first of the descendants, or the last if `slot` is on an odd level. */
function leafUnder<T>(lane: Lane<T>, slot: number, size: number): number {
  const isMax = levelOf(slot) & 1;
  for (let first = 4 * slot; first + 3 <= size; first = 4 * slot) {
    const left = first + (lane.precedes(first + 1, first) ^ isMax);
    const right = first + 2 + (lane.precedes(first + 3, first + 2) ^ isMax);
    slot = left + (right - left) * (lane.precedes(right, left) ^ isMax);
  }
  // With fewer than four grandchildren, all that is left are leaves and their parents.
  let best = slot;
  for (let child = 2 * slot; child <= size && child <= 2 * slot + 1; child++) {
    const first = 2 * child <= size ? 2 * child : child;
    const last = first === child ? child : Math.min(first + 1, size);
    for (let leaf = first; leaf <= last; leaf++) {
      if (best === slot || lane.precedes(leaf, best) ^ isMax) best = leaf;
    }
  }
  return best;
}

function levelOf(slot: number): number {
  return 31 - Math.clz32(slot);
}

/** Where a level comes in the chain of a leaf that is `depth` levels down. */
function linkOf(level: number, depth: number): number {
  return level & 1 ? depth - (level >> 1) : level >> 1;
}

/** The slot at a link of a leaf's chain. */
function slotOf(link: number, leaf: number, depth: number): number {
  const level = 2 * link <= depth ? 2 * link : 2 * (depth - link) + 1;
  return leaf >> (depth - level);
}
