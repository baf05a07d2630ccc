import type { Lane } from './lane.js';
import { liftCompared, siftCompared } from './sift-compared.js';

/**
 * Yields a heap's items in order, without disturbing it. The frontier is a second heap, of the slots
 * that could come next, so the first k cost O(k log k).
 *
 * @param read - What to yield for a slot.
 * @param successors - The slots that may come next once a slot has come.
 */
export function* inOrder<T, R>(
  lane: Lane<T>,
  read: (slot: number) => R,
  successors = (slot: number): number[] => [2 * slot + 1, 2 * slot + 2],
): Generator<R, undefined> {
  const compare = (a: number, b: number): number => -lane.precedes(a, b);
  const frontier = lane.size > 0 ? [0] : [];
  while (frontier.length > 0) {
    const slot = frontier[0] as number;
    yield read(slot);
    siftCompared(frontier, 0, 0, frontier.length - 1, frontier.at(-1) as number, compare);
    frontier.pop();
    for (const next of successors(slot)) {
      if (next < lane.size) liftCompared(frontier, frontier.length, 0, next, compare);
    }
  }
}
