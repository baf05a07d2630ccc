import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { merge as externalMerge } from 'external-merge-sort';
import { AsyncMergeIterator, paged } from 'heapwise';
import { fold, times, type Item } from '../inputs.js';
import { byKey } from '../orders.js';
import { against, OURS, pick, type Trial, type WarmWorkload } from '../workload.js';
import { deal, mergeRow } from './merges.js';

// Its types do not match its exports.
const multiSort = createRequire(import.meta.url)('multi-sort-stream') as (
  streams: Readable[],
  compare: (a: Item, b: Item) => number,
) => AsyncIterable<Item>;

// Fewer than the other merges have, because a peer takes a microsecond over each.
const COUNT = 96_000;
const { key, compare } = byKey;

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
  const sources = deal(8, COUNT);
  return () => foldAsync(pick(asyncMerges, name)(sources.map(generateAsync)));
}

/** Each source arrives in pages of 1,000. A peer can only take them item by item. */
function inPages(name: string): Trial {
  const books = deal(8, COUNT).map((source) =>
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

export const asyncMergeWorkloads: WarmWorkload[] = [
  mergeRow(
    'async',
    '8 async sources, item by item',
    [against('external-merge-sort', 1.5, 2), against('multi-sort-stream')],
    itemByItem,
    COUNT,
  ),
  mergeRow(
    'paged',
    '8 paged sources, in batches',
    [against('external-merge-sort', 6, 12)],
    inPages,
    COUNT,
  ),
];
