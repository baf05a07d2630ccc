// Which queue holds the tasks of a `PriorityQueue`:
//
// |                   | numbers             | any priorities, in a store |
// | ----------------- | ------------------- | -------------------------- |
// | distinct tasks    | `NumberQueue`       | `EntryQueue`               |
// | `distinct: false` | `NumberRepeatQueue` | `RepeatQueue`              |
//
// A queue starts on the left if its options allow, and its `queueFor` moves it right when it must.
import { Ordering, type Verdict } from '../../order/src/index.js';
import type { Guard } from '../../store/src/index.js';
import { EntryQueue } from './entry-queue.js';
import { NumberQueue } from './number-queue.js';
import { NumberRepeatQueue } from './number-repeat-queue.js';
import type { PriorityQueueOptions } from './options.js';
import type { Queue } from './queue.js';
import { RepeatQueue } from './repeat-queue.js';

export function emptyQueue<T, P>(
  { compare, reverse, id, distinct = true }: PriorityQueueOptions<T, P, Verdict>,
  guard: Guard,
): Queue<T, P> {
  // An ordering checks what a comparator will get only if there is a key function, so give it one.
  const key = compare && ((priority: unknown) => priority);
  const ordering = new Ordering({ key, compare, reverse, stable: true });
  if (distinct) return compare ? new EntryQueue(ordering, guard) : new NumberQueue(ordering);
  return compare || id ? new RepeatQueue(ordering, guard) : new NumberRepeatQueue(ordering);
}
