// Options are an object's own properties, or inherited from anything but Object.prototype.
import {
  comparator,
  Heap,
  MergeIterator,
  MinMaxHeap,
  nlargest,
  nsmallest,
  PriorityQueue,
} from 'heapwise';
import { heapify, heappop, merge } from 'heapwise/heapq';
import { expectError } from './model.js';

/** Runs `action` while every object inherits `additions`. Jest itself must not run meanwhile. */
function whilePolluted(additions, action) {
  Object.assign(Object.prototype, additions);
  try {
    return action();
  } finally {
    for (const name of Object.keys(additions)) Reflect.deleteProperty(Object.prototype, name);
  }
}

const ITEMS = [2, 1, 3];
const sorters = [
  ['comparator', (options) => ITEMS.toSorted(comparator(options))],
  ['Heap', (options) => [...new Heap(ITEMS, options).clone()]],
  ['a drained Heap', (options) => [...new Heap(ITEMS, options).drain()]],
  ['MinMaxHeap', (options) => [...new MinMaxHeap(ITEMS, options).clone()]],
  [
    'PriorityQueue',
    (options) => {
      const queue = new PriorityQueue([[2, 2]], options).clone();
      for (const n of ITEMS) queue.push(n, n);
      return [...queue];
    },
  ],
  ['MergeIterator', (options) => new MergeIterator([[2], [1], [3]], options).toArray()],
  ['merge', (options) => [...merge([[2], [1], [3]], options)]],
  ['nsmallest', (options) => nsmallest(3, ITEMS, options)],
  ['nlargest', (options) => nlargest(3, ITEMS, options).reverse()],
  [
    'the heapq functions',
    (options) => {
      const array = [...ITEMS];
      heapify(array, options);
      return ITEMS.map(() => heappop(array, options));
    },
  ],
];

describe.each(sorters)('%s', (_, sort) => {
  test.each([
    [{ extend() {} }],
    [{ reverse: true }],
    [{ reverse: 'yes' }],
    [{ key: (n) => -n }],
    [{ compare: (a, b) => b - a }],
    [{ limit: 1, onEvict: 5, stable: 5 }],
    [{ id: () => 0, priority: () => NaN, distinct: false }],
    [{ unique: 5, checkOrder: 5 }],
  ])('takes no notice of %p on Object.prototype', (additions) => {
    const results = whilePolluted(additions, () => [sort(), sort({})]);
    expect(results.map(String)).toEqual(['1,2,3', '1,2,3']);
  });

  test('takes an option of its own that Object.prototype has too', () => {
    expect(whilePolluted({ reverse: false }, () => sort({ reverse: true }))).toEqual([3, 2, 1]);
  });

  test.each([
    ['defaults that it inherits', Object.create({ reverse: true })],
    ['an object with no prototype', Object.assign(Object.create(null), { reverse: true })],
    ['a frozen object', Object.freeze({ reverse: true })],
    [
      "a class's getter",
      new (class {
        get reverse() {
          return this !== undefined;
        }
      })(),
    ],
    [
      "a class's method",
      new (class {
        compare(a, b) {
          return b - a;
        }
      })(),
    ],
  ])('reads an option from %s', (_, options) => {
    expect(sort(options)).toEqual([3, 2, 1]);
    expect(whilePolluted({ reverse: false }, () => sort(options))).toEqual([3, 2, 1]);
  });

  test('refuses a misspelt option that is inherited', () => {
    expectError(() => sort(Object.create({ revrse: true })), TypeError, "got 'revrse'");
  });
});

test('a queue takes no priority option from Object.prototype', () => {
  const entry = whilePolluted({ priority: () => 7 }, () => {
    const queue = new PriorityQueue([], {});
    queue.push('lint');
    return queue.popEntry();
  });
  expect(entry).toEqual(['lint', 0]);
});
