import { nsmallest, PriorityQueue } from 'heapwise';
import { Heap as Mnemonist } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import { items, seeded, times, type Item } from '../inputs.js';
import { OURS, type Match, type Trial, type WarmWorkload } from '../workload.js';
import { byKey } from './heaps.js';

interface Queue {
  readonly size: number;
  push(task: number, priority: number): unknown;
  pop(): number;
}

interface Entry {
  task: number;
  priority: number;
  count: number;
  dead: boolean;
}

const byPriority = (a: Entry, b: Entry): number => a.priority - b.priority || a.count - b.count;

/** What people write around a plain heap to change priorities: a map, a counter and dead marks. */
class MarkingQueue implements Queue {
  readonly #heap = new TinyQueue<Entry>([], byPriority);
  readonly #entries = new Map<number, Entry>();
  #count = 0;

  get size(): number {
    return this.#entries.size;
  }

  push(task: number, priority: number): void {
    const old = this.#entries.get(task);
    if (old) old.dead = true;
    const entry = { task, priority, count: this.#count++, dead: false };
    this.#entries.set(task, entry);
    this.#heap.push(entry);
  }

  pop(): number {
    let entry = this.#heap.pop() as Entry;
    while (entry.dead) entry = this.#heap.pop() as Entry;
    this.#entries.delete(entry.task);
    return entry.task;
  }
}

function newQueue(name: string): Queue {
  return name === OURS ? new PriorityQueue<number>() : new MarkingQueue();
}

const SIDE = 700;

/** Every edge has a random length of its own, so a cell's distance is often lowered. */
function dijkstra(name: string): Trial {
  const lengths = Float64Array.from({ length: 4 * SIDE * SIDE }, seeded());
  function relax(
    queue: Queue,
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
    const queue = newQueue(name);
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
    const queue = newQueue(name);
    let checksum = 0;
    for (let i = 0; i < tasks.length; i++) queue.push(tasks[i] as number, priorities[i] as number);
    for (let step = 1; queue.size > 0; step++) checksum += step * queue.pop();
    return checksum;
  };
}

function topK(n: number, floor: number): WarmWorkload {
  // Its types leave this static method out.
  const peer = Mnemonist as unknown as {
    nsmallest(compare: unknown, n: number, items: Item[]): Item[];
  };
  return {
    id: `top-${n}`,
    group: 'queues',
    title: `smallest ${n.toLocaleString('en')} of 1,000,000`,
    items: 1e6,
    matches: [{ against: 'mnemonist', peers: ['mnemonist'], floor, aim: 2 }],
    prepare(name) {
      const input = items(1e6);
      return () => {
        const best =
          name === OURS ? nsmallest(n, input, byKey.key) : peer.nsmallest(byKey.compare, n, input);
        return best.reduce((checksum, item, i) => checksum + (i + 1) * item.key, 0);
      };
    },
  };
}

function marking(floor: number, aim: number): Match[] {
  return [{ against: 'tinyqueue with a Map', peers: ['tinyqueue'], floor, aim }];
}

export const queueWorkloads: WarmWorkload[] = [
  {
    id: 'queue-dijkstra',
    group: 'queues',
    title: 'Dijkstra on a 700 by 700 grid',
    items: SIDE * SIDE,
    matches: marking(1.3, 2),
    prepare: dijkstra,
  },
  {
    id: 'queue-changes',
    group: 'queues',
    title: '500,000 changes to 50,000 tasks',
    items: 500_000,
    matches: marking(5, 10),
    prepare: changes,
  },
  topK(100, 1.1),
  topK(10_000, 1.2),
];
