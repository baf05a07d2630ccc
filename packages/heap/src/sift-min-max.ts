// A min-max heap in a row of slots (Atkinson, Sack, Santoro and Strothotte, 1986). The invariant: a
// slot on an even level is the first of its subtree, and a slot on an odd level is the last.
import type { Slots } from './slots.js';

/** Makes a min-max heap of slots in any order, in O(n). */
export function heapifyMinMax<E>(slots: Slots<E>): void {
  for (let slot = (slots.size >> 1) - 1; slot >= 0; slot--) siftDown(slots, slot, slots.size, []);
}

/** The slot that comes last among the first `size`. */
export function maxSlot<E>(slots: Slots<E>, size: number): number {
  return size < 3 ? size - 1 : slots.compare(2, 1) > 0 ? 2 : 1;
}

/** Takes the slot that was just appended into the heap. A throw leaves every slot as it was. */
export function settleLastMinMax<E>(slots: Slots<E>): void {
  atomically(slots, (swaps) => siftUp(slots, slots.size - 1, swaps));
}

/**
 * Removes the min or the max slot, and fills the hole from the last one, which may have just been
 * appended. A throw leaves every slot as it was.
 */
export function removeEnd<E>(slots: Slots<E>, slot: number): void {
  const last = slots.size - 1;
  if (slot < last) {
    atomically(slots, (swaps) => {
      swap(slots, slot, last, swaps);
      if (slot > 0 && slots.compare(slot, 0) < 0) swap(slots, slot, 0, swaps);
      siftDown(slots, slot, last, swaps);
    });
  }
  slots.dropLast();
}

/** The slots that may come next once `slot` has come. A max comes after all that is below it. */
export function successorsMinMax(slot: number): number[] {
  if (direction(slot) < 0) return [];
  return [2 * slot + 1, 2 * slot + 2, 4 * slot + 3, 4 * slot + 4, 4 * slot + 5, 4 * slot + 6];
}

/** 1 on a min level and -1 on a max level. Times a comparison, it lets one loop serve both. */
function direction(slot: number): number {
  return Math.clz32(slot + 1) & 1 ? 1 : -1;
}

function siftUp<E>(slots: Slots<E>, slot: number, swaps: number[]): void {
  const parent = (slot - 1) >> 1;
  if (slot > 0 && slots.compare(slot, parent) * direction(parent) < 0) {
    swap(slots, slot, parent, swaps);
    slot = parent;
  }
  const sign = direction(slot);
  while (slot > 2) {
    const grandparent = (slot - 3) >> 2;
    if (slots.compare(slot, grandparent) * sign >= 0) return;
    swap(slots, slot, grandparent, swaps);
    slot = grandparent;
  }
}

function siftDown<E>(slots: Slots<E>, slot: number, size: number, swaps: number[]): void {
  const sign = direction(slot);
  for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
    // The extreme is a leaf of the two levels below: a grandchild, or a child that has no children.
    const grandchild = 2 * child + 1;
    let best = grandchild < size ? grandchild : child;
    for (let other = grandchild + 1; other < grandchild + 4 && other < size; other++) {
      if (slots.compare(other, best) * sign < 0) best = other;
    }
    const isLeaf = child + 1 < size && grandchild + 2 >= size;
    if (isLeaf && slots.compare(child + 1, best) * sign < 0) best = child + 1;

    if (slots.compare(best, slot) * sign >= 0) return;
    swap(slots, slot, best, swaps);
    if (best < grandchild) return;
    const parent = (best - 1) >> 1;
    if (slots.compare(parent, best) * sign < 0) swap(slots, parent, best, swaps);
    slot = best;
  }
}

/** Runs a sift, and takes back its swaps if it throws. */
function atomically<E>(slots: Slots<E>, sift: (swaps: number[]) => void): void {
  const swaps: number[] = [];
  try {
    sift(swaps);
  } catch (error) {
    while (swaps.length > 0) swap(slots, swaps.pop()!, swaps.pop()!, []);
    throw error;
  }
}

function swap<E>({ entries, ranks }: Slots<E>, a: number, b: number, swaps: number[]): void {
  const entry = entries[a]!;
  entries[a] = entries[b]!;
  entries[b] = entry;
  if (ranks) {
    const rank = ranks[a]!;
    ranks[a] = ranks[b]!;
    ranks[b] = rank;
  }
  swaps.push(a, b);
}
