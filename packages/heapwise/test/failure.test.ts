// A throw is injected at every comparison of every operation, under every order that can throw,
// and at every call of the other callbacks.
import { descending, Heap, MinMaxHeap, orderedBy, PriorityQueue } from 'heapwise';
import * as heapq from 'heapwise/heapq';
import { ascending, probe, range } from '../../order/test/model.js';
import { collections } from './collections.js';

const ARRANGEMENTS = [
  range(7, 1),
  [7, 3, 5, 1, 6, 2, 4],
  range(20, 1).map((n) => (n * 8) % 21),
  // The last item is from the right of the root, and climbs past a hole on the left.
  [1, 9, 2, 10, 11, 3, 4, 12, 13, 14, 15, 5, 6, 7, 8],
];

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** Runs `operate` with the nth comparison throwing, for every n, and hands the wreck to `verify`. */
function atEveryComparison(make, operate, verify) {
  let failures = 0;
  for (const items of ARRANGEMENTS) {
    for (let n = 1; ; n++) {
      const comparer = probe();
      const subject = make(items, comparer.compare);
      comparer.failAt = comparer.calls + n;
      const error = errorOf(() => operate(subject));
      const hasFailed = comparer.calls >= comparer.failAt;
      expect(error).toBe(hasFailed ? comparer.failure : undefined);
      if (!hasFailed) break;
      failures++;
      verify(subject, range(items.length, 1), items);
    }
  }
  expect(failures).toBeGreaterThan(0);
}

const comparable = (compare) => (n) => ({ n, compareTo: (other) => compare(n, other.n) });
const throwingOrders = [
  [
    'a comparator of keys',
    (compare) => ({ key: (n) => [n], compare: ([a], [b]) => compare(a, b) }),
  ],
  ['a descending compareTo', (compare) => ({ key: (n) => descending(comparable(compare)(-n)) })],
  ['a comparator', (compare) => ({ compare })],
  ["orderedBy's comparator", (compare) => ({ key: (n) => [0, orderedBy(n, compare)] })],
  ['compareTo', (compare) => ({ key: comparable(compare) })],
  [
    'compareTo among ranks',
    (compare) => ({ key: (n) => [Math.floor(n / 4), comparable(compare)(n)] }),
  ],
];
const reads = { iteration: (c) => [...c], toArray: (c) => c.toArray() };

