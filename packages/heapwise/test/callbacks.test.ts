// A callback that reads its own collection sees it whole: each item once, with or without the one
// that is coming or going. Every callback of every call reads it in every way.
import { inspect } from 'node:util';
import { Heap, MinMaxHeap, orderedBy, PriorityQueue } from 'heapwise';
import { ascending, range } from '../../order/test/model.js';
import { collections } from './collections.js';

const ITEMS = range(12, 1).map((n) => (n * 5) % 13);
const EVERY_ITEM = [...range(30, -15), 6.5];

/** Sorted, since the items are numbers in their natural order. */
const VIEWS = {
  toArray: (collection) => collection.toArray(),
  iteration: (collection) => [...collection],
  has: (collection) => EVERY_ITEM.filter((n) => collection.has(n)).sort(ascending),
  clone: (collection) => [...collection.clone().drain()],
  toJSON: (collection) => collection.toJSON().map((entry) => entry[0] ?? entry),
};

/** Makes a collection whose callbacks `look` at it, runs a call, and checks all that they saw. */
function expectWhole(make, operate) {
  const sights = [];
  let isWatching = false;
  function look() {
    if (!isWatching) return;
    isWatching = false;
    const views = Object.values(VIEWS).map((view) => String(view(collection)));
    sights.push({ views, items: collection.toArray(), ends: [collection.size, collection.peek()] });
    inspect(collection);
    isWatching = true;
  }
  const collection = make(look);
  const before = collection.clone().toArray();
  const twin = make(() => {});
  operate(twin, () => {});
  const after = twin.toArray();

  isWatching = true;
  operate(collection, look);
  isWatching = false;

  expect([...collection.drain()]).toEqual(after);
  const stayed = before.filter((n) => after.includes(n));
  for (const { views, items, ends } of sights) {
    const known = [...new Set([...before, ...after])].sort(ascending);
    const whole = known.filter((n) => stayed.includes(n) || items.includes(n));
    expect([views, ends]).toEqual([views.map(() => String(whole)), [whole.length, whole[0]]]);
  }
  return sights.length;
}

const orders = [
  ['a key function', (look) => ({ key: (n) => (look(), n) })],
  ['a key function of tuples', (look) => ({ key: (n) => (look(), [0, 0, n]) })],
  ['a valueOf', (look) => ({ key: (n) => ({ valueOf: () => (look(), n) }) })],
  ['a comparator', (look) => ({ compare: (a, b) => (look(), a - b) })],
  ['a comparator of keys', (look) => ({ key: (n) => [n], compare: ([a], [b]) => (look(), a - b) })],
  ['a compareTo', (look) => ({ key: (n) => ({ n, compareTo: (other) => (look(), n - other.n) }) })],
  [
    "orderedBy's comparator",
    (look) => ({ key: (n) => [Math.floor(n / 4), orderedBy(n, (a, b) => (look(), a - b))] }),
  ],
];

const ownCalls = {
  Heap: [
    (heap) => heap.pushpop(6.5),
    (heap) => heap.replace(6.5),
    (heap) => heap.deleteSlot(1),
    (heap) => heap.update(4),
    (heap) => heap.rebuild(),
  ],
  MinMaxHeap: [(heap) => heap.peekMax(), (heap) => heap.popMax()],
  PriorityQueue: [
    (queue) => queue.popEntry(),
    (queue) => queue.peekEntry(),
    (queue) => queue.deleteById(4),
  ],
};

describe.each(collections)('$name', ({ tag, make, push, pushAll }) => {
  const calls = [
    (collection) => push(collection, 0),
    (collection) => push(collection, 6.5),
    (collection) => push(collection, 14),
    (collection) => pushAll(collection, [0, 13]),
    (collection) => pushAll(collection, range(14, -14)),
    (collection) => collection.pop(),
    (collection) => collection.delete(4),
    (collection) => collection.toArray(),
    (collection) => [...collection],
    (collection, look) => collection.deleteWhere((n) => (look(), n % 3 === 0)),
    (collection, look) => collection.drainWhile(() => (look(), true)).next(),
    ...ownCalls[tag],
  ];

  describe.each([
    ['as it was built', []],
    ['after deletes, of its first item too', [1, 2, 7, 9, 11, 12]],
  ])('%s', (_, deleted) => {
    test.each(orders)('is whole to %s, and to a test', (_, orderOf) => {
      function makeWith(look) {
        const collection = make(ITEMS, orderOf(look));
        for (const n of deleted) collection.delete(n);
        return collection;
      }
      const sights = calls.map((call) => expectWhole(makeWith, call));
      expect(sights[0]).toBeGreaterThan(0);
    });
  });
});

test.each(orders)('a full MinMaxHeap is whole to %s, and to onEvict', (_, orderOf) => {
  for (const stable of [false, true]) {
    const make = (look) =>
      new MinMaxHeap(ITEMS, { ...orderOf(look), stable, limit: ITEMS.length, onEvict: look });
    for (const n of [0, 6.5, 14]) expect(expectWhole(make, (heap) => heap.push(n))).not.toBe(0);
  }
});

test.each([
  ['id', (look) => ({ id: (n) => (look(), n), priority: (n) => n })],
  ['priority', (look) => ({ priority: (n) => (look(), n) })],
  ['compare', (look) => ({ priority: (n) => n, compare: (a, b) => (look(), a - b) })],
])('a queue is whole to its %s while a task changes its place', (_, optionsOf) => {
  const make = (look) => PriorityQueue.from(ITEMS, optionsOf(look));
  for (const call of [(queue) => queue.push(1), (queue) => queue.push(7), (q) => q.improve(7)]) {
    expect(expectWhole(make, call)).not.toBe(0);
  }
});

test("a Heap's layout is a heap whenever its comparator looks", () => {
  const layouts = [];
  const heap = new Heap([], { compare: (a, b) => (layouts.push(heap.layout()), a - b) });
  for (const n of ITEMS) heap.push(n);
  for (const n of ITEMS) heap.replace(n + 20);
  expect([...heap.drain()]).toEqual(range(12, 21));
  const isHeap = (layout) => layout.every((n, k) => k === 0 || layout[(k - 1) >> 1] < n);
  expect(layouts.map(isHeap)).toEqual(layouts.map(() => true));
});

test('a comparator peeks at a queue whose first task was deleted, during a push', () => {
  const seen = new Set();
  let isWatching = false;
  function compare(a, b) {
    if (isWatching) {
      isWatching = false;
      seen.add(String([queue.peek(), queue.peekPriority(), queue.peekEntry()]));
      isWatching = true;
    }
    return a - b;
  }
  const queue = new PriorityQueue(Object.entries({ a: 1, b: 2, c: 3, d: 4 }), { compare });
  queue.delete('a');
  isWatching = true;
  queue.push('e', 5);
  isWatching = false;
  expect([[...seen], queue.toArray().join('')]).toEqual([['b,2,b,2'], 'bcde']);
});

test('a comparator that peeks in every call does not set itself off without end', () => {
  let queue = undefined;
  const compare = (a, b) => (queue?.peek(), a - b);
  queue = PriorityQueue.from(range(9), { priority: (n) => n, compare });
  for (const n of [0, 1]) queue.delete(n);
  queue.push(9);
  expect([...queue.drain()]).toEqual(range(8, 2));
});

test.each(collections)('a callback of $name may delete what is absent', ({ make }) => {
  const collection = make([1, 2]);
  expect(collection.deleteWhere(() => collection.delete(9))).toBe(0);
});
