import { checkVerdict, compareKeys, freeze, type FrozenKey } from './keys.js';
import { widen, type Kinds } from './kinds.js';
import { rankOf } from './rank.js';
import type { Compare, OrderOptions } from './types.js';

/** The key function of items that are their own keys. */
export const itself = (item: unknown): unknown => item;

/**
 * A checked order, put to work: the one notion of "first" under every class.
 *
 * An item is turned into a key, and the key into a rank. Different ranks decide a comparison at
 * once, and equal ones ask `compare`. That is the key lane. In the comparator lane an item is its
 * own key and every rank is zero, so the user's comparator decides everything.
 */
export class Ordering<T> {
  /** A numeric key's rank is the key times this: 1, -1 in reverse, and 0 in the comparator lane. */
  readonly sign: number = 0;
  /** The user's key function, or {@link itself}. */
  readonly key: (item: T) => unknown;
  /** Compares two keys in full. */
  readonly compare: Compare<unknown>;

  constructor({ key, compare, reverse }: OrderOptions<T>) {
    const forward = compare ? (a: T, b: T) => checkVerdict(compare(a, b)) : compareKeys;
    if (!compare) this.sign = reverse ? -1 : 1;
    this.key = key ?? itself;
    this.compare = (reverse ? (a: never, b: never) => forward(b, a) : forward) as Compare<unknown>;
  }

  /** Computes, checks and freezes an item's key. */
  keyOf(item: T): unknown {
    // Every path ends in a call, even with no key function. V8 drops the calls that it never saw,
    // and a number can then stay in a register; a plain `return item` would have it boxed.
    const keyOf = this.key;
    const key = keyOf(item);
    return typeof key === 'number' && key === key ? key : this.#freeze(key, item);
  }

  /** Gives the kinds that cover `key` too, or refuses it. */
  widen(kinds: Kinds, key: unknown): Kinds {
    return this.sign === 0 ? kinds : widen(kinds, key as FrozenKey);
  }

  rank(key: unknown): number {
    return this.sign && this.sign * rankOf(key as FrozenKey);
  }

  /**
   * Orders keys of equal rank, if it differs. It is the rank of a tuple's second element where the
   * first is a number, and so is truly equal. `NaN` decides nothing.
   */
  minorRank(key: unknown): number {
    if (!Array.isArray(key)) return 0;
    return typeof key[0] === 'number' ? this.rank(key[1] ?? -Infinity) : NaN;
  }

  /** Whether the key's rank says all there is to say, so that the key need not be kept. */
  isExact(key: unknown): key is number {
    return typeof key === 'number' && this.sign !== 0;
  }

  #freeze(key: unknown, item: T): unknown {
    return this.sign === 0 ? item : freeze(key, item);
  }
}
