import fc from 'fast-check';
import { EmptyError, Heap, nlargest, nsmallest } from 'heapwise';
import * as heapq from 'heapwise/heapq';
import { check, expectError, orders, randoms } from '../../order/test/model.js';

const { heapify, heappop, heappush, heappushpop, heapreplace, merge } = heapq;

test('shares top-k with the main entry', () => {
  expect([heapq.nsmallest, heapq.nlargest]).toEqual([nsmallest, nlargest]);
});

test('works on an empty array, or says why not', () => {
  const array = [];
  expect([heappushpop(array, 7), array]).toEqual([7, []]);
  expectError(() => heappop(array), EmptyError, /Cannot heappop.*Check the length/);
  expectError(() => heapreplace(array, 7), EmptyError, /Cannot heapreplace.*Check the length/);
  heappush(array, 7);
  expect([heapreplace(array, 8), heappop(array), array]).toEqual([7, 8, []]);
});

test('takes an order', () => {
  const array = ['bb', 'a', 'ccc'];
  const order = { key: (word) => word.length, reverse: true };
  heapify(array, order);
  expect([heappop(array, order), heappop(array, order)]).toEqual(['ccc', 'bb']);
});

test('reads an options object anew in each call', () => {
  const order = { reverse: false };
  const array = [];
  heappush(array, 1, order);
  order.reverse = true;
  heappush(array, 2, order);
  expect(array).toEqual([2, 1]);
});

test.each(orders)('sorts $name', ({ items, order, compare }) => {
  const property = fc.property(fc.array(items), fc.array(items), (first, later) => {
    const heap = [...first];
    heapify(heap, order);
    for (const item of later) heappush(heap, item, order);
    const sorted = [...first, ...later].sort(compare);
    const popped = sorted.map(() => heappop(heap, order));
    expect([heap, new Set(popped).size]).toEqual([[], new Set(sorted).size]);
    return popped.every((item, i) => compare(item, sorted[i]) === 0);
  });
  check(property, 15);
});

test('sorts an array too large for the cache', () => {
  const heap = randoms(9000);
  const first = heap.toSorted((a, b) => a - b).slice(0, 50);
  heapify(heap);
  expect(first.map(() => heappop(heap))).toEqual(first);
});

test('refuses a bad key as it comes in, even with nothing to meet', () => {
  for (const array of [[], [1], [1, 2]]) {
    const before = [...array];
    expect(() => heappush(array, NaN)).toThrow(TypeError);
    expect(() => heappushpop(array, NaN)).toThrow(TypeError);
    expect(() => heapreplace(array, NaN)).toThrow(TypeError);
    expect(() => heapify([...array, NaN])).toThrow(TypeError);
    expect(array).toEqual(before);
  }
  expect(() => heappush([5], '5')).toThrow(TypeError);
});

test('refuses what is no array', () => {
  expectError(() => heappush(new Heap(), 1), TypeError, /Expected an array.*methods of a Heap/);
});

test('notices a comparator that resizes the array', () => {
  const array = [1, 2, 3];
  expect(() => heappop(array, { compare: () => array.push(0) })).toThrow('its callback');
  expect(array).toEqual([1, 2, 3, 0]);
});

test('merge takes strings, checks no order, and has no options of its own', () => {
  expect([...merge(['ad', ['b', 'c']])]).toEqual(['a', 'b', 'c', 'd']);
  expect([...merge([[3, 1], [2]])]).toEqual([2, 3, 1]);
  expect(() => merge([], { unique: true })).toThrow(TypeError);
  expectError(() => merge('ab'), TypeError, 'list of sources');
});
