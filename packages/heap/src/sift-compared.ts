import type { Compare } from '../../order/src/index.js';

/**
 * The comparator lane: fills the hole at `start` of a plain array with `entry`, which may end up
 * below it among the first `size` slots, or above it as high as `ceiling`.
 *
 * It goes bottom-up, comparison for comparison as CPython does: down to a leaf along the smaller
 * children, then back up to the entry's place. That place is usually near the leaf, so this takes
 * about half the comparisons of going top-down. It compares first and moves afterwards, so a
 * comparator that throws changes nothing.
 */
export function siftCompared<E>(
  heap: E[],
  start: number,
  ceiling: number,
  size: number,
  entry: E,
  compare: Compare<E>,
): void {
  let slot = start;
  for (let child = (slot << 1) + 1; child < size; child = (slot << 1) + 1) {
    slot = child + 1 < size && compare(heap[child]!, heap[child + 1]!) >= 0 ? child + 1 : child;
  }
  // Below the hole the entry would take a slot's place, and above it, its parent's.
  while (slot > ceiling && compare(entry, heap[slot > start ? slot : (slot - 1) >> 1]!) < 0) {
    slot = (slot - 1) >> 1;
  }

  for (; start > slot; start = (start - 1) >> 1) heap[start] = heap[(start - 1) >> 1]!;
  for (; slot > start; slot = (slot - 1) >> 1) {
    const displaced = heap[slot]!;
    heap[slot] = entry;
    entry = displaced;
  }
  heap[start] = entry;
}
