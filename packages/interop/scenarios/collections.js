import {
  EmptyError,
  Heap,
  MergeIterator,
  MinMaxHeap,
  MissingTaskError,
  PriorityQueue,
  UnsortedSourceError,
  comparator,
  descending,
  nlargest,
  nsmallest,
  orderedBy,
} from 'heapwise';
import { heapify, heapify_max, heappop, heappop_max, heappush, merge } from 'heapwise/heapq';
import { errorOf, same } from './expect.js';

const numbers = Array.from({ length: 3000 }, (_, index) => (index * 7919) % 1009);
const items = numbers.map((n, id) => ({ n, id }));
const sorted = [...items].sort((a, b) => a.n - b.n);
const padded = (item) => String(item.n).padStart(4, '0');

for (const order of [
  { key: (item) => item.n },
  { key: (item) => new Date(item.n) },
  { key: (item) => 2n ** 70n + BigInt(item.n) },
  { key: padded },
  { key: (item) => ['x', item.n] },
  { key: (item) => [item.n >> 6, item.n >> 3, item.n] },
  { key: (item) => descending(orderedBy(item.n, (a, b) => b - a)) },
  { key: (item) => -item.n, reverse: true },
  { compare: (a, b) => a.n - b.n },
]) {
  same([...new Heap(items, { ...order, stable: true }).drain()], sorted);
  same(
    [...new MinMaxHeap(items, { ...order, stable: true, limit: 40 }).drain()],
    sorted.slice(0, 40),
  );
  same(nsmallest(40, items, order), sorted.slice(0, 40));
  const runs = [0, 1000, 2000].map((at) => items.slice(at, at + 1000).sort(comparator(order)));
  same([...new MergeIterator(runs, order)], sorted);
}

const queue = new PriorityQueue(items.map((item) => [item, item.n]));
queue.remove(sorted[0]);
queue.push(sorted[1], Infinity);
same([...queue.drain()], [...sorted.slice(2), sorted[1]]);

const timers = PriorityQueue.from(items, { priority: (item) => item.n, id: (item) => item.id });
timers.deleteById(sorted[0].id);
same(new PriorityQueue(timers).peekEntry(), [sorted[1], sorted[1].n]);
same(
  [...timers.drainWhile((_, due) => due < 9)],
  sorted.slice(1).filter((item) => item.n < 9),
);
same([Object.keys(timers), globalThis.structuredClone(timers)], [[], {}]);

const best = new MinMaxHeap([4, 8, 1, 6], { limit: 3 });
same([best.popMin(), best.popMax()], [1, 6]);
same(nlargest(2, [4, 8, 1, 6]), [8, 6]);

const array = [9, 5, 8];
heapify(array);
heappush(array, 1);
same([heappop(array), array], [1, [5, 9, 8]]);
heapify_max(array);
same(heappop_max(array), 9);
same([...merge(['ad', 'bc'])].join(''), 'abcd');

same((await errorOf(() => heappop([]))) instanceof EmptyError, true);
same((await errorOf(() => queue.remove('lint'))) instanceof MissingTaskError, true);
same((await errorOf(() => [...new MergeIterator([[2, 1]])])) instanceof UnsortedSourceError, true);
same((await errorOf(() => new Heap([NaN]))).name, 'TypeError');
