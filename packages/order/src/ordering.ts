import { expected } from './arguments.js';
import { Descending, descendingError } from './descending.js';
import { checkVerdict, compareKeys, freeze, type FrozenKey } from './keys.js';
import { widen, type Kinds } from './kinds.js';
import type { LongOrder } from './types.js';

/** The key function of items that are their own keys. */
export const itself = (item: unknown): unknown => item;

/** A user's comparator. What it returns has yet to be checked. */
export type Comparator<K = unknown> = (a: K, b: K) => unknown;

/** A checked order, put to work: the one notion of "first" under every class. */
export class Ordering<T> {
  /** Gives an item's key, unchecked. Take it off this object first, to call it with no `this`. */
  declare readonly key: (item: T) => unknown;
  /** The user's comparator of keys, turned round in reverse. With one, any value is a key. */
  declare readonly comparator: Comparator | undefined;
  /** 1, or -1 in reverse. With no comparator, a number times this is its rank. */
  declare readonly sign: number;
  /** Whether the older of two equal items comes first. */
  declare readonly stable: boolean;

  constructor({
    key = itself,
    compare,
    reverse,
    stable = false,
  }: LongOrder<T, { stable?: boolean | undefined }>) {
    const comparator = compare as Comparator | undefined;
    const isSuspect = comparator && (key !== itself || comparator.length === 1);
    this.key = isSuspect ? refusingMistakes(key, comparator) : key;
    this.comparator = comparator && reverse ? reversed(comparator) : comparator;
    this.sign = reverse ? -1 : 1;
    this.stable = stable;
  }

  /** Computes, checks and freezes an item's key. */
  keyOf(item: T): unknown {
    // Every path ends in a call, even with no key function. V8 drops the calls that it never saw,
    // and a number can then stay in a register; a plain `return item` would have it boxed.
    // Calling `isNumber` here would cost `nsmallest` a tenth of its time.
    const keyOf = this.key;
    const key = keyOf(item);
    return typeof key === 'number' && key === key ? key : this.#freeze(key, item);
  }

  /** Gives the kinds that cover `key` too, or refuses it in the name of `item`. */
  widen(kinds: Kinds, key: unknown, item: unknown): Kinds {
    return this.comparator === undefined ? widen(kinds, key as FrozenKey, item) : kinds;
  }

  /** Compares two keys that `keyOf` gave. */
  compare(a: unknown, b: unknown): number {
    const { comparator } = this;
    if (comparator !== undefined) return checkVerdict(comparator(a, b));
    return this.sign > 0
      ? compareKeys(a as FrozenKey, b as FrozenKey)
      : compareKeys(b as FrozenKey, a as FrozenKey);
  }

  /** Whether the key's rank says all there is to say, so that the key need not be kept. */
  isExact(key: unknown): key is number {
    return typeof key === 'number' && this.comparator === undefined;
  }

  #freeze(key: unknown, item: T): unknown {
    return this.comparator === undefined ? freeze(key, item) : key;
  }
}

function reversed(compare: Comparator): Comparator {
  return (a, b) => compare(b, a);
}

/** Checks each key for what would make a comparator misorder in silence. */
function refusingMistakes<T>(keyOf: (item: T) => unknown, compare: Comparator): typeof keyOf {
  // A comparator of one parameter may be lawful, through a default or a rest. So try the key on it.
  const mayBeKey = compare.length === 1;
  return (item) => {
    const key = keyOf(item);
    if (key instanceof Descending) throw descendingError(key);
    if (!mayBeKey || !compare(key, key)) return key;
    throw expected('compare to take two items', compare, 'To use a key function, pass { key }.');
  };
}
