import { COMPARATOR_HEAPS, drivers, type Driver, type Orders } from '../heap-peers.js';
import { cities, items, seeded, shuffled, times, type City, type Item } from '../inputs.js';
import { OURS, pick, type Match, type Trial, type WarmWorkload } from '../workload.js';

export const byKey: Orders<Item> = {
  key: (item) => item.key,
  compare: (a, b) => a.key - b.key,
  less: (a, b) => a.key < b.key,
};

const bare: Orders<number> = {
  key: (n) => n,
  compare: (a, b) => a - b,
  less: (a, b) => a < b,
  options: {},
};

const byName: Orders<City> = {
  key: (city) => city.name,
  compare: (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0),
  less: (a, b) => a.name < b.name,
};

const byKeyThenId: Orders<Item> = {
  key: (item) => [item.key, item.id],
  compare: (a, b) => a.key - b.key || a.id - b.id,
  less: (a, b) => a.key < b.key || (a.key === b.key && a.id < b.id),
};

/** Pushes all and pops all, `size` items to a heap. The checksum depends on their order. */
function pushPop<T>(
  driver: Driver<T>,
  input: T[],
  size: number,
  score: (item: T) => number,
): Trial {
  function oneHeap(start: number): number {
    const heap = driver.create();
    let checksum = 0;
    for (let i = 0; i < size; i++) driver.push(heap, input[start + i] as T);
    for (let i = 1; i <= size; i++) checksum += i * score(driver.pop(heap) as T);
    return checksum;
  }
  return () => {
    let checksum = 0;
    for (let start = 0; start < input.length; start += size) checksum += oneHeap(start);
    return checksum;
  };
}

function objects(name: string, input: Item[], size = input.length, orders = byKey): Trial {
  return pushPop(pick(drivers(orders), name), input, size, (item) => item.id);
}

/** Runs a library on five other shapes and orders, as a real program would have. */
function useOnOtherShapes(name: string): void {
  const random = seeded();
  function use<T>(make: () => T, orders: Orders<T>): void {
    const driver = pick(drivers(orders), name);
    for (let round = 0; round < 20; round++) {
      const heap = driver.create();
      for (let i = 0; i < 1000; i++) driver.push(heap, make());
      for (let i = 0; i < 1000; i++) driver.pop(heap);
    }
  }
  use(random, bare);
  use(() => ({ due: new Date(random() * 1e12) }), {
    key: (a) => a.due,
    compare: (a, b) => +a.due - +b.due,
    less: (a, b) => +a.due < +b.due,
  });
  use(() => ({ node: 1, cost: random() }), {
    key: (a) => -a.cost,
    compare: (a, b) => b.cost - a.cost,
    less: (a, b) => a.cost > b.cost,
  });
  use((): [number, string] => [random(), 'task'], {
    key: (a) => a,
    compare: (a, b) => a[0] - b[0],
    less: (a, b) => a[0] < b[0],
  });
  use(() => ({ word: random().toString(36) }), {
    key: (a) => a.word,
    compare: (a, b) => (a.word < b.word ? -1 : 1),
    less: (a, b) => a.word < b.word,
  });
}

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

function build(name: string): Trial {
  const driver = pick(drivers(byKey), name);
  const input = items(1e5);
  return () => (driver.pop(driver.build?.(input)) as Item).key;
}

/** The hold model of a simulation: the first event gives way to one a random time later. */
function hold(name: string): Trial {
  const driver = pick(drivers(byKey), name);
  const start = items(1e4);
  const delays = times(2e5, seeded());
  return () => {
    const heap = driver.build?.(start);
    let now = 0;
    for (let id = 0; id < delays.length; id++) {
      now = (driver.replace?.(heap, { key: now + (delays[id] as number), id }) as Item).key;
    }
    return now;
  };
}

function comparators(floor: number, aim?: number, peers = COMPARATOR_HEAPS): Match {
  return { against: 'comparator heaps', peers, floor, aim };
}

function row(
  id: string,
  title: string,
  count: number,
  matches: Match[],
  prepare: WarmWorkload['prepare'],
): WarmWorkload {
  return { id: `heap-${id}`, group: 'heaps', title, items: count, matches, prepare };
}

function bySize(size: number, floor: number, flatFloor: number): WarmWorkload {
  // Many different small inputs, or the processor would learn the branches of one by heart.
  const count = Math.max(size, 1e5);
  const matches = [
    comparators(floor, 2, [...COMPARATOR_HEAPS, 'fibonacci-heap']),
    { against: 'flatqueue', peers: ['flatqueue'], floor: flatFloor, aim: 1.25 },
  ];
  const title = `${size.toLocaleString('en')} objects by number`;
  return row(`1e${Math.log10(size)}`, title, count, matches, (name) =>
    objects(name, items(count), size),
  );
}

const thousandKeys = (random: number): number => Math.floor(random * 1000);
const level = [comparators(1)];

export const heapWorkloads: WarmWorkload[] = [
  bySize(1e3, 1.1, 0.8),
  bySize(1e5, 1.4, 1.1),
  bySize(1e6, 1.6, 1),
  row('shapes', '1,000 objects, after five other shapes', 1e5, [comparators(1.5, 2.5)], (name) => {
    useOnOtherShapes(name);
    return objects(name, items(1e5), 1e3);
  }),
  row('integers', '100,000 objects by small integer', 1e5, level, (name) =>
    objects(
      name,
      shuffled(times(1e5, (id) => id)).map((key, id) => ({ key, id })),
    ),
  ),
  row(
    'bare',
    '100,000 bare numbers',
    1e5,
    [
      {
        against: 'all heaps',
        peers: [...COMPARATOR_HEAPS, 'flatqueue', 'fibonacci-heap'],
        floor: 1.1,
        aim: 2,
      },
    ],
    (name) => pushPop(pick(drivers(bare), name), times(1e5, seeded()), 1e5, (n) => n),
  ),
  row('compare', '100,000 objects by { compare }', 1e5, [comparators(0.9, 1.1)], (name) =>
    objects(name, items(1e5), 1e5, { ...byKey, options: { compare: byKey.compare } }),
  ),
  row('cities', '135,233 cities by name', 135_233, [comparators(1.5, 2.5)], (name) =>
    pushPop(pick(drivers(byName), name), shuffled(cities()), 135_233, (city) => city.name.length),
  ),
  row('tuples', '100,000 objects by tuple', 1e5, level, (name) =>
    pushPop(pick(drivers(byKeyThenId), name), items(1e5, thousandKeys), 1e5, (item) => item.id),
  ),
  row('stable', '100,000 objects, stable', 1e5, level, (name) =>
    pushPop(stable(name), items(1e5, thousandKeys), 1e5, (item) => item.id),
  ),
  row('sorted', '100,000 objects in order', 1e5, level, (name) =>
    objects(
      name,
      times(1e5, (id) => ({ key: id + 0.5, id })),
    ),
  ),
  row('equal', '100,000 equal objects', 1e5, level, (name) =>
    pushPop(
      pick(drivers(byKey), name),
      items(1e5, () => 0.5),
      1e5,
      (item) => item.key,
    ),
  ),
  row('small', '100,000 heaps of five', 5e5, level, (name) => objects(name, items(5e5), 5)),
  row('build', 'build from an array of 100,000', 1e5, level, build),
  row(
    'replace',
    'replace in a heap of 10,000',
    2e5,
    [comparators(1, undefined, ['fastpriorityqueue', 'mnemonist', 'heap-js'])],
    hold,
  ),
];
