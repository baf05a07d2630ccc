import { Heap, type Order } from 'heapwise';

/** Sorts as it is read: O(n) to start, then O(log n) for each item that is asked for. */
export function lazyHeapsort<T>(items: Iterable<T>, order?: Order<T>): Iterable<T> {
  return new Heap(items, order).drain();
}

/** Sorts in O(n log n), whatever the input. Ties come out in no promised order. */
export function heapsort<T>(items: Iterable<T>, order?: Order<T>): T[] {
  return [...lazyHeapsort(items, order)];
}
