import type { Store } from './store.js';

/**
 * Floyd's method, in O(n): from the last parent back to the root, each item sinks below its earlier
 * children. It compares as seldom as CPython does, and with distinct keys leaves the same layout.
 */
export function heapifyBySwaps<T>(store: Store<T>): void {
  const { size } = store;
  for (let start = (size >> 1) - 1; start >= 0; start--) {
    let place = start;
    for (let left = 2 * place + 1; left < size; left = 2 * place + 1) {
      place = left + 1 < size ? left + store.precedes(left + 1, left) : left;
    }
    while (place > start && !store.precedes(place, start)) place = (place - 1) >> 1;
    // The item goes to its place, and those on the way there each go up a level.
    for (; place > start; place = (place - 1) >> 1) store.swap(start, place);
  }
}
