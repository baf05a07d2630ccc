import { siftDownCompared, siftUpCompared } from './sift-compared.js';
import type { Slots } from './slots.js';

/**
 * Yields a heap's slots in order without disturbing it. The frontier is a second heap, of the
 * slots that could come next, so the first k cost O(k log k) however large the first heap is.
 */
export function* inOrder<E>(
  slots: Slots<E>,
  successors: (slot: number) => number[],
): Generator<number, undefined> {
  const compare = (a: number, b: number): number => slots.compare(a, b);
  const frontier = slots.size > 0 ? [0] : [];
  for (let slot = frontier[0]; slot !== undefined; slot = frontier[0]) {
    yield slot;
    const last = frontier.pop() as number;
    if (frontier.length > 0) siftDownCompared(frontier, 0, frontier.length, last, compare);
    for (const next of successors(slot)) {
      if (next < slots.size) siftUpCompared(frontier, frontier.length, next, compare);
    }
  }
}

/** Yields what `read` makes of each step, and throws once `version` is no longer what it is now. */
export function watch<Step, T>(
  steps: Iterator<Step>,
  read: (step: Step) => T,
  version: () => number,
): IteratorObject<T, undefined> {
  const expected = version();
  return (function* (): Generator<T, undefined> {
    while (version() === expected) {
      const step = steps.next();
      if (step.done) return;
      yield read(step.value);
    }
    throw new Error('The collection changed during iteration. Loop over drain() or toArray().');
  })();
}
