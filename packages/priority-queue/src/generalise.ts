import type { Lane } from '../../heap/src/index.js';
import { checkKind, freeze } from '../../order/src/index.js';
import type { Backlog } from './backlog.js';
import { GeneralBacklog } from './general-backlog.js';

/**
 * Copies a backlog of numbers, whose heap is in `lane`, to one that can take a newcomer with another
 * sort of priority. It does not add the newcomer.
 */
export function generalise<T, P>(
  old: Backlog<T, P>,
  lane: Lane<unknown>,
  newcomer: T,
  newPriority: P,
): Backlog<T, P> {
  // A bad priority is refused here, before the copy makes that cost O(n log n). A lone task has no
  // say in the kind, as the newcomer may be about to replace it.
  const key = freeze(newPriority, newcomer);
  if (old.size > 1) checkKind(lane.keyAt(1) as number, key, newcomer);
  const general = new GeneralBacklog<T, P>(lane.ordering, old.isDistinct);
  // A sorted list is a heap already, and its equals are in the order that they came.
  for (const { id, task, priority } of old.inOrder()) general.load(id, task, priority);
  return general;
}
