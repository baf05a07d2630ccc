import { Ordering } from '../../order/src/index.js';
import { ComparatorLane } from './comparator-lane.js';
import type { Lane } from './lane.js';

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
  successors = (slot: number): number[] => [2 * slot, 2 * slot + 1],
): Generator<R, undefined> {
  const compare = (a: number, b: number): number => -lane.precedes(a, b);
  const frontier = new ComparatorLane<number>(new Ordering({ compare }));
  if (lane.size > 0) frontier.insert(1, 1, 0, 1, 1);
  while (frontier.size > 0) {
    const slot = frontier.take(1);
    yield read(slot);
    for (const next of successors(slot))
      if (next <= lane.size) frontier.insert(next, next, 0, next, 1);
  }
}
