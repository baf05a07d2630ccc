import { checkVerdict, compareKeys, freeze, type FrozenKey } from './keys.js';
import { widen, type Kinds } from './kinds.js';
import { rankOf } from './rank.js';
import type { Compare, OrderOptions } from './types.js';

/**
 * A checked order, put to work: the one notion of "first" under every class.
 *
 * An item is turned into a key, and the key into a rank. Different ranks decide a comparison at
 * once, and equal ones ask {@link Ordering.compare}. That is the key lane. In the comparator lane
 * an item is its own key and every rank is zero, so the user's comparator decides everything.
 */
export class Ordering<T> {
  /** How many calls to the user's code are under way. While any is, the owner must not change. */
  calls = 0;
  /** Whether this is the key lane. */
  readonly ranked: boolean;
  /** A numeric key's rank is the key times this. */
  readonly sign: 1 | -1;
  readonly #key: OrderOptions<T>['key'];
  readonly #compare: Compare<T> | undefined;

  constructor({ key, compare, reverse }: OrderOptions<T>) {
    this.ranked = !compare;
    this.sign = reverse ? -1 : 1;
    this.#key = key;
    this.#compare = compare;
  }

  /** The same order, for another owner. */
  clone(): Ordering<T> {
    return new Ordering({ key: this.#key, compare: this.#compare, reverse: this.sign < 0 });
  }

  /** Computes, checks and freezes an item's key. */
  keyOf(item: T): unknown {
    if (!this.ranked) return item;
    const keyOf = this.#key;
    this.calls++;
    try {
      const key = keyOf === undefined ? item : keyOf(item);
      return typeof key === 'number' && key === key ? key : freeze(key, item);
    } finally {
      this.calls--;
    }
  }

  /** Gives the kinds that cover `key` too, or refuses it. */
  widen(kinds: Kinds, key: unknown): Kinds {
    if (!this.ranked || (kinds === 'numeric' && typeof key === 'number')) return kinds;
    return widen(kinds, key as FrozenKey);
  }

  rank(key: unknown): number {
    if (!this.ranked) return 0;
    return this.sign * (typeof key === 'number' ? key : rankOf(key as FrozenKey));
  }

  /** Whether the key's rank says all there is to say, so that the key need not be kept. */
  isExact(key: unknown): key is number {
    return this.ranked && typeof key === 'number';
  }

  /** Compares two keys in full. */
  compare(a: unknown, b: unknown): number {
    const compare = this.#compare;
    const first = this.sign > 0 ? a : b;
    const second = this.sign > 0 ? b : a;
    this.calls++;
    try {
      return compare === undefined
        ? compareKeys(first as FrozenKey, second as FrozenKey)
        : checkVerdict(compare(first as T, second as T));
    } finally {
      this.calls--;
    }
  }
}
