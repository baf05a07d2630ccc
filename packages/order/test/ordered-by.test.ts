import {
  comparator,
  descending,
  Heap,
  MergeIterator,
  MinMaxHeap,
  nsmallest,
  orderedBy,
  PriorityQueue,
} from 'heapwise';
import { heapify, heappop } from 'heapwise/heapq';
import { expectError, Version } from './model.js';

const { compare: inGerman } = new Intl.Collator('de');
const difference = (a, b) => a - b;

describe.each([
  ['comparator', (items, key) => items.toSorted(comparator(key))],
  ['Heap', (items, key) => [...new Heap(items, key).drain()]],
  ['MinMaxHeap', (items, key) => new MinMaxHeap(items, key).toArray()],
  [
    'PriorityQueue',
    (items, key) => [...new PriorityQueue(items.map((item) => [item, key(item)])).drain()],
  ],
  ['nsmallest', (items, key) => nsmallest(9, items, key)],
  [
    'MergeIterator',
    (items, key) =>
      new MergeIterator(
        items.map((item) => [item]),
        key,
      ).toArray(),
  ],
  [
    'the heapq functions',
    ([...array], key) => (heapify(array, key), [...array].map(() => heappop(array, key))),
  ],
])('in %s', (_, sort) => {
  const words = ['Zoo', 'Öl', 'apfel'];

  test('orders a key that stands alone', () => {
    expect(sort(words, (word) => orderedBy(word, inGerman))).toEqual(['apfel', 'Öl', 'Zoo']);
  });

  test('is turned round by descending', () => {
    const key = (word) => descending(orderedBy(word, inGerman));
    expect(sort(words, key)).toEqual(['Zoo', 'Öl', 'apfel']);
  });

  test('orders one field, and leaves a tie to the next', () => {
    const { compare } = new Intl.Collator('de', { sensitivity: 'base' });
    const key = ([country, name, score]) => [country, orderedBy(name, compare), descending(score)];
    const rows = [
      ['AT', 'Zoo', 1],
      ['DE', 'ol', 9],
      ['DE', 'Öl', 5],
      ['DE', 'OL', 1],
      ['DE', 'Zoo', 9],
    ];
    expect(sort(rows.toReversed(), key)).toEqual(rows);
  });

  test('gives each field the comparator of its own', () => {
    const key = ([word, n]) => [orderedBy(word, inGerman), orderedBy(n, (a, b) => b - a)];
    const rows = [
      ['Öl', 2n],
      ['Öl', 1n],
      ['Zoo', 3n],
    ];
    expect(sort(rows.toReversed(), key)).toEqual(rows);
  });

  test('lets an infinity stand for a missing value, and keeps it from the comparator', () => {
    const compare = jest.fn((a, b) => inGerman(a, b));
    const key = (word) => (word === null ? Infinity : orderedBy(word, compare));
    expect(sort([null, 'Zoo', 'Öl'], key)).toEqual(['Öl', 'Zoo', null]);
    expect(new Set(compare.mock.calls.flat())).toEqual(new Set(['Zoo', 'Öl']));
  });

  test('gives the comparator two values, whatever they are, and nothing else', () => {
    const values = [undefined, null, NaN, {}];
    const rank = (value) => values.findIndex((other) => Object.is(other, value));
    const compare = jest.fn((a, b) => rank(a) - rank(b));
    expect(sort([3, 1, 0, 2], (n) => orderedBy(values[n], compare))).toEqual([0, 1, 2, 3]);
    expect(new Set(compare.mock.calls.map((args) => args.length))).toEqual(new Set([2]));
    expect(new Set(compare.mock.contexts)).toEqual(new Set([undefined]));
  });

  test.each([[5], ['a'], [[1]]])('is of another kind than %p', (other) => {
    const key = (n) => (n === 0 ? orderedBy(n, difference) : other);
    expectError(() => sort([0, 1], key), TypeError, /Expected a key of kind/);
    expectError(() => sort([1, 0], key), TypeError, /Expected a key of kind/);
  });

  test('refuses a comparator that returns a boolean', () => {
    const key = (n) => orderedBy(n, (a, b) => a < b);
    expectError(() => sort([1, 2], key), TypeError, /to return a number, but got (true|false)/);
  });
});

test('counts NaN as a tie', () => {
  const heap = new Heap(['b', 'a'], { key: (word) => orderedBy(word, difference), stable: true });
  expect(heap.toArray()).toEqual(['b', 'a']);
});

test.each([Infinity, -Infinity])('finds %p equal to itself, where a tie must be real', (end) => {
  const order = { key: (n) => orderedBy(n, difference), unique: true };
  expect(new MergeIterator([[end], [end]], order).toArray()).toEqual([end]);
});

test('is not compared with a comparable of another make', () => {
  const compare = () => comparator()(orderedBy(1, difference), new Version(1));
  expectError(compare, TypeError, /a key from orderedBy, but got Version.*one kind/);
});

test.each([
  [[1], /a comparator, but got undefined.*orderedBy\(value, /],
  [['a', new Intl.Collator('de')], /a comparator, but got Collator/],
  [[difference, 1], /a comparator, but got 1/],
  [[{ due: 5 }, (job) => job.due], /compare to take two items/],
  [[descending('a'), inGerman], /plain key.*descending\(orderedBy/],
])('refuses the arguments %p', (args, message) => {
  expectError(() => orderedBy(...args), TypeError, message);
});
