// The key lane: sifting on ranks, with `tie` asked only when two ranks are equal. The entry to be
// placed is named by its slot, `from`, because a double passed between functions may be boxed.
import type { Slots } from './slots.js';

/** Copies slot `from` to `hole`, or above it if it comes before the hole's ancestors. */
export function siftUpRanked<E>(slots: Slots<E>, hole: number, from: number): void {
  const { entries, ranks, tie } = slots;
  const rank = ranks[from]!;
  const entry = entries[from]!;

  let target = hole;
  while (target > 0) {
    const parent = (target - 1) >> 1;
    if (rank > ranks[parent]!) break;
    if (rank === ranks[parent] && (tie === undefined || tie(entry, entries[parent]!) >= 0)) break;
    target = parent;
  }
  lower(slots, hole, target);
  ranks[target] = rank;
  entries[target] = entry;
}

/**
 * Copies slot `from` to `top`, or below it among the first `size` slots, bottom-up.
 * It moves entries as it goes, and moves them back if `tie` throws.
 */
export function siftDownRanked<E>(slots: Slots<E>, top: number, size: number, from: number): void {
  const { entries, ranks, tie } = slots;
  const topRank = ranks[top]!;
  const topEntry = entries[top]!;
  const rank = ranks[from]!;
  const entry = entries[from]!;

  let hole = top;
  try {
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) {
        const left = ranks[child]!;
        const right = ranks[child + 1]!;
        if (tie === undefined || left !== right) child += +(right < left);
        else child += +(tie(entries[child + 1]!, entries[child]!) < 0);
      }
      ranks[hole] = ranks[child]!;
      entries[hole] = entries[child]!;
      hole = child;
    }
    while (hole > top) {
      const parent = (hole - 1) >> 1;
      if (rank > ranks[parent]!) break;
      if (rank === ranks[parent] && (tie === undefined || tie(entry, entries[parent]!) >= 0)) break;
      ranks[hole] = ranks[parent]!;
      entries[hole] = entries[parent]!;
      hole = parent;
    }
  } catch (error) {
    lower(slots, hole, top);
    ranks[top] = topRank;
    entries[top] = topEntry;
    throw error;
  }
  ranks[hole] = rank;
  entries[hole] = entry;
}

/** Moves each slot on the path from `top` to `hole` down a level, which leaves the hole at `top`. */
function lower<E>({ entries, ranks }: Slots<E>, hole: number, top: number): void {
  for (; hole > top; hole = (hole - 1) >> 1) {
    ranks[hole] = ranks[(hole - 1) >> 1]!;
    entries[hole] = entries[(hole - 1) >> 1]!;
  }
}
