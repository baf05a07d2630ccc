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

/** Times `step` on a full queue, once `before` has run; or else times the filling. */
function inFullQueue(
  name: string,
  before: (queue: Queue, tasks: string[]) => void,
  step: (queue: Queue, tasks: string[]) => void,
): StagedTrial<number> {
  const tasks = names(MILLION);
  const priorities = times(MILLION, seeded());
  let queue: Queue;
  function fill(): number {
    queue = new PriorityQueue();
    tasks.forEach((task, i) => queue.push(task, priorities[i]));
    return queue.size;
  }
  if (name !== OURS) return { run: fill, checksum: Math.sign };
  return {
    setUp() {
      fill();
      before(queue, tasks);
    },
    run() {
      step(queue, tasks);
      return queue.size;
    },
    checksum: Math.sign,
  };
}

function oneDate(name: string): StagedTrial<number> {
  return inFullQueue(
    name,
    () => undefined,
    (queue) => queue.push('late', new Date(0)),
  );
}

/** Deleted entries are swept out at about the half-way mark. */
function sweep(name: string): StagedTrial<number> {
  const deleting = (start: number, end: number) => (queue: Queue, tasks: string[]) => {
    for (const task of tasks.slice(start, end)) queue.delete(task);
  };
  return inFullQueue(name, deleting(0, 499_500), deleting(499_500, 500_500));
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
  row('date', 'One `Date` after 1,000,000 numbers', filling, oneDate, MILLION),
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
