import { siftCompared } from './sift-compared.js';
import type { Slots } from './slots.js';

/**
 * Yields what `read` makes of each of a heap's slots, in order, without disturbing it. The frontier
 * is a second heap, of the slots that could come next, so the first k cost O(k log k).
 *
 * @param successors - The slots that may come next once a slot has come.
 */
export function* inOrder<E, T>(
  slots: Slots<E>,
  read: (slot: number) => T,
  successors = (slot: number): number[] => [2 * slot + 1, 2 * slot + 2],
): Generator<T, undefined> {
  const compare = (a: number, b: number): number => slots.compare(a, b);
  const frontier = slots.size > 0 ? [0] : [];
  while (frontier.length > 0) {
    const slot = frontier[0] as number;
    yield read(slot);
    siftCompared(frontier, 0, 0, frontier.length - 1, frontier.at(-1) as number, compare);
    frontier.pop();
    for (const next of successors(slot)) {
      if (next < slots.size) siftCompared(frontier, frontier.length, 0, 0, next, compare);
    }
  }
}