describe.each(throwingOrders)('when %s throws', (_, orderOf) => {
  const heapCalls = {
    ...reads,
    push: (heap) => heap.push(0),
    pop: (heap) => heap.pop(),
    tryPop: (heap) => heap.tryPop(),
    drain: (heap) => heap.drain().next(),
    drainWhile: (heap) => heap.drainWhile(() => true).next(),
    pushpop: (heap) => heap.pushpop(5.5),
    replace: (heap) => heap.replace(2.5),
    delete: (heap) => heap.delete(2),
    deleteSlot: (heap) => heap.deleteSlot(1),
    'deleteSlot further down': (heap) => heap.deleteSlot(3),
    deleteWhere: (heap) => heap.deleteWhere((n) => n % 3 === 0),
    'pushAll of many': (heap) => heap.pushAll(range(20, -20)),
    update: (heap) => heap.update(2),
    rebuild: (heap) => heap.rebuild(),
  };
  describe.each([false, true])('in a Heap with stable: %p', (stable) => {
    test.each(Object.entries(heapCalls))('%s changes nothing', (_, operate) => {
      const make = (items, compare) => new Heap(items, { ...orderOf(compare), stable });
      atEveryComparison(make, operate, (heap, sorted, items) => {
        expect(heap.layout()).toEqual(new Heap(items).layout());
        expect([...heap.drain()]).toEqual(sorted);
      });
    });
  });

  const minMaxCalls = {
    ...reads,
    'push of a min': (heap) => heap.push(0),
    'push of a middling item': (heap) => heap.push(6.5),
    popMin: (heap) => heap.popMin(),
    popMax: (heap) => heap.popMax(),
    pop: (heap) => heap.pop(),
    tryPop: (heap) => heap.tryPop(),
    drain: (heap) => heap.drain().next(),
    drainWhile: (heap) => heap.drainWhile(() => true).next(),
    delete: (heap) => heap.delete(2),
    deleteWhere: (heap) => heap.deleteWhere((n) => n % 3 === 0),
  };
  describe.each([
    [0, false],
    [9, false],
    [0, true],
    [9, true],
  ])('in a MinMaxHeap with room for %d more, and stable: %p', (room, stable) => {
    test.each(Object.entries(minMaxCalls))('%s changes nothing', (_, operate) => {
      const make = (items, compare) =>
        new MinMaxHeap(items, { ...orderOf(compare), stable, limit: items.length + room });
      atEveryComparison(make, operate, (heap, sorted) => {
        expect([...heap]).toEqual(sorted);
        expect(sorted.map(() => heap.popMax()).reverse()).toEqual(sorted);
      });
    });
  });

  describe.each(['', '_max'])('in an array, with the suffix %p', (suffix) => {
    const heapify = heapq[`heapify${suffix}`];
    const heapOf = ([...array]) => (heapify(array), array);

    test.each([
      ['heappush', [suffix ? 20.5 : 0]],
      ['heappop', []],
      ['heappushpop', [5.5]],
      ['heapreplace', [2.5]],
    ])('%s leaves it as it was', (name, item) => {
      atEveryComparison(
        (items, compare) => [heapOf(items), orderOf(compare)],
        ([array, order]) => heapq[name + suffix](array, ...item, order),
        ([array], _, items) => expect(array).toEqual(heapOf(items)),
      );
    });

    test('heapify leaves the same items', () => {
      atEveryComparison(
        (items, compare) => [[...items], orderOf(compare)],
        ([array, order]) => heapify(array, order),
        ([array], sorted) => expect(new Heap(array).toArray()).toEqual(sorted),
      );
    });
  });
});

test.each([
  ['push', (queue) => queue.push(3, 0)],
  ['improve', (queue) => queue.improve(3, 0)],
  ['pushAll', (queue) => queue.pushAll([[3, 0]])],
  ['pop', (queue) => queue.pop()],
  ['drainWhile', (queue) => queue.drainWhile(() => true).next()],
  ['deleteById', (queue) => queue.deleteById(3)],
  ['delete', (queue) => queue.delete(3)],
  ['deleteWhere', (queue) => queue.deleteWhere((n) => n === 3)],
])('when a comparator throws in a queue with repeats, %s changes nothing', (_, operate) => {
  const entriesOf = (items) => [...items, ...items].map((n) => [n, n]);
  atEveryComparison(
    (items, compare) => new PriorityQueue(entriesOf(items), { compare, distinct: false }),
    operate,
    (queue, sorted) => expect([...queue.drain()]).toEqual(sorted.flatMap((n) => [n, n])),
  );
});

test.each([[1], [[1]]])(
  'a queue of priorities like %p is unchanged by a Map that is full',
  (priority) => {
    const queue = new PriorityQueue([
      ['a', priority],
      ['b', priority],
    ]);
    const set = jest.spyOn(Map.prototype, 'set').mockImplementationOnce(() => {
      throw new RangeError('Map maximum size exceeded');
    });
    const failure = errorOf(() => queue.push('c', priority));
    set.mockRestore();
    expect([failure.name, queue.push('d', priority), ...queue.drain()]).toEqual([
      'RangeError',
      3,
      'a',
      'b',
      'd',
    ]);
  },
);

