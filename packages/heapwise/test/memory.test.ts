import { setTimeout } from 'node:timers/promises';
import { Heap, MinMaxHeap, PriorityQueue } from 'heapwise';
import { collectGarbage } from '../../order/test/memory.js';
import { range } from '../../order/test/model.js';
import { collections } from './collections.js';

/** What the test runner itself may allocate between two measurements. */
const NOISE = 700_000;

describe.each([Heap, MinMaxHeap])('%p', (Class) => {
  const items = range(270_000).map((n) => ({ due: n / 2 }));

  test.each([
    ['a number', (item) => item.due],
    ['a date', (item) => new Date(item.due)],
  ])('takes at most 24 bytes an item whose key is %s', async (_, key) => {
    const heap = new Class([], key);
    const before = await collectGarbage();
    // Close enough together to come soon after any growth, when the most room is spare.
    for (const size of [135_000, 160_000, 190_000, 225_000, 270_000]) {
      while (heap.size < size) heap.push(items[heap.size]);
      expect(((await collectGarbage()) - before) / size).toBeLessThanOrEqual(24);
    }
    heap.clear();
    const built = new Class(items, key);
    expect(((await collectGarbage()) - before) / built.size).toBeLessThanOrEqual(24);
  });
});

const PEAK = 100_000;
const orders = [
  ['numbers', (item) => item.n],
  ['pairs', (item) => [0, item.n]],
  ['triples', (item) => [0, 0, item.n]],
  ['strings', (item) => String(1e6 + item.n)],
  ['compared', { compare: (a, b) => a.n - b.n }],
];

describe.each(collections)('$name', ({ make, push }) => {
  test('shrinks after a peak, whatever the keys, and whichever way they leave', async () => {
    const items = range(PEAK).map((n) => ({ n }));
    const ways = [
      (collection) => collection.deleteWhere((item) => item.n < PEAK - 3),
      (collection) => Array.from(collection.drainWhile((item) => item.n < PEAK - 3)),
    ];
    const kept = orders.flatMap(([, order]) =>
      ways.map((shrink) => {
        const collection = make(items, order);
        shrink(collection);
        return collection;
      }),
    );
    expect(kept.map(({ size }) => size)).toEqual(kept.map(() => 3));
    // Weighed by dropping them, as making them also compiles about a megabyte of code.
    const withThem = await collectGarbage();
    kept.length = 0;
    expect(withThem - (await collectGarbage())).toBeLessThan(NOISE);
    expect(items).toHaveLength(PEAK);
  });

  test('lets go of what has left it, whatever the keys, and whichever way it left', async () => {
    // A queue may keep the priority of a deleted task for a while, so no key holds its item here.
    const plainOrders = [
      ...orders.slice(0, 4),
      ['keys', { key: (item) => [item.n], compare: ([a], [b]) => a - b }],
    ];
    const refs = [];
    const kept = plainOrders.map(([name, order]) => {
      const collection = make([], order);
      const items = range(12).map((n) => ({ n }));
      for (const item of items) push(collection, item);
      Array.from(collection.drainWhile((item) => item.n < 2));
      collection.deleteWhere((item) => item.n === 5);
      collection.tryPop();
      collection.popMax?.();
      collection.delete(items[7]);
      const gone = items.filter((item) => !collection.has(item));
      refs.push(...gone.map((item) => [`${name} ${item.n}`, new WeakRef(item)]));
      return collection;
    });
    const survivors = () => refs.filter(([, ref]) => ref.deref()).map(([name]) => name);
    // While V8 compiles a closure in the background, it holds all that the closure can reach.
    for (let tries = 0; tries < 10 && survivors().length > 0; tries++) {
      await setTimeout(50 * tries);
      await collectGarbage();
    }
    expect(survivors()).toEqual([]);
    expect(refs.length + kept.reduce((sum, { size }) => sum + size, 0)).toBe(12 * kept.length);
    expect(refs.length).toBeGreaterThanOrEqual(5 * kept.length);
  });
});

test('a MinMaxHeap with a limit lets go of what it evicts, or turns away', async () => {
  const heaps = orders.flatMap(([, order]) =>
    [false, true].map((stable) => {
      const options = typeof order === 'function' ? { key: order } : order;
      return new MinMaxHeap([], { ...options, stable, limit: 2 });
    }),
  );
  const refs = [5, 4, 3, 9, 2, 8].map((n) => new WeakRef({ n }));
  for (const heap of heaps) heap.pushAll(refs.map((ref) => ref.deref()));
  await collectGarbage();
  expect(refs.flatMap((ref) => ref.deref()?.n ?? [])).toEqual([3, 2]);
  expect(heaps.map(({ size }) => size)).toEqual(heaps.map(() => 2));
});

test.each([
  ['text', (n) => `task ${n}`],
  ['fractions', (n) => n + 0.5],
  ['whole numbers', (n) => n],
  ['objects', (n) => ({ n })],
])('a queue forgets the ids of a long flow of tasks that are %s', async (_, taskOf) => {
  // A short queue and a long one need not keep their index in the same way.
  for (const [length, priorityOf] of [
    [50, (n) => n],
    [2000, (n) => n],
    [2000, (n) => [0, n]],
  ]) {
    const queue = new PriorityQueue();
    function flow(from, to) {
      for (let n = from; n < to; n++) {
        const task = taskOf(n);
        queue.push(task, priorityOf(n));
        if (n % 3 === 0) queue.deleteById(task);
        if (queue.size > length) queue.pop();
      }
    }
    flow(0, 10_000);
    const before = await collectGarbage();
    flow(10_000, PEAK);
    expect((await collectGarbage()) - before).toBeLessThan(NOISE);
    expect(queue.size).toBe(length);
  }
});
