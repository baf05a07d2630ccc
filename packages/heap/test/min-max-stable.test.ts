import fc from 'fast-check';
import { MinMaxHeap, nsmallest } from 'heapwise';
import { check, expectError, expectSame, orders, range } from '../../order/test/model.js';

test('the older of two equals is nearer the min, and the newer nearer the max', () => {
  const heap = new MinMaxHeap(range(5), { key: () => 0, stable: true });
  heap.push(5, 6);
  expect([heap.peekMax(), heap.popMax(), heap.popMax(), heap.popMin()]).toEqual([6, 6, 5, 0]);
  const clone = heap.clone();
  clone.push(7);
  expect([...clone.drain()]).toEqual([1, 2, 3, 4, 7]);
});

test('evicts the newest of the equals at the max', () => {
  const evicted = [];
  const onEvict = (word) => evicted.push(word);
  const heap = new MinMaxHeap([], { key: (word) => word.length, stable: true, limit: 3, onEvict });
  heap.push('aa', 'bb', 'cc', 'dd', 'e', 'f');
  expect([heap.toArray(), evicted].map(String)).toEqual(['e,f,aa', 'dd,cc,bb']);
});

test('a meld keeps the order of ties', () => {
  const order = { key: () => 0, stable: true };
  const heap = new MinMaxHeap([0], order);
  heap.pushAll(new MinMaxHeap(range(20, 1), order));
  expect(heap.toArray()).toEqual(range(21));
});

test.each(orders)(
  'with a limit, holds what nsmallest gives of $name',
  ({ items, order, compare }) => {
    const property = fc.property(
      fc.array(items, { maxLength: 60, size: 'max' }),
      fc.nat(20),
      fc.nat(30),
      (all, limit, split) => {
        const evicted = [];
        const options = { ...order, stable: true, limit, onEvict: (item) => evicted.push(item) };
        const heap = new MinMaxHeap(all.slice(0, split), options);
        heap.pushAll(all.slice(split, 2 * split));
        heap.push(...all.slice(2 * split));

        const sorted = all.toSorted(compare);
        expectSame(heap.toArray(), nsmallest(limit, all, order));
        expectSame([...heap], sorted.slice(0, limit));
        expectSame(
          sorted.filter((item) => evicted.includes(item)),
          sorted.slice(limit),
        );
        expectSame(
          range(heap.size).map(() => heap.popMax()),
          sorted.slice(0, limit).reverse(),
        );
      },
    );
    check(property, 10);
  },
);

test.each([
  ['pop', (heap) => heap.pop()],
  ['tryPop', (heap) => heap.tryPop()],
  ['drain', (heap) => heap.drain().next()],
  ['drainWhile', (heap) => heap.drainWhile(() => true).next()],
])('has room again after %s, which evicts nothing', (_, remove) => {
  const onEvict = jest.fn();
  const heap = new MinMaxHeap([1, 2], { limit: 2, stable: true, onEvict });
  remove(heap);
  expect([heap.push(7), heap.toArray(), onEvict.mock.calls]).toEqual([2, [2, 7], []]);
});

test.each([['yes'], [1], [null]])('refuses %p as stable', (stable) => {
  expectError(() => new MinMaxHeap([], { stable }), TypeError, 'stable to be of type boolean');
});
