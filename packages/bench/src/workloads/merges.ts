import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { merge as externalMerge } from 'external-merge-sort';
import FastPriorityQueue from 'fastpriorityqueue';
import { AsyncMergeIterator, MergeIterator, paged } from 'heapwise';
import { seeded, times, type Item } from '../inputs.js';
import { OURS, pick, type Match, type Trial, type WarmWorkload } from '../workload.js';
import { byKey } from './heaps.js';

// One of these has no types, and the other's do not match its exports.
const require = createRequire(import.meta.url);
const mergeArrays = require('merge-k-sorted-arrays') as (
  arrays: Item[][],
  options: { comparator: (a: Item, b: Item) => number },
) => Item[];
const multiSort = require('multi-sort-stream') as (
  streams: Readable[],
  compare: (a: Item, b: Item) => number,
) => AsyncIterable<Item>;

const COUNT = 480_000;
const { key, compare } = byKey;

/** The objects are made in sorted order, as a reader would make them, and dealt to the sources. */
function deal(count: number, overlap = true): Item[][] {
  const random = seeded();
  const sources = times(count, (): Item[] => []);
  for (let id = 0; id < COUNT; id++) {
    sources[Math.floor(count * (overlap ? random() : id / COUNT))]?.push({
      key: id + random() / 2,
      id,
    });
  }
  return sources;
}

interface Head {
  item: Item;
  source: number;
  iterator: Iterator<Item>;
}

const headIsLess = (a: Head, b: Head): boolean =>
  a.item.key < b.item.key || (a.item.key === b.item.key && a.source < b.source);

/** The usual lazy merge. As in ours, the earlier source wins a tie. */
function* mergeOverHeap(sources: Iterable<Item>[]): Generator<Item> {
  const heap = new FastPriorityQueue(headIsLess);
  for (const source of sources) {
    const iterator = source[Symbol.iterator]();
    const step = iterator.next();
    if (!step.done) heap.add({ item: step.value, source: heap.size, iterator });
  }
  for (let head = heap.peek(); head; head = heap.peek()) {
    yield head.item;
    const step = head.iterator.next();
    if (step.done) {
      heap.poll();
    } else {
      head.item = step.value;
      heap.replaceTop(head);
    }
  }
}

const merges: Record<string, (sources: Iterable<Item>[]) => Iterable<Item>> = {
  [OURS]: (sources) => new MergeIterator(sources, key),
  generator: mergeOverHeap,
  'merge-k-sorted-arrays': (sources) => mergeArrays(sources as Item[][], { comparator: compare }),
};

function fold(items: Iterable<Item>, checksum = 0): number {
  for (const item of items) checksum = (Math.imul(checksum, 31) + item.id) | 0;
  return checksum;
}

function* generate(items: Item[]): Generator<Item> {
  for (let i = 0; i < items.length; i++) yield items[i] as Item;
}

// eslint-disable-next-line @typescript-eslint/require-await -- a source that never really waits
async function* generateAsync<T>(items: T[]): AsyncGenerator<T> {
  for (let i = 0; i < items.length; i++) yield items[i] as T;
}

async function* flatten(pages: AsyncIterable<Item[]>): AsyncGenerator<Item> {
  for await (const page of pages) for (const item of page) yield item;
}

async function foldAsync(items: AsyncIterable<Item>): Promise<number> {
  let checksum = 0;
  for await (const item of items) checksum = (Math.imul(checksum, 31) + item.id) | 0;
  return checksum;
}

const asyncMerges: Record<string, (sources: AsyncIterable<Item>[]) => AsyncIterable<Item>> = {
  [OURS]: (sources) => new AsyncMergeIterator(sources, key),
  'external-merge-sort': (sources) => externalMerge(sources, compare),
  'multi-sort-stream': (sources) =>
    multiSort(
      sources.map((source) => Readable.from(source)),
      compare,
    ),
};

function itemByItem(name: string): Trial {
  const sources = deal(8);
  return () => foldAsync(pick(asyncMerges, name)(sources.map(generateAsync)));
}

/** Each source arrives in pages of 1,000. A peer can only take them item by item. */
function inPages(name: string): Trial {
  const books = deal(8).map((source) =>
    times(Math.ceil(source.length / 1000), (i) => source.slice(i * 1000, (i + 1) * 1000)),
  );
  return async () => {
    const sources = books.map(generateAsync);
    if (name !== OURS) return foldAsync(pick(asyncMerges, name)(sources.map(flatten)));
    let checksum = 0;
    for await (const batch of new AsyncMergeIterator(sources.map(paged), key).batches()) {
      checksum = fold(batch, checksum);
    }
    return checksum;
  };
}

function row(
  id: string,
  title: string,
  matches: Match[],
  prepare: WarmWorkload['prepare'],
): WarmWorkload {
  return { id: `merge-${id}`, group: 'merges', title, items: COUNT, matches, prepare };
}

function overHeap(floor: number, aim?: number): Match {
  return { against: 'a generator over a heap', peers: ['generator'], floor, aim };
}

function peer(name: string, floor?: number, aim?: number): Match {
  return { against: name, peers: [name], floor, aim };
}

function random(count: number, floor: number): WarmWorkload {
  const matches = [overHeap(floor, 2.5), peer('merge-k-sorted-arrays', 2, 4)];
  return row(`k${count}`, `${count.toLocaleString('en')} arrays`, matches, (name) => {
    const sources = deal(count);
    return () => fold(pick(merges, name)(sources));
  });
}

export const mergeWorkloads: WarmWorkload[] = [
  random(2, 1.8),
  random(8, 1.8),
  random(64, 1.4),
  random(1000, 1.4),
  random(12_000, 1.4),
  row('generators', '8 generators', [overHeap(1)], (name) => {
    const sources = deal(8);
    return () => fold(pick(merges, name)(sources.map(generate)));
  }),
  row(
    'apart',
    '64 arrays that do not overlap',
    [overHeap(1), peer('merge-k-sorted-arrays', 1)],
    (name) => {
      const sources = deal(64, false);
      return () => fold(pick(merges, name)(sources));
    },
  ),
  row(
    'async',
    '8 async sources, item by item',
    [peer('external-merge-sort', 1.5, 2), peer('multi-sort-stream')],
    itemByItem,
  ),
  row('paged', '8 paged sources, in batches', [peer('external-merge-sort', 6, 12)], inPages),
];