describe.each(['a comparator', 'compareTo'])('when %s throws in a PriorityQueue', (thrower) => {
  const queueCalls = {
    ...reads,
    push: (queue, priority) => queue.push(0, priority(0)),
    'a change of priority': (queue, priority) => queue.push(6, priority(0)),
    peek: (queue) => queue.peek(),
    peekPriority: (queue) => queue.peekPriority(),
    peekEntry: (queue) => queue.peekEntry(),
    pushAll: (queue, priority) => queue.pushAll([[0, priority(0)]]),
    'a push by the priority option': (queue) => queue.push(0),
    drainWhile: (queue) => queue.drainWhile(() => true).next(),
    deleteById: (queue) => queue.deleteById(3),
    pop: (queue) => queue.pop(),
    popEntry: (queue) => queue.popEntry(),
    delete: (queue) => queue.delete(3),
    remove: (queue) => queue.remove(3),
    improve: (queue, priority) => queue.improve(6, priority(0)),
    deleteWhere: (queue) => queue.deleteWhere((n) => n === 3),
  };
  test.each(Object.entries(queueCalls))('%s leaves the same tasks', (name, operate) => {
    // With few removed entries they are dropped from the top, and with many they are swept.
    for (const spare of /^(delete|deleteById|remove)$/.test(name) ? [1] : [1, 5]) {
      const make = (items, compare) => {
        const priority = thrower === 'compareTo' ? comparable(compare) : (n) => n;
        const removed = range(items.length - spare, -items.length);
        const entries = [...items, ...removed].map((n) => [n, priority(n)]);
        const queue = new PriorityQueue(entries, {
          priority,
          ...(thrower !== 'compareTo' && { compare }),
        });
        for (const task of removed) queue.delete(task);
        return [queue, priority];
      };
      atEveryComparison(
        make,
        (args) => operate(...args),
        ([queue], sorted) => {
          expect([queue.size, queue.has(0)]).toEqual([sorted.length, false]);
          expect([...queue.drain()]).toEqual(sorted);
        },
      );
    }
  });
});

describe.each(collections)('in $name', ({ make, push, pushAll }) => {
  /** Tells the probe of a call, so that it may throw. */
  const noting = (compare, value) => (compare(0, 0), value);
  const shapes = [
    ['numbers', (n) => n],
    ['numbers that bigints join', (n) => (n > 0 ? n : BigInt(n) - 2n ** 60n)],
    ['pairs that triples join', (n) => (n > 0 ? [0, n] : [0, n, 0])],
    ['triples', (n) => [0, 0, n]],
    ['strings', (n) => String(n + 500)],
  ];

  test.each([
    ...shapes.map(([name, keyOf]) => [
      `the key of ${name}`,
      (compare) => (n) => noting(compare, keyOf(n)),
    ]),
    ...throwingOrders,
  ])('a throw from %s in pushAll loses nothing, and adds nothing twice', (_, orderOf) => {
    for (const added of [[-1, 0], range(9, -8)]) {
      atEveryComparison(
        (items, compare) => make(items.slice(0, 8), orderOf(compare)),
        (collection) => pushAll(collection, added),
        (collection, _, items) => {
          const wanted = [...added.filter((n) => collection.has(n)), ...items.slice(0, 8)];
          push(collection, 99);
          expect([...collection.drain()]).toEqual([...wanted.sort(ascending), 99]);
        },
      );
    }
  });

  test.each(shapes)("a throw from deleteWhere's test changes nothing, with %s", (_, keyOf) => {
    atEveryComparison(
      (items, compare) => [make(items, keyOf), compare],
      ([collection, compare]) => collection.deleteWhere((n) => noting(compare, n % 2 === 0)),
      ([collection], sorted) => expect([...collection.drain()]).toEqual(sorted),
    );
  });
});

test.each([
  ['push', (queue) => queue.push(0)],
  ['a change of priority', (queue) => queue.push(6, 0)],
  ['improve', (queue) => queue.improve(6, 0)],
  ['pushAll', (queue) => queue.pushAll([[6, 0]])],
  ['delete', (queue) => queue.delete(3)],
])('when id throws in a PriorityQueue, %s leaves the same tasks', (_, operate) => {
  for (const distinct of [true, false]) {
    atEveryComparison(
      (items, compare) =>
        PriorityQueue.from(items, { priority: (n) => n, id: (n) => compare(n, 0), distinct }),
      operate,
      (queue, sorted) => expect([...queue.drain()]).toEqual(sorted),
    );
  }
});
