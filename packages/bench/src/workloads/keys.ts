// Pushing and popping with each kind of key, and with a comparator.
// Not by name, so that `--against` can load a build that has no `descending`.
import * as heapwise from 'heapwise';
import { COMPARATOR_HEAPS, comparatorHeaps, drivers, type Driver } from '../heap-peers.js';
import {
  cities,
  epochTime,
  isoTime,
  items,
  parsed,
  seeded,
  shuffled,
  texts,
  times,
  type City,
  type Item,
} from '../inputs.js';
import { bare, byCompare, byKey, byKeyThenId, byText, type Orders } from '../orders.js';
import { pushPop, pushPopObjects } from '../push-pop.js';
import { against, OURS, pick, rowMaker, type Match, type WarmWorkload } from '../workload.js';

const { descending } = heapwise;

const COUNT = 1e5;
const CITIES = 135_233;

const byName: Orders<City> = {
  key: (city) => city.name,
  compare: (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0),
  less: (a, b) => a.name < b.name,
};

const byKeyThenLastId: Orders<Item> = {
  key: (item) => [item.key, descending(item.id)],
  compare: (a, b) => a.key - b.key || b.id - a.id,
  less: (a, b) => a.key < b.key || (a.key === b.key && a.id > b.id),
};

interface Job extends Item {
  level: number;
  name: string;
}

/** On few levels and with few keys, so that the last field often decides. */
function jobs(): Job[] {
  const random = seeded();
  const below = (limit: number): number => Math.floor(random() * limit);
  const ids = shuffled(times(COUNT, (id) => id));
  return parsed(ids.map((id) => ({ level: below(4), key: below(30), id, name: `job ${id}` })));
}

const byThreeNumbers: Orders<Job> = {
  key: (job) => [job.level, job.key, job.id],
  compare: (a, b) => a.level - b.level || a.key - b.key || a.id - b.id,
  less: (a, b) => (a.level - b.level || a.key - b.key || a.id - b.id) < 0,
};

const byKeyThenName: Orders<Job> = {
  key: (job) => [job.key, job.name],
  compare: (a, b) => a.key - b.key || (a.name < b.name ? -1 : a.name > b.name ? 1 : 0),
  less: (a, b) => a.key < b.key || (a.key === b.key && a.name < b.name),
};

/** The items come in the order of their ids, by which a peer breaks ties. */
const byCompareThenAge: Orders<Item> = {
  ...byKeyThenId,
  options: { compare: byKey.compare, stable: true },
};

/** A peer is made stable in the usual way: each item is wrapped with a counter. */
function stable(name: string): Driver<Item> {
  if (name === OURS)
    return pick(drivers({ ...byKey, options: { key: byKey.key, stable: true } }), name);
  const peer = pick(drivers<Item & { item: Item }>(byKeyThenId), name);
  let counter = 0;
  return {
    create: () => ((counter = 0), peer.create()),
    push: (heap, item) => peer.push(heap, { key: item.key, id: counter++, item }),
    pop: (heap) => peer.pop(heap)?.item,
  };
}

const row = rowMaker('heap', 'keys', COUNT);

const heapsOf = (size: number): string => `heaps of ${size.toLocaleString('en')}`;

/** Other numbers than doubles below 1 are held to the floors of those. */
function numbers(id: string, title: string, keyOf: (random: number) => number): WarmWorkload {
  const matches = [comparatorHeaps(1.35), against('flatqueue', 0.85)];
  return row(id, `${title}, ${heapsOf(1e3)}`, matches, (name) =>
    // Equal keys may come out in any order, so the checksum is of keys.
    pushPop(pick(drivers(byKey), name), items(COUNT, keyOf), 1e3, (item) => item.key),
  );
}

function compared(id: string, size: number): WarmWorkload {
  return row(
    `compare-${id}`,
    `\`{ compare }\`, ${heapsOf(size)}`,
    [comparatorHeaps(0.8, 1.1)],
    (name) => pushPopObjects(name, byCompare, items(COUNT), size),
  );
}

