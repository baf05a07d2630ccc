import { PriorityQueue, type Key } from 'heapwise';
import TinyQueue from 'tinyqueue';
import { comparatorHeaps, drivers, type Driver } from '../heap-peers.js';
import { fold, items, seeded, times, type Item } from '../inputs.js';
import { byKey, byKeyThenId, type Orders } from '../orders.js';
import { pushPop } from '../push-pop.js';
import {
  against,
  OURS,
  pick,
  rowMaker,
  type Match,
  type StagedTrial,
  type Trial,
  type WarmWorkload,
} from '../workload.js';

interface Queue<T> {
  readonly size: number;
  push(task: T, priority: number): unknown;
  pop(): T;
}

interface Entry<T = unknown> {
  task: T;
  priority: number;
  count: number;
  dead: boolean;
}

const byPriority = (a: Entry, b: Entry): number => a.priority - b.priority || a.count - b.count;

/** What people write around a plain heap to change priorities: a map, a counter and dead marks. */
class MarkingQueue<T> implements Queue<T> {
  readonly #heap = new TinyQueue<Entry<T>>([], byPriority);
  readonly #entries = new Map<T, Entry<T>>();
  #count = 0;

  get size(): number {
    return this.#entries.size;
  }

  push(task: T, priority: number): void {
    const old = this.#entries.get(task);
    if (old) old.dead = true;
    const entry = { task, priority, count: this.#count++, dead: false };
    this.#entries.set(task, entry);
    this.#heap.push(entry);
  }

  pop(): T {
    let entry = this.#heap.pop() as Entry<T>;
    while (entry.dead) entry = this.#heap.pop() as Entry<T>;
    this.#entries.delete(entry.task);
    return entry.task;
  }
}

function newQueue<T>(name: string): Queue<T> {
  return name === OURS ? new PriorityQueue<T>() : new MarkingQueue<T>();
}

const SIDE = 700;

/** Every edge has a random length of its own, so a cell's distance is often lowered. */
function dijkstra(name: string): Trial {
  const lengths = Float64Array.from({ length: 4 * SIDE * SIDE }, seeded());
  function relax(
    queue: Queue<number>,
    distances: Float64Array,
    from: number,
    edge: number,
    to: number,
  ): void {
    const distance = (distances[from] as number) + (lengths[4 * from + edge] as number);
    if (distance >= (distances[to] as number)) return;
    distances[to] = distance;
    queue.push(to, distance);
  }
  return () => {
    const queue = newQueue<number>(name);
    const distances = new Float64Array(SIDE * SIDE).fill(Infinity);
    let checksum = 0;
    queue.push(0, (distances[0] = 0));
    for (let step = 1; queue.size > 0; step++) {
      const cell = queue.pop();
      checksum += step * cell;
      if (cell % SIDE > 0) relax(queue, distances, cell, 0, cell - 1);
      if (cell % SIDE < SIDE - 1) relax(queue, distances, cell, 1, cell + 1);
      if (cell >= SIDE) relax(queue, distances, cell, 2, cell - SIDE);
      if (cell < SIDE * (SIDE - 1)) relax(queue, distances, cell, 3, cell + SIDE);
    }
    return checksum;
  };
}

function changes(name: string): Trial {
  const random = seeded();
  const tasks = times(550_000, (i) => (i < 50_000 ? i : Math.floor(random() * 50_000)));
  const priorities = times(tasks.length, random);
  return () => {
    const queue = newQueue<number>(name);
    let checksum = 0;
    for (let i = 0; i < tasks.length; i++) queue.push(tasks[i] as number, priorities[i] as number);
    for (let step = 1; queue.size > 0; step++) checksum += step * queue.pop();
    return checksum;
  };
}

/** A backlog of 1,000 jobs, first in, first out on each level. One comes for each that goes. */
function jobs(name: string): Trial {
  const input = items(1e5, (random) => Math.floor(random * 5));
  return () => {
    const queue = newQueue<Item>(name);
    let checksum = 0;
    let step = 1;
    for (const job of input) {
      queue.push(job, job.key);
      if (queue.size > 1000) checksum += step++ * queue.pop().id;
    }
    while (queue.size > 0) checksum += step++ * queue.pop().id;
    return checksum;
  };
}

/** A queue that may repeat, beside a plain heap of the same items. */
function repeats(name: string, orders: Orders<Item>, input: Item[]): Trial {
  const ours: Driver<Item, PriorityQueue<Item, Key>> = {
    create: () => new PriorityQueue<Item, Key>([], { distinct: false }),
    push: (queue, item) => queue.push(item, orders.key(item)),
    pop: (queue) => queue.pop(),
  };
  const driver = name === OURS ? ours : pick(drivers(orders), name);
  return pushPop<Item>(driver, input, 1e3, (item) => item.id);
}

/** The other way to get the pairs in order is to copy them out of a map, and sort them. */
function toJSON(name: string): StagedTrial<[Item, number][]> {
  const priorities = new Map(items(1e5).map((item) => [item, item.key]));
  const queue = new PriorityQueue(priorities);
  return {
    run: () => (name === OURS ? queue.toJSON() : [...priorities].sort((a, b) => a[1] - b[1])),
    checksum: (pairs) => fold(pairs.map(([item]) => item)),
  };
}

const row = rowMaker('queue', 'queues', 1e5);
const marking = (floor: number): Match[] => [against('tinyqueue with a Map', floor)];

export const queueWorkloads: WarmWorkload[] = [
  row('dijkstra', 'Dijkstra on a 700 by 700 grid', marking(2), dijkstra, SIDE * SIDE),
  row('changes', '500,000 changes of priority to 50,000 tasks', marking(10), changes, 500_000),
  row('jobs', 'Object jobs on five levels, 1,000 waiting', marking(1.05), jobs),
  row('repeats', '`distinct: false`, queues of 1,000', [against('flatqueue', 0.75)], (name) =>
    repeats(name, byKey, items(1e5)),
  ),
  row('repeats-pairs', 'The same, with pairs as priorities', [comparatorHeaps(0.85)], (name) =>
    repeats(
      name,
      byKeyThenId,
      items(1e5, (random) => Math.floor(random * 10)),
    ),
  ),
  row('json', '`toJSON()` of 100,000 tasks', [against('a sort of the pairs', 1)], toJSON),
];
