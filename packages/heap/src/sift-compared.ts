// A binary heap in a user's array, under a comparator. It makes the very comparisons that CPython
// makes, but all of them before the first move: a comparator sees the array whole, and may throw.
import type { Compare } from '../../order/src/index.js';
import { FITS_CPU_CACHE, meddlingError } from '../../store/src/index.js';

/** Adds `item` at the end, or as far above it as it belongs. */
export function siftUp<T>(heap: T[], item: T, compare: Compare<T>): void {
  let hole = heap.length;
  let place = hole;
  while (place > 0 && precedes(item, heap[(place - 1) >> 1]!, compare, heap)) {
    place = (place - 1) >> 1;
  }
  for (; hole > place; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1]!;
  heap[hole] = item;
}

/**
 * Takes out the item at `top`, and gives it. `item` goes there, or as far below as it belongs among
 * the first `size` slots. That is mostly near the bottom, so the search follows the earlier child
 * down to a leaf, at one comparison a level, and climbs back from there.
 */
export function siftDown<T>(heap: T[], top: number, size: number, item: T, compare: Compare<T>): T {
  const isSmall = size < FITS_CPU_CACHE;
  let place = top;
  for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
    if (child + 1 < size) {
      const isLeft = precedes(heap[child]!, heap[child + 1]!, compare, heap);
      if (isSmall) child += 1 - isLeft;
      else if (!isLeft) child++;
    }
    place = child;
  }
  while (place > top && precedes(item, heap[place]!, compare, heap)) place = (place - 1) >> 1;

  // Each item on the path from there takes the slot of its parent.
  for (; place >= top; place = (place - 1) >> 1) {
    const displaced = heap[place]!;
    heap[place] = item;
    item = displaced;
  }
  return item;
}

/** 1 if `a` comes strictly before `b`, and otherwise 0. A user's own array has no other guard. */
export function precedes<T>(a: T, b: T, compare: Compare<T>, heap: T[]): number {
  const { length } = heap;
  const verdict = compare(a, b);
  if (heap.length !== length) throw meddlingError();
  return +(verdict < 0);
}
