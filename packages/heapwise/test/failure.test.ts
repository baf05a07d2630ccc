// A throw is injected at every comparison of every operation, under every order that can throw.
import { descending, Heap, MinMaxHeap, PriorityQueue } from 'heapwise';
import * as heapq from 'heapwise/heapq';
import { probe, range } from '../../order/test/model.js';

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
    delete: (heap) => heap.delete(2),
    deleteWhere: (heap) => heap.deleteWhere((n) => n % 3 === 0),
  };
  describe.each([0, 9])('in a MinMaxHeap with room for %d more', (room) => {
    test.each(Object.entries(minMaxCalls))('%s changes nothing', (_, operate) => {
      const make = (items, compare) =>
        new MinMaxHeap(items, { ...orderOf(compare), limit: items.length + room });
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
  ['pop', (queue) => queue.pop()],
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
    pop: (queue) => queue.pop(),
    popEntry: (queue) => queue.popEntry(),
    delete: (queue) => queue.delete(3),
    remove: (queue) => queue.remove(3),
    improve: (queue, priority) => queue.improve(6, priority(0)),
    deleteWhere: (queue) => queue.deleteWhere((n) => n === 3),
  };
  test.each(Object.entries(queueCalls))('%s leaves the same tasks', (name, operate) => {
    // With few removed entries they are dropped from the top, and with many they are swept.
    for (const spare of /^(delete|remove)$/.test(name) ? [1] : [1, 5]) {
      const make = (items, compare) => {
        const priority = thrower === 'compareTo' ? comparable(compare) : (n) => n;
        const removed = range(items.length - spare, -items.length);
        const entries = [...items, ...removed].map((n) => [n, priority(n)]);
        const queue = new PriorityQueue(entries, thrower === 'compareTo' ? {} : { compare });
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
