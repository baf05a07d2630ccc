import { createRequire } from 'node:module';
import FastPriorityQueue from 'fastpriorityqueue';
import { MergeIterator } from 'heapwise';
import { fold, isoTime, items, parsed, seeded, times, type Item, type Text } from '../inputs.js';
import { byKey, byText } from '../orders.js';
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

// It has no types.
const mergeArrays = createRequire(import.meta.url)('merge-k-sorted-arrays') as (
  arrays: Item[][],
  options: { comparator: (a: Item, b: Item) => number },
) => Item[];

const COUNT = 480_000;
const { key, compare } = byKey;

/** The objects are made in sorted order, as a reader would make them, and dealt to the sources. */
export function deal(count: number, total = COUNT, overlap = true): Item[][] {
  const random = seeded();
  const sources = times(count, (): Item[] => []);
  for (let id = 0; id < total; id++) {
    sources[Math.floor(count * (overlap ? random() : id / total))]?.push({
      key: id + random() / 2,
      id,
    });
  }
  return sources;
}

interface Head<T> {
  item: T;
  source: number;
  iterator: Iterator<T>;
}

type Less<T> = (a: Head<T>, b: Head<T>) => boolean;

// As in our merge, the earlier source wins a tie.
const keyIsLess: Less<Item> = (a, b) =>
  a.item.key < b.item.key || (a.item.key === b.item.key && a.source < b.source);
const textIsLess: Less<Text> = (a, b) =>
  a.source < b.source ? a.item.text <= b.item.text : a.item.text < b.item.text;

/** The usual lazy merge. */
function* mergeOverHeap<T>(sources: Iterable<T>[], less: Less<T>): Generator<T> {
  const heap = new FastPriorityQueue(less);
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
  generator: (sources) => mergeOverHeap(sources, keyIsLess),
  'merge-k-sorted-arrays': (sources) => mergeArrays(sources as Item[][], { comparator: compare }),
};

function* generate(items: Item[]): Generator<Item> {
  for (let i = 0; i < items.length; i++) yield items[i] as Item;
}

const TIMES = 120_000;

/** Logs of about a day, with a line every 700 ms between them. */
function byIsoTime(name: string): Trial {
  const logs = deal(8, TIMES).map((source) =>
    source.map(({ key, id }): Text => ({ text: isoTime(Math.floor(key * 700)), id })),
  );
  const sources = parsed(logs);
  return () =>
    fold(
      name === OURS ? new MergeIterator(sources, byText.key) : mergeOverHeap(sources, textIsLess),
    );
}

const SMALL_MERGES = 10_000;

function twoTens(name: string): Trial {
  const merge = pick(merges, name);
  const input = items(20 * SMALL_MERGES);
  const ten = (index: number): Item[] => input.slice(10 * index, 10 * index + 10).sort(compare);
  const pairs = times(SMALL_MERGES, (i) => [ten(2 * i), ten(2 * i + 1)]);
  return () => pairs.reduce((checksum, sources) => fold(merge(sources), checksum), 0);
}

function wholeArray(name: string, count: number): StagedTrial<Item[]> {
  const sources = deal(count);
  return {
    run: () =>
      name === OURS
        ? new MergeIterator(sources, key).toArray()
        : ([] as Item[]).concat(...sources).sort(compare),
    checksum: fold,
  };
}

const JOINED = 500_000;

/** Each gives a checksum of the pairs with equal keys, in the order of `left`. */
const joins: Record<string, (left: Item[], right: Item[]) => number> = {
  [OURS](left, right) {
    let checksum = 0;
    for (const group of new MergeIterator([left, right], key).groups()) {
      const matches = group.from(1);
      for (const a of group.from(0)) for (const b of matches) checksum = foldPair(checksum, a, b);
    }
    return checksum;
  },
  'a Map'(left, right) {
    const index = new Map<number, Item[]>();
    for (const b of right) {
      const matches = index.get(b.key);
      if (matches) matches.push(b);
      else index.set(b.key, [b]);
    }
    let checksum = 0;
    for (const a of left) {
      for (const b of index.get(a.key) ?? []) checksum = foldPair(checksum, a, b);
    }
    return checksum;
  },
};

function foldPair(checksum: number, a: Item, b: Item): number {
  return (Math.imul(checksum, 31) + a.id + 2 * b.id) | 0;
}

/** Both sides are sorted already. On each, a key may be missing, or be there more than once. */
function join(name: string): Trial {
  const random = seeded();
  const side = (): Item[] =>
    times(JOINED, () => Math.floor(random() * JOINED))
      .sort((a, b) => a - b)
      .map((key, id) => ({ key, id }));
  const [left, right] = [side(), side()];
  return () => pick(joins, name)(left, right);
}

/** With no ties every group has one item, so this is what a group costs. */
function groupsOfOne(name: string): Trial {
  const sources = deal(12_000);
  return () => {
    const merge = new MergeIterator(sources, key);
    if (name !== OURS) return fold(merge);
    let checksum = 0;
    for (const group of merge.groups()) checksum = fold(group.items, checksum);
    return checksum;
  };
}

export const mergeRow = rowMaker('merge', 'merges', COUNT);

function overHeap(floor: number, aim?: number): Match {
  return { against: 'a generator over a heap', peers: ['generator'], floor, aim };
}

function lazily(count: number, floor: number): WarmWorkload {
  const matches = [overHeap(floor, 2.5), against('merge-k-sorted-arrays', 2, 4)];
  return mergeRow(`k${count}`, `${count.toLocaleString('en')} arrays`, matches, (name) => {
    const sources = deal(count);
    return () => fold(pick(merges, name)(sources));
  });
}

function atOnce(count: number, floor: number): WarmWorkload {
  const title = `\`toArray()\` of ${count.toLocaleString('en')} arrays`;
  return mergeRow(`array-k${count}`, title, [against('concat, then sort', floor)], (name) =>
    wholeArray(name, count),
  );
}

export const mergeWorkloads: WarmWorkload[] = [
  lazily(2, 2),
  lazily(8, 2),
  lazily(64, 2),
  lazily(1000, 1.8),
  lazily(12_000, 1.25),
  mergeRow('generators', '8 generators', [overHeap(1)], (name) => {
    const sources = deal(8);
    return () => fold(pick(merges, name)(sources.map(generate)));
  }),
  mergeRow(
    'apart',
    '64 arrays that do not overlap',
    [overHeap(1), against('merge-k-sorted-arrays', 1)],
    (name) => {
      const sources = deal(64, COUNT, false);
      return () => fold(pick(merges, name)(sources));
    },
  ),
  mergeRow('iso', '8 arrays by ISO time', [overHeap(1)], byIsoTime, TIMES),
  mergeRow('small', '10,000 merges of two tens', [overHeap(0.9)], twoTens, 20 * SMALL_MERGES),
  mergeRow('join', 'Join two arrays by `groups()`', [against('a Map')], join, 2 * JOINED),
  mergeRow('groups', '`groups()` of 12,000 arrays', [against('our plain loop', 0.25)], groupsOfOne),
  atOnce(2, 1.1),
  atOnce(8, 1.6),
  atOnce(64, 1.9),
  atOnce(1000, 1.9),
];
