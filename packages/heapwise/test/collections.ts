import { Heap, MinMaxHeap, PriorityQueue } from 'heapwise';

/** A queue whose priorities come from an order, so that it can be driven as the heaps are. */
function queueOf(items = [], order = {}, distinct = true) {
  const { key = (item) => item, ...options } = typeof order === 'function' ? { key: order } : order;
  const queue = new PriorityQueue(
    Array.from(items, (item) => [item, key(item)]),
    { ...options, distinct },
  );
  keys.set(queue, key);
  return queue;
}
const keys = new WeakMap();
const pushTask = (queue, item) => queue.push(item, (keys.get(queue) ?? ((same) => same))(item));

const heap = {
  tag: 'Heap',
  Class: Heap,
  push: (collection, item) => collection.push(item),
  peek: (collection) => collection.peek(),
  pop: (collection) => collection.pop(),
};

/** Every collection behind one face, for the suites that hold them all to the same promises. */
export const collections = [
  { ...heap, name: 'Heap', make: (items, order) => new Heap(items, order) },
  {
    ...heap,
    name: 'a stable Heap',
    make: (items, order) =>
      new Heap(items, { ...(typeof order === 'function' ? { key: order } : order), stable: true }),
  },
  {
    ...heap,
    name: 'PriorityQueue',
    tag: 'PriorityQueue',
    Class: PriorityQueue,
    make: queueOf,
    push: pushTask,
  },
  {
    ...heap,
    name: 'a PriorityQueue with repeats',
    tag: 'PriorityQueue',
    Class: PriorityQueue,
    make: (items, order) => queueOf(items, order, false),
    push: pushTask,
  },
  {
    ...heap,
    name: 'MinMaxHeap',
    tag: 'MinMaxHeap',
    Class: MinMaxHeap,
    make: (items, order) => new MinMaxHeap(items, order),
    peek: (collection) => collection.peekMin(),
    pop: (collection) => collection.popMin(),
  },
];
