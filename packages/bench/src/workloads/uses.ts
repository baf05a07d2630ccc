// Other ways to use a Heap than to push and pop random keys of one kind.
import { comparatorHeaps, drivers } from '../heap-peers.js';
import { fold, isoTime, items, seeded, texts, thousandKeys, times, type Item } from '../inputs.js';
import { bare, byCompare, byKey, byKeyThenId, byText, type Orders } from '../orders.js';
import { pushPopObjects } from '../push-pop.js';
import {
  against,
  pick,
  rowMaker,
  type StagedTrial,
  type Trial,
  type WarmWorkload,
} from '../workload.js';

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

/** Heaps by a number, a pair, a string and a comparator, all at work in one process. */
function mixed(name: string): Trial {
  const trials = [
    pushPopObjects(name, byKey, items(1e4), 200),
    pushPopObjects(name, byKeyThenId, items(1e4, thousandKeys), 200),
    pushPopObjects(name, byText, texts(1e4, isoTime), 200),
    pushPopObjects(name, byCompare, items(1e4), 200),
  ];
  return () => trials.reduce((checksum, trial) => checksum + (trial() as number), 0);
}

/** Builds heaps of `size` out of 100,000 items, and checks the last of them. */
function build(name: string, size: number): StagedTrial {
  const driver = pick(drivers(byKey), name);
  const input = items(1e5);
  const arrays = times(input.length / size, (i) => input.slice(i * size, (i + 1) * size));
  return {
    run() {
      let heap: unknown;
      for (const array of arrays) heap = driver.build?.(array);
      return heap;
    },
    checksum: (heap) => fold(times(1000, () => driver.pop(heap) as Item)),
  };
}

/** Equal keys may come out in any order, so the checksum is the sum of the ids. */
function equalKeys(name: string): Trial {
  const driver = pick(drivers(byKey), name);
  const input = items(1e5, () => 0.5);
  return () => {
    const heap = driver.create();
    let checksum = 0;
    for (let i = 0; i < input.length; i++) driver.push(heap, input[i] as Item);
    for (let i = 0; i < input.length; i++) checksum += (driver.pop(heap) as Item).id;
    return checksum;
  };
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

const row = rowMaker('heap', 'uses', 1e5);

const level = [comparatorHeaps(1)];

export const useWorkloads: WarmWorkload[] = [
  row(
    'shapes',
    'Heaps of 1,000, after five other kinds of item',
    [comparatorHeaps(1.5, 2.5)],
    (name) => {
      useOnOtherShapes(name);
      return pushPopObjects(name, byKey, items(1e5), 1e3);
    },
  ),
  row('mixed', 'Heaps of 200, in four kinds of order by turns', level, mixed, 4e4),
  row('sorted', '100,000 keys that come in order', level, (name) => {
    const input = times(1e5, (id) => ({ key: id + 0.5, id }));
    return pushPopObjects(name, byKey, input, 1e5);
  }),
  row('equal', '100,000 equal keys', level, equalKeys),
  row('build-1e3', 'Building from an array of 1,000', [against('tinyqueue', 1.1)], (name) =>
    build(name, 1e3),
  ),
  row(
    'build-1e5',
    'Building from an array of 100,000',
    [against('tinyqueue', 0.85), against('fastpriorityqueue')],
    (name) => build(name, 1e5),
  ),
  row(
    'replace',
    '`replace` in a heap of 10,000',
    [comparatorHeaps(1, undefined, ['fastpriorityqueue', 'mnemonist', 'heap-js'])],
    hold,
    2e5,
  ),
];
