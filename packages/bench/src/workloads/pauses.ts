// Calls that could cost far more than their like. Each is raced against a yardstick of our own.
import { Heap, PriorityQueue } from 'heapwise';
import { items, parsed, seeded, times, type Item } from '../inputs.js';
import {
  against,
  OURS,
  rowMaker,
  type StagedTrial,
  type Trial,
  type WarmWorkload,
} from '../workload.js';

const MILLION = 1e6;

const names = (count: number): string[] => parsed(times(count, (i) => `task ${i}`));

/** One task is popped and pushed again and again, while the others wait for later. */
function requeue(name: string): Trial {
  const waiting = names(name === OURS ? 50_000 : 500);
  const queue = new PriorityQueue(waiting.map((task, i) => [task, 1 + i]));
  queue.push('tick', 0);
  return () => {
    let checksum = 0;
    for (let i = 0; i < 1e5; i++) {
      const task = queue.pop();
      queue.push(task, 0);
      checksum += task.length;
    }
    return checksum;
  };
}

type Queue = PriorityQueue<string, number | Date>;

/** Gives a way to fill a new queue with the tasks. */
function filler(tasks: string[]): () => Queue {
  const priorities = times(tasks.length, seeded());
  return () => {
    const queue: Queue = new PriorityQueue();
    tasks.forEach((task, i) => queue.push(task, priorities[i]));
    return queue;
  };
}

/** Fills a queue with numbers, and ends on a date; or else on one more number. */
function oneDate(name: string): Trial {
  const fill = filler(names(MILLION));
  return () => fill().push('late', name === OURS ? new Date(0) : 0);
}

/** Times the deletes around the half-way mark, which sweep the marked entries out; or else a fill. */
function sweep(name: string): StagedTrial<Queue> {
  const tasks = names(MILLION);
  const fill = filler(tasks);
  const checksum = (queue: Queue): number => +queue.has('task 999999');
  if (name !== OURS) return { run: fill, checksum };

  let queue: Queue;
  function deleteRange(start: number, end: number): Queue {
    for (const task of tasks.slice(start, end)) queue.delete(task);
    return queue;
  }
  return {
    setUp() {
      queue = fill();
      deleteRange(0, 499_500);
    },
    run: () => deleteRange(499_500, 500_500),
    checksum,
  };
}

/** Times a call on a heap keyed by a number and a string; or else times building that heap. */
function inKeyedHeap(call: (heap: Heap<Item>) => unknown): WarmWorkload['prepare'] {
  return (name) => {
    const input = items(1e5, (random) => Math.floor(random * 1000));
    const labels = names(input.length);
    const build = (): Heap<Item> => new Heap(input, ({ key, id }) => [key, labels[id] as string]);
    let heap = build();
    return {
      setUp: () => (heap = build()),
      run: name === OURS ? () => call(heap) : build,
      checksum: () => heap.peek()?.key ?? NaN,
    };
  };
}

const row = rowMaker('pause', 'queues', 1e5);
const filling = [{ ...against('filling the queue', 1), rounds: 1 }];
const building = [against('building the heap', 1)];

export const pauseWorkloads: WarmWorkload[] = [
  row('requeue', 'One task requeued beside 50,000', [against('beside 500', 0.25)], requeue),
  row('date', '1,000,000 numbers, then one `Date`', [against('no date', 0.5)], oneDate, MILLION),
  row('sweep', 'The sweep of half of 1,000,000 tasks', filling, sweep, MILLION),
  row(
    'clone',
    '`clone()`, 100,000 `[number, string]`',
    building,
    inKeyedHeap((heap) => heap.clone()),
  ),
  row(
    'filter',
    '`deleteWhere` of half of those',
    building,
    inKeyedHeap((heap) => heap.deleteWhere(({ id }) => id % 2 === 1)),
  ),
];
