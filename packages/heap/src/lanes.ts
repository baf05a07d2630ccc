// Which lane holds a collection's items: the lightest at first, and a wider one once a key needs it.
import { freeze, itself, widen, type FrozenKey, type Ordering } from '../../order/src/index.js';
import { ComparatorLane } from './comparator-lane.js';
import { KeyLane } from './key-lane.js';
import type { Lane } from './lane.js';
import { NumberLane } from './number-lane.js';
import { PairLane } from './pair-lane.js';

export function emptyLane<T>(ordering: Ordering<unknown>): Lane<T> {
  const { comparator, key, stable } = ordering;
  if (comparator === undefined) return stable ? new PairLane(ordering) : new NumberLane(ordering);
  return stable || key !== itself ? new KeyLane(ordering) : new ComparatorLane(ordering);
}

/**
 * Puts an item in a new last slot, or refuses its key in the name of `owner`. Returns the lane that
 * now holds the items: the same one, or a copy in a wider lane.
 */
export function append<T>(
  lane: Lane<T>,
  item: T,
  key: unknown,
  age: number,
  owner: unknown,
): Lane<T> {
  const { size } = lane;
  return lane.insert(item, key, age, size, owner)
    ? lane
    : insertFrozen(lane, item, key, age, size, owner);
}

/** What to do when `lane.insert` has returned false. Returns the lane that now holds the items. */
export function insertFrozen<T>(
  lane: Lane<T>,
  item: T,
  key: unknown,
  age: number,
  ceiling: number,
  owner: unknown,
): Lane<T> {
  // Freezing turns a date into a number, which may fit after all.
  const frozen = freeze(key, owner);
  if (lane.insert(item, frozen, age, ceiling, owner)) return lane;
  if (lane.size > 0) {
    // A key of another kind is refused here, before the copy makes that cost O(n).
    widen(widen(undefined, lane.keyAt(0) as FrozenKey, owner), frozen, owner);
  } else {
    lane = new PairLane(lane.ordering);
    if (lane.insert(item, frozen, age, ceiling, owner)) return lane;
  }
  lane = copy(lane, undefined, new KeyLane(lane.ordering));
  lane.insert(item, frozen, age, ceiling, owner);
  return lane;
}

/**
 * Appends the slots of `lane` to another: all of them, or those that `keep` picks. The other is of
 * the same class by default, and so breaks ties alike.
 */
export function copy<T>(
  lane: Lane<T>,
  keep?: (item: T, slot: number) => boolean,
  target = new (lane.constructor as new (ordering: Ordering<unknown>) => Lane<T>)(lane.ordering),
): Lane<T> {
  for (let slot = 0; slot < lane.size; slot++) {
    const item = lane.itemAt(slot);
    if (keep && !keep(item, slot)) continue;
    target = append(target, item, lane.keyAt(slot), lane.ageAt(slot), item);
  }
  return target;
}
