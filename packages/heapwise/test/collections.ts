import { Heap, MinMaxHeap, PriorityQueue } from 'heapwise';

const itself = (item) => item;
const longFormOf = (order = {}) => (typeof order === 'function' ? { key: order } : order);

/** A queue whose priorities come from an order, so that it can be driven as the heaps are. */
function queueOf(items = [], order, distinct = true) {
  const { key = itself, ...options } = longFormOf(order);
  const queue = new PriorityQueue(
    Array.from(items, (item) => [item, key(item)]),
    { ...options, distinct },
  );
  keys.set(queue, key);
  return queue;
}
const keys = new WeakMap();
const entryOf = (queue, item) => [item, (keys.get(queue) ?? itself)(item)];

const heap = {
  tag: 'Heap',
  Class: Heap,
  /** Whether ties are promised to come out first in, first out. */
  isStable: false,
  push: (collection, item) => collection.push(item),
  pushAll: (collection, items) => collection.pushAll(items),
  clone: (collection) => collection.clone(),
  peek: (collection) => collection.peek(),
  pop: (collection) => collection.pop(),
};

const minMaxHeap = { ...heap, tag: 'MinMaxHeap', Class: MinMaxHeap };

const queue = {
  ...heap,
  tag: 'PriorityQueue',
  Class: PriorityQueue,
  isStable: true,
  push: (collection, item) => collection.push(...entryOf(collection, item)),
  pushAll: (collection, items) =>
    collection.pushAll(items.map((item) => entryOf(collection, item))),
  clone(collection) {
    const clone = collection.clone();
    keys.set(clone, keys.get(collection));
    return clone;
  },
};

/** Every collection behind one face, for the suites that hold them all to the same promises. */
export const collections = [
  { ...heap, name: 'Heap', make: (items, order) => new Heap(items, order) },
  {
    ...heap,
    name: 'a stable Heap',
    isStable: true,
    make: (items, order) => new Heap(items, { ...longFormOf(order), stable: true }),
  },
  { ...queue, name: 'PriorityQueue', make: queueOf },
  {
    ...queue,
    name: 'a PriorityQueue with repeats',
    make: (items, order) => queueOf(items, order, false),
  },
  {
    ...queue,
    name: 'a PriorityQueue with the priority option',
    make(items = [], order) {
      const { key = itself, ...options } = longFormOf(order);
      const made = PriorityQueue.from(items, { ...options, priority: key });
      keys.set(made, key);
      return made;
    },
    push: (collection, item) => collection.push(item),
  },
  {
    ...minMaxHeap,
    name: 'MinMaxHeap',
    make: (items, order) => new MinMaxHeap(items, order),
    peek: (collection) => collection.peekMin(),
    pop: (collection) => collection.popMin(),
  },
  {
    ...minMaxHeap,
    name: 'a stable MinMaxHeap',
    isStable: true,
    make: (items, order) => new MinMaxHeap(items, { ...longFormOf(order), stable: true }),
  },
];
