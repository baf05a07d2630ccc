// A binary heap in a user's array, from slot 0, under a comparator. It makes the very comparisons
// that CPython makes. If one throws, the array ends up as it was.
import type { Compare } from '../../order/src/index.js';
import { CACHED } from './comparator-lane.js';
import { meddlingError } from './errors.js';

/** As `Lane.sift` does, with `item` to fill the hole. */
export function siftCompared<T>(
  heap: T[],
  start: number,
  ceiling: number,
  size: number,
  item: T,
  compare: Compare<T>,
): void {
  const old = heap[start]!;
  let hole = start;
  try {
    for (let child = (hole << 1) + 1; child < size; child = (hole << 1) + 1) {
      if (child + 1 < size) {
        const isLeft = precedes(heap[child]!, heap[child + 1]!, compare, heap);
        if (size < CACHED) child += 1 - isLeft;
        else if (!isLeft) child++;
      }
      heap[hole] = heap[child]!;
      hole = child;
    }
    liftCompared(heap, hole, ceiling, item, compare);
  } catch (error) {
    raise(heap, hole, start, old);
    throw error;
  }
}

/** Puts `item` in the hole, or above it as high as `ceiling`. It compares before it moves. */
export function liftCompared<T>(
  heap: T[],
  hole: number,
  ceiling: number,
  item: T,
  compare: Compare<T>,
): void {
  let place = hole;
  while (place > ceiling && precedes(item, heap[(place - 1) >> 1]!, compare, heap))
    place = (place - 1) >> 1;
  raise(heap, hole, place, item);
}

/** Takes the hole up to the ancestor `place`, and puts `item` in it. */
function raise<T>(heap: T[], hole: number, place: number, item: T): void {
  for (; hole > place; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1]!;
  heap[hole] = item;
}

/** 1 if `a` comes strictly before `b`, and otherwise 0. A user's own array has no other guard. */
export function precedes<T>(a: T, b: T, compare: Compare<T>, heap: T[]): number {
  const { length } = heap;
  const verdict = compare(a, b);
  if (heap.length !== length) throw meddlingError();
  return +(verdict < 0);
}
