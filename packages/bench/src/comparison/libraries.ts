// The libraries of the README's comparison, each used as its own documentation shows.
import { createRequire } from 'node:module';
import {
  MinPriorityQueue,
  PriorityQueue as Datastructures,
} from '@datastructures-js/priority-queue';
import FlatQueue from 'flatqueue';
import { Heap as HeapJs } from 'heap-js';
import { Heap, MergeIterator, MinMaxHeap, PriorityQueue } from 'heapwise';
import { Heap as Mnemonist } from 'mnemonist';
import type * as MnemonistStatics from 'mnemonist/heap';
import TinyQueue from 'tinyqueue';

export interface Job {
  id: number;
  due: number;
}

export interface Queue {
  push(job: Job): unknown;
  /** Gives no job if there is none. */
  pop(): Job | null | undefined;
}

/** What a library calls to look at two jobs. Counting the calls tells what an operation costs. */
export interface Callbacks {
  compare: (a: Job, b: Job) => number;
  isSame: (a: Job, b: Job) => boolean;
}

/** A feature is left out if the library documents no call for it. */
export interface Library {
  name: string;
  /** Searched for any feature that is left out here. */
  classes: { prototype: object }[];
  /** Modules to bundle: the least that gives a heap, then all that the table uses, if more. */
  bundles: string[];
  /** Orders by `due`, in the library's plainest way. */
  byDue(): Queue;
  byComparator?: (callbacks: Callbacks) => Queue;
  changeable?: (callbacks: Callbacks) => Queue & { change(job: Job, due: number): void };
  doubleEnded?: (callbacks: Callbacks) => Queue & { popLast(): Job | undefined };
  merge?(sources: Job[][]): Job[];
  /** The jobs of two sorted sources that are due together. */
  join?(left: Job[], right: Job[]): [Job, Job][];
}

const byDue = (a: Job, b: Job): number => a.due - b.due;
const dueOf = (job: Job): number => job.due;

const heapwise: Library = {
  name: 'heapwise',
  classes: [Heap, PriorityQueue, MinMaxHeap, MergeIterator],
  bundles: [
    "export { Heap } from 'heapwise'",
    "export { Heap, PriorityQueue, MinMaxHeap, MergeIterator } from 'heapwise'",
  ],
  byDue() {
    const queue = new PriorityQueue<Job>();
    return { push: (job) => queue.push(job, job.due), pop: () => queue.tryPop() };
  },
  byComparator({ compare }) {
    const heap = new Heap<Job>([], { compare });
    return { push: (job) => heap.push(job), pop: () => heap.tryPop() };
  },
  changeable({ compare }) {
    const queue = new PriorityQueue<Job, Job>([], { compare });
    const push = (job: Job): number => queue.push(job, { ...job });
    return {
      push,
      pop: () => queue.tryPop(),
      change(job, due) {
        job.due = due;
        push(job);
      },
    };
  },
  doubleEnded({ compare }) {
    const heap = new MinMaxHeap<Job>([], { compare });
    return {
      push: (job) => heap.push(job),
      pop: () => (heap.isEmpty ? undefined : heap.popMin()),
      popLast: () => heap.popMax(),
    };
  },
  merge: (sources) => new MergeIterator(sources, dueOf).toArray(),
  join: (left, right) =>
    Array.from(new MergeIterator([left, right], dueOf).groups()).flatMap((group) =>
      group.from(0).flatMap((a) => group.from(1).map((b): [Job, Job] => [a, b])),
    ),
};

const tinyqueue: Library = {
  name: 'tinyqueue',
  classes: [TinyQueue],
  bundles: ["export { default } from 'tinyqueue'"],
  byDue: () => new TinyQueue([], byDue),
  byComparator: ({ compare }) => new TinyQueue([], compare),
};

const flatqueue: Library = {
  name: 'flatqueue',
  classes: [FlatQueue],
  bundles: ["export { default } from 'flatqueue'"],
  byDue() {
    const queue = new FlatQueue<Job>();
    return { push: (job) => queue.push(job, job.due), pop: () => queue.pop() };
  },
};

const heapJs: Library = {
  name: 'heap-js',
  classes: [HeapJs],
  bundles: ["export { Heap } from 'heap-js'"],
  byDue: () => new HeapJs(byDue),
  byComparator: ({ compare }) => new HeapJs(compare),
  changeable({ compare, isSame }) {
    const heap = new HeapJs(compare);
    return Object.assign(heap, {
      change(job: Job, due: number) {
        heap.remove(job, isSame);
        job.due = due;
        heap.push(job);
      },
    });
  },
  doubleEnded({ compare, isSame }) {
    const heap = new HeapJs(compare);
    return Object.assign(heap, {
      popLast() {
        const [last] = heap.bottom(1);
        heap.remove(last, isSame);
        return last;
      },
    });
  },
};

// Its documentation imports this path, which only `require` can.
const statics = createRequire(import.meta.url)('mnemonist/heap') as typeof MnemonistStatics;

const mnemonist: Library = {
  name: 'mnemonist',
  classes: [Mnemonist],
  bundles: ["module.exports = require('mnemonist/heap')"],
  byDue: () => new Mnemonist(byDue),
  byComparator: ({ compare }) => new Mnemonist(compare),
  changeable({ compare }) {
    const array: Job[] = [];
    return {
      push: (job) => statics.push(compare, array, job),
      pop: () => statics.pop(compare, array),
      change(job, due) {
        job.due = due;
        statics.heapify(compare, array);
      },
    };
  },
};

const datastructures: Library = {
  name: '@datastructures-js/priority-queue',
  classes: [Datastructures],
  bundles: ["export { PriorityQueue } from '@datastructures-js/priority-queue'"],
  byDue: () => new MinPriorityQueue(dueOf),
  byComparator: ({ compare }) => new Datastructures(compare),
  changeable({ compare }) {
    const queue = new Datastructures(compare);
    return Object.assign(queue, {
      change(job: Job, due: number) {
        job.due = due;
        queue.fix();
      },
    });
  },
  doubleEnded({ compare }) {
    const queue = new Datastructures(compare);
    return Object.assign(queue, {
      popLast() {
        const last = queue.back();
        return queue.remove((job) => job === last)[0];
      },
    });
  },
};

export const libraries = [heapwise, tinyqueue, flatqueue, heapJs, mnemonist, datastructures];
