// The comparator lane: sifting in a plain array, comparison for comparison as CPython does it.
// Both functions compare first and move afterwards, so a comparator that throws changes nothing.
import type { Compare } from '../../order/src/index.js';

/** Puts `entry` in `hole`, or above it if it comes before the hole's ancestors. */
export function siftUpCompared<E>(heap: E[], hole: number, entry: E, compare: Compare<E>): void {
  let target = hole;
  while (target > 0 && compare(entry, heap[(target - 1) >> 1]!) < 0) target = (target - 1) >> 1;

  for (; hole > target; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1]!;
  heap[target] = entry;
}

/**
 * Puts `entry` in `top`, or below it among the first `size` slots.
 *
 * It goes bottom-up: down to a leaf along the smaller children, then back up to the entry's place.
 * That place is usually near the leaf, so this takes about half the comparisons of going top-down.
 */
export function siftDownCompared<E>(
  heap: E[],
  top: number,
  size: number,
  entry: E,
  compare: Compare<E>,
): void {
  let slot = top;
  for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
    slot = child + 1 < size && compare(heap[child]!, heap[child + 1]!) >= 0 ? child + 1 : child;
  }
  while (slot > top && compare(entry, heap[slot]!) < 0) slot = (slot - 1) >> 1;

  for (; slot > top; slot = (slot - 1) >> 1) {
    const displaced = heap[slot]!;
    heap[slot] = entry;
    entry = displaced;
  }
  heap[top] = entry;
}
