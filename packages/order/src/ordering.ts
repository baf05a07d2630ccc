import { expected } from './arguments.js';
import { descendingError, isDescending } from './descending.js';
import { compareKeys, freeze, toVerdict, type FrozenKey } from './keys.js';
import type { LongOrder } from './types.js';

/** The key function of items that are their own keys. */
export const itself = (item: unknown): unknown => item;

/** A user's comparator. What it returns has yet to be checked. */
export type Comparator<K = unknown> = (a: K, b: K) => unknown;

/** A checked order, put to work: the one notion of "first" under every class. */
export class Ordering<T> {
  // With `declare`, a field is written once, and not as `undefined` first. V8 then knows its type.
  /** Gives an item's key, unchecked. Take it off this object first, to call it with no `this`. */
  declare readonly key: (item: T) => unknown;
  /** The user's comparator of keys, turned round in reverse. With one, any value is a key. */
  declare readonly comparator: Comparator | undefined;
  /** 1, or -1 in reverse. With no comparator, a number times this is its rank. */
  declare readonly sign: number;
  /** Whether the older of two equal items comes first. */
  declare readonly stable: boolean;

  constructor(options: LongOrder<T, { stable?: boolean | undefined }>) {
    const { key = itself, reverse, stable = false } = options;
    const compare = options.compare as Comparator | undefined;
    this.key = compare ? refusingMistakes(key, compare) : key;
    this.comparator = compare && reverse ? turnedRound(compare) : compare;
    this.sign = reverse ? -1 : 1;
    this.stable = stable;
  }

  /** Compares two keys that `keyOf` gave. */
  compare(a: unknown, b: unknown): number {
    return this.verdict(a, b) || 0;
  }

  /** The same as `compare`, but gives `NaN` where the user's comparator did, and not a tie. */
  verdict(a: unknown, b: unknown): number {
    const { comparator } = this;
    if (comparator !== undefined) return toVerdict(comparator(a, b));
    // Negating would not do for a `compareTo` that tells only whether it comes first.
    return this.sign > 0
      ? compareKeys(a as FrozenKey, b as FrozenKey)
      : compareKeys(b as FrozenKey, a as FrozenKey);
  }
}

/** Computes, checks and freezes an item's key. */
export function keyOf<T>(item: T, ordering: Ordering<T>): unknown {
  // Every path ends in a call, even with no key function. V8 drops the calls that it never saw,
  // and a number can then stay in a register; a plain `return item` would have it boxed.
  const { key: keyFunction } = ordering;
  const key = keyFunction(item);
  return typeof key === 'number' && key === key ? key : toCachedKey(key, item, ordering);
}

/** Gives a key in the form that is cached, or refuses it in the name of `item`. */
export function toCachedKey(key: unknown, item: unknown, { comparator }: Ordering<never>): unknown {
  return comparator === undefined ? freeze(key, item) : key;
}

/** Whether the key's rank says all there is to say, so that the key need not be kept. */
export function isExact(key: unknown, { comparator }: Ordering<never>): key is number {
  return typeof key === 'number' && comparator === undefined;
}

/** Refuses a comparator of one parameter, unless it is lawful, through a default or a rest. */
export function refuseKeyFunction(compare: Comparator, key: unknown): void {
  if (!compare(key, key)) return;
  throw expected('compare to take two items', compare, 'To use a key function, pass { key }.');
}

/** Checks each key for what would make a comparator misorder in silence. */
function refusingMistakes<T>(keyOf: (item: T) => unknown, compare: Comparator): typeof keyOf {
  const mayBeKeyFunction = compare.length === 1;
  if (keyOf === itself && !mayBeKeyFunction) return keyOf;
  return (item) => {
    const key = keyOf(item);
    if (isDescending(key)) throw descendingError(key);
    if (mayBeKeyFunction) refuseKeyFunction(compare, key);
    return key;
  };
}

function turnedRound(compare: Comparator): Comparator {
  return (a, b) => compare(b, a);
}
