import type { Slots } from './slots.js';

/**
 * The key lane: fills the hole at `start` with a copy of slot `from`, which may end up below it
 * among the first `size` slots, or above it as high as `ceiling`.
 *
 * It goes bottom-up, as the comparator lane does, but on ranks, and asks `tie` only about equal
 * ones. Entries move as the hole does, and are moved back if `tie` throws.
 */
export function siftRanked<E>(
  slots: Slots<E>,
  start: number,
  ceiling: number,
  size: number,
  from: number,
): void {
  const { entries, tie } = slots;
  const ranks = slots.ranks!;
  const rank = ranks[from]!;
  const entry = entries[from]!;
  const startRank = ranks[start]!;
  const startEntry = entries[start]!;
  let hole = start;

  // An equal of the slot that it replaces can stay there, so all-equal input costs O(1) a pop.
  if (rank === startRank && from !== start && tie === undefined) size = 0;
  if (size > 6) hole = sinkHole(slots, hole, size);
  try {
    for (let child = (hole << 1) + 1; child < size; child = (hole << 1) + 1) {
      if (child + 1 < size) {
        if (ranks[child + 1] !== ranks[child]) child += +(ranks[child + 1]! < ranks[child]!);
        else if (tie && tie(entries[child + 1]!, entries[child]!) < 0) child++;
      }
      ranks[hole] = ranks[child]!;
      entries[hole] = entries[child]!;
      hole = child;
    }
    for (let parent = (hole - 1) >> 1; hole > ceiling; parent = (hole - 1) >> 1) {
      if (rank > ranks[parent]!) break;
      if (rank === ranks[parent] && !(tie && tie(entry, entries[parent]!) < 0)) break;
      ranks[hole] = ranks[parent]!;
      entries[hole] = entries[parent]!;
      hole = parent;
    }
  } catch (error) {
    while (hole !== start) {
      // The hole retraces its steps: up to its parent, or down to its child on the way to `start`.
      let next = hole > start ? (hole - 1) >> 1 : start;
      while (hole < (next - 1) >> 1) next = (next - 1) >> 1;
      ranks[hole] = ranks[next]!;
      entries[hole] = entries[next]!;
      hole = next;
    }
    ranks[hole] = startRank;
    entries[hole] = startEntry;
    throw error;
  }
  ranks[hole] = rank;
  entries[hole] = entry;
}

/**
 * Takes the hole down for as long as ranks decide. It goes two levels a step, with arithmetic for
 * branches, so six ranks load at once and nothing is mispredicted. Against one level a step, that
 * saves 10% of a push and pop at 1,000 items, and 16% at 1,000,000.
 */
function sinkHole<E>(slots: Slots<E>, hole: number, size: number): number {
  const { entries, tie, carried } = slots;
  const ranks = slots.ranks!;
  for (let first = (hole << 2) + 3; first + 3 < size; first = (hole << 2) + 3) {
    let child = (hole << 1) + 1;
    const isTied =
      tie !== undefined &&
      (ranks[child + 1] === ranks[child] ||
        ranks[first + 1] === ranks[first] ||
        ranks[first + 3] === ranks[first + 2]);
    if (isTied) break;
    const turn = +(ranks[child + 1]! < ranks[child]!);
    const left = +(ranks[first + 1]! < ranks[first]!);
    const right = +(ranks[first + 3]! < ranks[first + 2]!);
    const grandchild = first + (turn << 1) + (left ^ ((left ^ right) & turn));
    child += turn;
    ranks[hole] = ranks[child]!;
    ranks[child] = ranks[grandchild]!;
    if (carried > 0) {
      entries[hole] = entries[child]!;
      entries[child] = entries[grandchild]!;
    }
    hole = grandchild;
  }
  return hole;
}

/** The same as `siftRanked` from the last slot up, if no tie need be asked. It saves 15% of a push. */
export function liftLast<E>({ entries, size }: Slots<E>, ranks: Float64Array): void {
  let hole = size - 1;
  const rank = ranks[hole]!;
  const entry = entries[hole]!;
  for (let parent = (hole - 1) >> 1; hole > 0 && rank < ranks[parent]!; parent = (hole - 1) >> 1) {
    ranks[hole] = ranks[parent]!;
    entries[hole] = entries[parent]!;
    hole = parent;
  }
  ranks[hole] = rank;
  entries[hole] = entry;
}
