// Which store holds a collection: the lightest that its order allows, until a key needs another.
//
// | keys                                 | ties in any order | stable        |
// | ------------------------------------ | ----------------- | ------------- |
// | numbers that are their own items     | `BareNumberStore` | `PairStore`   |
// | other numbers, dates and booleans    | `NumberStore`     | `PairStore`   |
// | two numbers                          | `PairStore`       | `TupleStore`  |
// | any other count of numbers, up to 6  | `TupleStore`      | `TupleStore`  |
// | strings, and every other key         | `RankedStore`     | `RankedStore` |
// | the items, under a comparator        | `ComparedStore`   | `KeyedStore`  |
// | a key function's, under a comparator | `KeyedStore`      | `KeyedStore`  |
import { checkKind, freeze, itself, type FrozenKey, type Ordering } from '../../order/src/index.js';
import { BareNumberStore } from './bare-number-store.js';
import { FIRST_CAPACITY } from './columns.js';
import { ComparedStore } from './compared-store.js';
import { KeyedStore } from './keyed-store.js';
import { NumberStore } from './number-store.js';
import { NUMBER_AND_AGE, PairStore, TWO_NUMBERS } from './pair-store.js';
import { RankedStore } from './ranked-store.js';
import type { Store } from './store.js';
import { isNumberTuple, TupleStore } from './tuple-store.js';

/** A longer row would cost more to move and compare than its first two numbers and a record. */
const LONGEST_ROW = 6;

/**
 * The store for an order before any key is known. With no comparator, it is one for numbers.
 *
 * @param expected - How many items are about to come.
 */
export function emptyStore<T>(ordering: Ordering<unknown>, expected = 0): Store<T> {
  const capacity = Math.max(expected, FIRST_CAPACITY);
  // Whether the items are all that there is to keep.
  const isBare = ordering.key === itself && !ordering.stable;
  if (ordering.comparator) return new (isBare ? ComparedStore : KeyedStore)<T>(ordering, capacity);
  if (isBare) return new BareNumberStore(ordering, capacity) as Store<unknown> as Store<T>;
  return lightestStore(ordering, 0, capacity);
}

/**
 * Gives a store with the same slots that can take a frozen key: this one, or a copy. It refuses the
 * key, in the name of `owner`, if it differs in kind from the others.
 */
export function storeFor<T>(store: Store<T>, key: unknown, owner: unknown): Store<T> {
  const { ordering, size } = store;
  // A number that came from freezing, as a date's does, is not the item.
  if (store instanceof BareNumberStore && typeof key === 'number') {
    return copyInto(new NumberStore<T>(ordering, size), store as Store<T>);
  }
  if (store.fits(key)) return store;
  if (size === 0) return lightestStore(ordering, key, FIRST_CAPACITY);

  if (store instanceof RankedStore) {
    store.checkKind(key as FrozenKey, owner);
    return store as Store<T>;
  }
  // Most keys of another kind are refused here, before a copy makes that cost O(n).
  checkKind(store.keyAt(0) as FrozenKey, key as FrozenKey, owner);
  return storeFor(copyInto(new RankedStore<T>(ordering, size), store), key, owner);
}

/**
 * Computes the keys of some items, and appends them. Gives the store that now holds everything.
 *
 * @param age - The first item's. The others follow it.
 */
export function appendItems<T>(store: Store<T>, items: readonly T[], age: number): Store<T> {
  const keyOf = store.ordering.key;
  for (let i = 0; i < items.length; i++) {
    const item = items[i] as T;
    let key = keyOf(item);
    if (!store.fits(key)) {
      key = freeze(key, item);
      store = storeFor(store, key, item);
    }
    store.append(item, key, age + i);
  }
  return store;
}

function lightestStore<T>(ordering: Ordering<unknown>, key: unknown, capacity: number): Store<T> {
  const { stable } = ordering;
  if (typeof key === 'number') {
    return stable
      ? new PairStore(ordering, capacity, NUMBER_AND_AGE)
      : new NumberStore(ordering, capacity);
  }
  if (!stable && TWO_NUMBERS.fits(key)) return new PairStore(ordering, capacity, TWO_NUMBERS);
  const length = Array.isArray(key) ? key.length : 0;
  return length > 0 && length <= LONGEST_ROW && isNumberTuple(key, length)
    ? new TupleStore(ordering, capacity, length)
    : new RankedStore(ordering, capacity);
}

function copyInto<T>(target: Store<T>, source: Store<T>): Store<T> {
  for (let slot = 0; slot < source.size; slot++) {
    target.append(source.itemAt(slot), source.keyAt(slot), source.ageAt(slot));
  }
  return target;
}
