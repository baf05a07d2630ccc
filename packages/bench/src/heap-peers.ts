// Every heap behind one face. A process uses only one of them, so these calls are inlined away.
import { FibonacciHeap } from '@tyriar/fibonacci-heap';
import FastPriorityQueue from 'fastpriorityqueue';
import FlatQueue from 'flatqueue';
import { Heap as HeapJs } from 'heap-js';
import { Heap, type Key } from 'heapwise';
import { PriorityQueue as Sdsl } from 'js-sdsl';
import { Heap as Mnemonist } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import type { Orders } from './orders.js';
import { OURS, type Match } from './workload.js';

export interface Driver<T, H = unknown> {
  create(): H;
  push(heap: H, item: T): unknown;
  pop(heap: H): T | undefined;
  /** Builds from an array, and leaves that array alone. */
  build?(items: T[]): H;
  replace?(heap: H, item: T): T | undefined;
}

interface Usual<T> {
  push(item: T): unknown;
  pop(): T | undefined;
}

export function drivers<T>({ key, compare, less, options }: Orders<T>): Record<string, Driver<T>> {
  const driver = <H>(methods: Driver<T, H>): Driver<T> => methods;
  const usual = {
    push: (heap: Usual<T>, item: T) => heap.push(item),
    pop: (heap: Usual<T>) => heap.pop(),
  };
  const order = options ?? key;
  return {
    [OURS]: driver<Heap<T>>({
      ...usual,
      create: () => new Heap<T>(undefined, order),
      build: (items) => new Heap(items, order),
      replace: (heap, item) => heap.replace(item),
    }),
    fastpriorityqueue: driver<FastPriorityQueue<T>>({
      create: () => new FastPriorityQueue(less),
      push: (heap, item) => heap.add(item),
      pop: (heap) => heap.poll(),
      build(items) {
        const heap = new FastPriorityQueue(less);
        heap.heapify(items.slice());
        return heap;
      },
      replace: (heap, item) => heap.replaceTop(item),
    }),
    tinyqueue: driver<Usual<T>>({
      ...usual,
      create: () => new TinyQueue<T>([], compare),
      build: (items) => new TinyQueue(items.slice(), compare),
    }),
    mnemonist: driver<Mnemonist<T>>({
      ...usual,
      create: () => new Mnemonist(compare),
      build: (items) => Mnemonist.from(items, compare),
      replace: (heap, item) => heap.replace(item),
    }),
    'heap-js': driver<HeapJs<T>>({
      ...usual,
      create: () => new HeapJs(compare),
      build: (items) => HeapJs.heapify(items.slice(), compare),
      replace: (heap, item) => heap.replace(item),
    }),
    'js-sdsl': driver<Usual<T>>({
      ...usual,
      create: () => new Sdsl<T>([], compare),
      build: (items) => new Sdsl(items, compare),
    }),
    flatqueue: driver<FlatQueue<T>>({
      create: () => new FlatQueue<T>(),
      push: (heap, item) => heap.push(item, key(item) as number),
      pop: usual.pop as (heap: unknown) => T | undefined,
    }),
    'fibonacci-heap': driver<FibonacciHeap<Key, T>>({
      create: () => new FibonacciHeap(),
      push: (heap, item) => heap.insert(key(item), item),
      pop: (heap) => heap.extractMinimum()?.value,
    }),
  };
}

export const COMPARATOR_HEAPS = [
  'fastpriorityqueue',
  'tinyqueue',
  'mnemonist',
  'heap-js',
  'js-sdsl',
];

export function comparatorHeaps(floor?: number, aim?: number, peers = COMPARATOR_HEAPS): Match {
  return { against: 'the fastest comparator heap', peers, floor, aim };
}
