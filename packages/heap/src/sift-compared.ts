// A binary heap in a plain array, under a comparator. It makes the very comparisons that CPython
// makes. If one throws, the array ends up as it was.
import { checkVerdict, type Comparator } from '../../order/src/index.js';

/**
 * Up to this size the items are in the cache, and picking a child by arithmetic beats a branch that
 * is mispredicted half the time. Past it, the branch wins: a guess starts the next load early.
 */
const CACHED = 8192;

/** As `Lane.sift` does, with `item` to fill the hole. */
export function siftCompared<T>(
  heap: T[],
  start: number,
  ceiling: number,
  size: number,
  item: T,
  compare: Comparator<T>,
): void {
  const old = heap[start]!;
  let hole = start;
  try {
    for (let child = (hole << 1) + 1; child < size; child = (hole << 1) + 1) {
      if (child + 1 < size) {
        const isLeft = isNegative(compare(heap[child]!, heap[child + 1]!));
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
  compare: Comparator<T>,
): void {
  let place = hole;
  while (place > ceiling && isNegative(compare(item, heap[(place - 1) >> 1]!)))
    place = (place - 1) >> 1;
  raise(heap, hole, place, item);
}

/** Takes the hole up to the ancestor `place`, and puts `item` in it. */
function raise<T>(heap: T[], hole: number, place: number, item: T): void {
  for (; hole > place; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1]!;
  heap[hole] = item;
}

function isNegative(verdict: unknown): number {
  return +((typeof verdict === 'number' ? verdict : checkVerdict(verdict)) < 0);
}
