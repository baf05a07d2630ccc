import fc from 'fast-check';
import { MinMaxHeap, nlargest, nsmallest } from 'heapwise';
import { readLines } from 'heapwise/node';
import { collectGarbage, gc } from '../../order/test/memory.js';
import {
  check,
  expectError,
  expectSame,
  orders,
  probe,
  randoms,
  range,
} from '../../order/test/model.js';

test.each(orders)('equals the start of a stable sort of $name', ({ items, order, compare }) => {
  const counts = fc.oneof(fc.integer({ min: -1, max: 12 }), fc.constantFrom(Infinity, -Infinity));
  check(
    fc.property(fc.array(items, { maxLength: 60, size: 'max' }), counts, (list, n) => {
      const count = Math.max(n, 0);
      expectSame(nsmallest(n, list.values(), order), list.toSorted(compare).slice(0, count));
      expectSame(nlargest(n, list, order), list.toSorted((a, b) => compare(b, a)).slice(0, count));
    }),
  );
});

test.each([
  ['random', () => randoms(100_000), 108_000],
  ['descending', () => range(10_000).reverse(), 10_000 * 8],
  ['all equal', () => range(10_000).fill(1), 11_000],
])('finds the smallest 100 of %s input in few comparisons', (_, input, most) => {
  const counter = probe();
  expect(nsmallest(100, input(), { compare: counter.compare })).toHaveLength(100);
  expect(counter.calls).toBeLessThanOrEqual(most);
});

test('computes each key once, and leaves the input alone', () => {
  const key = jest.fn((n) => n);
  expect(nsmallest(1, Object.freeze([3, 1, 4, 0, 2]), key)).toEqual([0]);
  expect(key.mock.calls).toEqual([[3], [1], [4], [0], [2]]);
});

test('holds only about n items', async () => {
  let held = NaN;
  const before = await collectGarbage();
  function* items() {
    for (let i = 300_000; i > 0; i--) yield { i };
    gc();
    held = process.memoryUsage().heapUsed - before;
  }
  expect(nsmallest(2, items(), (item) => item.i)).toEqual([{ i: 1 }, { i: 2 }]);
  expect(held).toBeLessThan(3_000_000);
});

test('reads nothing for an n of 0', () => {
  const items = [1].values();
  expect([nsmallest(0, items), [...items]]).toEqual([[], [1]]);
});

describe.each([nsmallest, nlargest])('%p', (select) => {
  test.each([1.5, -0.5, NaN])('refuses an n of %p', (n) => {
    expectError(() => select(n, []), RangeError, `Expected n to be a whole number, but got ${n}.`);
  });

  test('refuses arguments in the wrong places', () => {
    expectError(() => select([1, 2], 1), TypeError, 'n to be a whole number, but got [1, 2]');
    expectError(() => select(1, Math.abs), TypeError, 'Expected an iterable');
  });

  test.each([[NaN], ['5'], [undefined]])(
    'refuses the key %p, however late, and closes its input',
    (bad) => {
      let closed = false;
      function* items() {
        try {
          yield* [...range(9), bad, 1];
        } finally {
          closed = true;
        }
      }
      expect(() => select(1, items())).toThrow(TypeError);
      expect(() => select(1, [...range(9), bad])).toThrow(TypeError);
      expect(() => select(1, [['a'], ['b'], ['c'], 9, -9])).toThrow(TypeError);
      expect(closed).toBe(true);
    },
  );
});

test.each([
  [nsmallest, '{ limit: n }', {}],
  [nlargest, '{ limit: n, reverse: true }', { reverse: true }],
])('%p sends an async source to a MinMaxHeap with %s', async (select, shown, options) => {
  const advice = `for await loop, push each item to new MinMaxHeap([], ${shown}).`;
  expectError(() => select(2, readLines(__filename)), TypeError, advice);

  const lines = [];
  const best = new MinMaxHeap([], { limit: 2, ...options });
  for await (const line of readLines(__filename)) best.push(lines[lines.push(line) - 1]);
  expect(best.toArray()).toEqual(select(2, lines));
});

test('selects among numbers without sorting them', () => {
  const random = jest.spyOn(Math, 'random');
  const first = nsmallest(2, [[3], [1], [3], [3], [3], [2], [2]], ([n]) => n);
  const pivots = random.mock.calls.length;
  random.mockRestore();
  expect([first, pivots > 0]).toEqual([[[1], [2]], true]);
});

test('draws few pivots when nearly all of the first n are equal', () => {
  const items = range(4000).map((i) => (i < 1999 ? 0 : i));
  const random = jest.spyOn(Math, 'random');
  const first = nsmallest(2000, items);
  const pivots = random.mock.calls.length;
  random.mockRestore();
  expect([first.at(-2), first.at(-1), pivots > 0 && pivots < 200]).toEqual([0, 1999, true]);
});
