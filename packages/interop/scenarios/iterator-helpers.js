import { Heap, MergeIterator, MinMaxHeap, PriorityQueue } from 'heapwise';
import { merge } from 'heapwise/heapq';
import { same } from './expect.js';

const heap = new Heap([3, 1, 2]);
const queue = new PriorityQueue([3, 1, 2].map((n) => [n, n]));

for (const iterator of [
  new MergeIterator([[1, 3], [2]]),
  merge([[1, 3], [2]]),
  heap[Symbol.iterator](),
  heap.clone().drain(),
  queue[Symbol.iterator](),
  queue.clone().drain(),
  queue.entries().map(([task]) => task),
  new MinMaxHeap([3, 1, 2])[Symbol.iterator](),
]) {
  same(iterator instanceof Iterator, true);
  same(iterator.take(2).map(String).toArray(), ['1', '2']);
}

const source = (function* () {
  for (let n = 0; ; n++) yield n;
})();
same(new MergeIterator([source]).take(2).toArray(), [0, 1]);
same(source.next().done, true);
