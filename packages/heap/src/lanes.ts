// Which lane holds a collection's items: the lightest at first, and a wider one once a key needs it.
import { checkKind, freeze, itself, type FrozenKey, type Ordering } from '../../order/src/index.js';
import { ComparatorLane } from './comparator-lane.js';
import { KeyLane } from './key-lane.js';
import type { Lane } from './lane.js';
import { NumberLane } from './number-lane.js';
import { PairLane } from './pair-lane.js';

export function emptyLane<T>(ordering: Ordering<unknown>): Lane<T> {
  const { comparator, key, stable } = ordering;
  if (!comparator) return stable ? new PairLane(ordering) : new NumberLane(ordering);
  return stable || key !== itself ? new KeyLane(ordering) : new ComparatorLane(ordering);
}

/**
 * As `Lane.insert`, for any key, and by default the item stays last. Returns the lane that now holds
 * the items: the same one, or a copy in a wider lane.
 */
export function insert<T>(
  lane: Lane<T>,
  item: T,
  key: unknown,
  age: number,
  owner: unknown,
  ceiling = lane.size + 1,
): Lane<T> {
  if (lane.insert(item, key, age, owner, ceiling)) return lane;
  // Freezing turns a date into a number, which may fit after all.
  key = freeze(key, owner);
  if (lane.insert(item, key, age, owner, ceiling)) return lane;
  // A key of another kind is refused here, before the copy makes that cost O(n).
  if (lane.size > 0) checkKind(lane.keyAt(1) as FrozenKey, key as FrozenKey, owner);
  // The lanes widen one step at a time: numbers, pairs, and then any key.
  const wider = lane.minors ? new KeyLane<T>(lane.ordering) : new PairLane<T>(lane.ordering);
  return insert(copy(lane, undefined, wider), item, key, age, owner, ceiling);
}

/**
 * Appends the slots of `lane` to another: all of them, or those that `keep` picks. The other is of
 * the same class by default, and so breaks ties alike. If it is too narrow, this returns a wider one.
 */
export function copy<T>(
  lane: Lane<T>,
  keep?: (item: T, slot: number) => boolean,
  target = new (lane.constructor as new (ordering: Ordering<unknown>) => Lane<T>)(lane.ordering),
): Lane<T> {
  for (let slot = 1; slot <= lane.size; slot++) {
    const item = lane.itemAt(slot);
    if (!keep || keep(item, slot))
      target = insert(target, item, lane.keyAt(slot), lane.ageAt(slot), item);
  }
  return target;
}
