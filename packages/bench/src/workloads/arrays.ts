// The functions that work on plain arrays, and so compute keys for each comparison.
import { comparator, type Order } from 'heapwise';
import { heappop, heappush } from 'heapwise/heapq';
import { Heap as Mnemonist } from 'mnemonist';
import type { Driver } from '../heap-peers.js';
import { items, thousandKeys } from '../inputs.js';
import { byKey } from '../orders.js';
import { pushPop } from '../push-pop.js';
import { against, OURS, type StagedTrial, type WarmWorkload } from '../workload.js';

type Pair = [number, number];
type Compare<T> = (a: T, b: T) => number;

const COUNT = 50_000;
const SIZE = 10_000;

const comparePairs: Compare<Pair> = (a, b) => a[0] - b[0] || a[1] - b[1];
const pairs = (): Pair[] => items(COUNT, thousandKeys).map(({ key, id }) => [key, id]);

// Its types leave these static methods out.
const statics = Mnemonist as unknown as {
  push<T>(compare: Compare<T>, heap: T[], item: T): void;
  pop<T>(compare: Compare<T>, heap: T[]): T;
};

function functions<T>(name: string, compare: Compare<T>, order?: Order<T>): Driver<T, T[]> {
  return name === OURS
    ? {
        create: () => [],
        push: (heap, item) => heappush(heap, item, order),
        pop: (heap) => heappop(heap, order),
      }
    : {
        create: () => [],
        push: (heap, item) => statics.push(compare, heap, item),
        pop: (heap) => statics.pop(compare, heap),
      };
}

function sortPairs(name: string): StagedTrial<Pair[]> {
  const input = pairs();
  const compare = name === OURS ? comparator<Pair>() : comparePairs;
  return {
    run: () => input.slice().sort(compare),
    checksum: (sorted) => sorted.reduce((checksum, pair, i) => checksum + i * pair[1], 0),
  };
}

const common = { group: 'uses', items: COUNT } as const;

export const arrayWorkloads: WarmWorkload[] = [
  {
    ...common,
    id: 'heapq-key',
    title: '`heappush` and `heappop` on 10,000, by a key',
    matches: [against("mnemonist's static functions", 0.75)],
    prepare: (name) =>
      pushPop(functions(name, byKey.compare, byKey.key), items(COUNT), SIZE, (item) => item.id),
  },
  {
    ...common,
    id: 'heapq-pairs',
    title: '`heappush` and `heappop` on 10,000 pairs',
    matches: [against("mnemonist's static functions", 0.6)],
    prepare: (name) => pushPop(functions(name, comparePairs), pairs(), SIZE, (pair) => pair[1]),
  },
  {
    ...common,
    id: 'comparator-pairs',
    title: '`sort(comparator())` on 50,000 pairs',
    matches: [against('a comparator written by hand', 0.7)],
    prepare: sortPairs,
  },
];
