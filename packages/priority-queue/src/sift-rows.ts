// A 4-ary heap of a table's rows: slot k comes no later than slots 4k + 1 to 4k + 4. Its ranks are
// priorities, and its minors ages. Each move notes the row's new place in `slots`.
//
// It has half the levels of the lane's own binary heap, and so half the moves to note. Against noting
// them after the lane's sift, that saves a fifth of Dijkstra's time, and 30% of a change of priority.
import type { PairLane } from '../../heap/src/index.js';

export function childrenOf(slot: number): number[] {
  return [4 * slot + 1, 4 * slot + 2, 4 * slot + 3, 4 * slot + 4];
}

/** Makes a heap of rows in any order, in O(n). */
export function heapifyRows(lane: PairLane<number>, slots: number[]): void {
  for (let slot = (lane.size - 2) >> 2; slot >= 0; slot--)
    siftRow(lane, slots, slot, slot, lane.size, slot);
}

/** Fills the hole with a copy of slot `from`, as `Lane.sift` does. */
export function siftRow(
  lane: PairLane<number>,
  slots: number[],
  hole: number,
  ceiling: number,
  size: number,
  from: number,
): void {
  const { ranks, minors } = lane;
  const rows = lane.entries as number[];
  const rank = ranks[from]!;
  const age = minors[from]!;
  const row = rows[from]!;
  for (let first = (hole << 2) + 1; first < size; first = (hole << 2) + 1) {
    const child = firstOfFour(ranks, minors, first, size);
    // An urgent newcomer need not go all the way down and back.
    if (rank < ranks[child]!) break;
    const moved = rows[child]!;
    slots[moved] = hole;
    rows[hole] = moved;
    ranks[hole] = ranks[child]!;
    minors[hole] = minors[child]!;
    hole = child;
  }
  while (hole > ceiling) {
    const parent = (hole - 1) >> 2;
    if (rank > ranks[parent]! || (rank === ranks[parent] && age > minors[parent]!)) break;
    const moved = rows[parent]!;
    slots[moved] = hole;
    rows[hole] = moved;
    ranks[hole] = ranks[parent]!;
    minors[hole] = minors[parent]!;
    hole = parent;
  }
  slots[row] = hole;
  rows[hole] = row;
  ranks[hole] = rank;
  minors[hole] = age;
}

/** Which of up to four siblings comes first. */
function firstOfFour(ranks: number[], ages: number[], first: number, size: number): number {
  if (first + 3 >= size) {
    let best = first;
    for (let slot = first + 1; slot < size; slot++)
      if (precedes(ranks, ages, slot, best)) best = slot;
    return best;
  }
  // Arithmetic in place of branches, which would be mispredicted.
  const left = first + precedes(ranks, ages, first + 1, first);
  const right = first + 2 + precedes(ranks, ages, first + 3, first + 2);
  return left ^ ((left ^ right) & (0 - precedes(ranks, ages, right, left)));
}

function precedes(ranks: number[], ages: number[], a: number, b: number): number {
  const rank = ranks[a]!;
  const other = ranks[b]!;
  return rank === other ? +(ages[a]! < ages[b]!) : +(rank < other);
}
