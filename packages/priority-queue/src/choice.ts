// Which queue holds the tasks of a `PriorityQueue`.
import { checkKind, type FrozenKey, type Ordering } from '../../order/src/index.js';
import type { Guard } from '../../store/src/index.js';
import { EntryQueue } from './entry-queue.js';
import { NumberQueue } from './number-queue.js';
import type { Queue } from './queue.js';

/** The queue for distinct tasks before any priority is known. With no comparator, it is for numbers. */
export function distinctQueue<T, P>(ordering: Ordering<unknown>, guard: Guard): Queue<T, P> {
  return ordering.comparator ? new EntryQueue(ordering, guard) : new NumberQueue(ordering);
}

/** Gives a queue with the same tasks that can take a task with this key: this one, or a copy. */
export function queueFor<T, P>(
  queue: Queue<T, P>,
  key: unknown,
  task: T,
  guard: Guard,
): Queue<T, P> {
  if (typeof key === 'number' || !(queue instanceof NumberQueue)) return queue;
  // Most keys of another kind are refused here, before a copy makes that cost O(n log n). A lone
  // task has no say in the kind, as the newcomer may be about to replace it.
  const [some] = queue as Queue<T, P>;
  if (queue.size > 1) checkKind(some?.key as FrozenKey, key as FrozenKey, task);
  return (queue as NumberQueue<T, P>).copyInto(new EntryQueue(queue.ordering, guard));
}
