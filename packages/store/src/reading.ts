// Ways to read any store, which leave it as it is.
import { Ordering } from '../../order/src/index.js';
import { FIRST_CAPACITY } from './columns.js';
import { ComparedStore } from './compared-store.js';
import type { Store } from './store.js';

/** The items of the first `count` slots, in a new array. */
export function itemsOf<T>(store: Store<T>, count = store.size): T[] {
  const items: T[] = [];
  for (let slot = 0; slot < store.size && slot < count; slot++) items.push(store.itemAt(slot));
  return items;
}

/** A copy with only the slots that `keep` picks. It is not yet in heap order. */
export function filter<T>(store: Store<T>, keep: (slot: number) => boolean): Store<T> {
  const copy = store.clone();
  let kept = 0;
  for (let slot = 0; slot < store.size; slot++) if (keep(slot)) copy.swap(kept++, slot);
  while (copy.size > kept) copy.removeLast();
  return copy;
}

/** The items in the order that they would pop. */
export function sortedItems<T>(store: Store<T>): T[] {
  const items: T[] = [];
  const copy = store.clone();
  while (copy.size > 0) {
    items.push(copy.itemAt(0));
    copy.remove(0);
  }
  return items;
}

/**
 * Yields a heap's slots in order. The frontier is a second heap, of the slots that could come next,
 * so the first k cost O(k log k).
 *
 * @param successors - The slots that may come next once a slot has come.
 */
export function* slotsInOrder(
  heap: Pick<Store<unknown>, 'size' | 'precedes'>,
  successors = (slot: number): number[] => [2 * slot + 1, 2 * slot + 2],
): Generator<number, undefined> {
  const compare = (a: number, b: number): number => 0 - heap.precedes(a, b);
  const frontier = new ComparedStore<number>(
    new Ordering({ key: undefined, compare, reverse: false, stable: false }),
    FIRST_CAPACITY,
  );
  if (heap.size > 0) frontier.push(0);
  while (frontier.size > 0) {
    const slot = frontier.itemAt(0);
    frontier.remove(0);
    yield slot;
    for (const next of successors(slot)) if (next < heap.size) frontier.push(next);
  }
}