function pairs(id: string, size: number): WarmWorkload {
  return row(`pairs-${id}`, `Pairs of numbers, ${heapsOf(size)}`, [comparatorHeaps(0.95)], (name) =>
    pushPopObjects(name, byKeyThenId, tied(size), size),
  );
}

function stably(id: string, size: number): WarmWorkload {
  return row(`stable-${id}`, `\`stable\`, ${heapsOf(size)}`, [comparatorHeaps(1.05)], (name) =>
    pushPop(stable(name), tied(size), size, (item) => item.id),
  );
}

/** In a heap of `size`, about a hundred items share each key. */
function tied(size: number): Item[] {
  return items(COUNT, (random) => Math.floor((random * size) / 100));
}

function strings(id: string, title: string, textOf: (n: number) => string): WarmWorkload {
  const count = 30_000;
  const prepare: WarmWorkload['prepare'] = (name) =>
    pushPopObjects(name, byText, texts(count, textOf), 1e4);
  return row(id, `${title}, ${heapsOf(1e4)}`, [comparatorHeaps(1.7)], prepare, count);
}

const slug = (n: number): string => n.toString(36);
const cyrillic = (word: string): string =>
  word.replace(/./g, (digit) => String.fromCharCode(0x430 + parseInt(digit, 36)));

const allHeaps: Match = {
  against: 'the fastest heap',
  peers: [...COMPARATOR_HEAPS, 'flatqueue'],
  floor: 1,
  aim: 2,
};

export const keyWorkloads: WarmWorkload[] = [
  row('bare', '100,000 bare numbers', [allHeaps], (name) =>
    pushPop(pick(drivers(bare), name), times(COUNT, seeded()), COUNT, (n) => n),
  ),
  row('integers', '100,000 small integers as keys', [comparatorHeaps(1)], (name) => {
    const input = shuffled(times(COUNT, (id) => id)).map((key, id) => ({ key, id }));
    return pushPopObjects(name, byKey, input, COUNT);
  }),
  numbers('epoch', 'Epoch milliseconds', epochTime),
  numbers('negative', 'Negative keys', (random) => -1e6 * random),
  compared('50', 50),
  compared('1e3', 1e3),
  compared('1e5', 1e5),
  pairs('1e3', 1e3),
  pairs('1e5', 1e5),
  row(
    'descending',
    `Pairs with \`descending\`, ${heapsOf(1e3)}`,
    [comparatorHeaps(undefined, 0.9)],
    (name) => pushPopObjects(name, byKeyThenLastId, tied(1e3), 1e3),
  ),
  row('triples', `Three numbers, ${heapsOf(1e3)}`, [comparatorHeaps(0.65)], (name) =>
    pushPopObjects(name, byThreeNumbers, jobs(), 1e3),
  ),
  row('number-string', `\`[number, string]\`, ${heapsOf(1e3)}`, [comparatorHeaps(0.7)], (name) =>
    pushPopObjects(name, byKeyThenName, jobs(), 1e3),
  ),
  row('stable-compare', `\`{ compare, stable }\`, ${heapsOf(1e3)}`, [comparatorHeaps(1)], (name) =>
    pushPopObjects(name, byCompareThenAge, tied(1e3), 1e3),
  ),
  stably('1e3', 1e3),
  stably('1e5', 1e5),
  strings('iso', 'ISO times', isoTime),
  strings('urls', 'URLs of one site', (n) => `https://www.example.com/articles/${slug(n)}`),
  strings('cyrillic', 'Paths in Cyrillic', (n) => `/документы/статьи/${cyrillic(slug(n))}`),
  row(
    'cities',
    `${CITIES.toLocaleString('en')} cities by name`,
    [comparatorHeaps(2, 2.5)],
    (name) =>
      pushPop(pick(drivers(byName), name), shuffled(cities()), CITIES, (city) => city.name.length),
    CITIES,
  ),
];
