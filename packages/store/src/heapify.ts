import { ancestorOf, depthOf, leftOf, parentOf } from './slots.js';
import type { Store } from './store.js';

/**
 * Floyd's method, in O(n): from the last parent back to the root, each item sinks below its earlier
 * children. It compares as seldom as CPython does, and with distinct keys leaves the same layout.
 */
export function heapifyBySwaps<T>(store: Store<T>): void {
  const { size } = store;
  for (let start = parentOf(size - 1); start >= 0; start--) {
    let place = start;
    for (let left = leftOf(place); left < size; left = leftOf(place)) {
      place = left + 1 < size ? left + store.precedes(left + 1, left) : left;
    }
    while (place > start && !store.precedes(place, start)) place = parentOf(place);

    for (let levels = depthOf(place) - depthOf(start); levels > 0; levels--) {
      store.swap(ancestorOf(place, levels), ancestorOf(place, levels - 1));
    }
  }
}
