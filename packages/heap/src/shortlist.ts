import {
  isExact,
  keyOf,
  rankOf,
  sortKeys,
  widen,
  type FrozenKey,
  type Kinds,
  type Ordering,
} from '../../order/src/index.js';
import { quickselect } from './quickselect.js';

/** The first n of the items offered so far. It gathers up to 2n, and then cuts back to n. */
export class Shortlist<T> {
  readonly #n: number;
  readonly #ordering: Ordering<T>;
  #kinds: Kinds;
  /** Equal items are in the order that they came. */
  #items: T[] = [];
  #keys: unknown[] = [];
  /** How many items at the start are in order. */
  #sorted = 0;
  /** The key and the rank that a newcomer must beat; the rank is `NaN` before the first cut. */
  #lastKey: unknown;
  #lastRank = NaN;

  constructor(n: number, ordering: Ordering<T>) {
    this.#n = n;
    this.#ordering = ordering;
  }

  offer(item: T, key: unknown): void {
    const ordering = this.#ordering;
    if (ordering.comparator === undefined) this.#kinds = widen(this.#kinds, key as FrozenKey, item);
    const rank = rankOf(key, ordering);
    if (rank > this.#lastRank) return;
    if (rank === this.#lastRank && ordering.compare(key, this.#lastKey) >= 0) return;

    this.#keys.push(key);
    if (this.#items.push(item) < 2 * this.#n) return;
    if (this.#keys.every((each) => isExact(each, ordering))) {
      this.#select();
    } else {
      this.sort();
      this.#lastKey = this.#keys.at(-1);
    }
    this.#lastRank = rankOf(this.#lastKey, ordering);
  }

  /** Offers an array's items. Most lose to a numeric bound, and never leave the inner loop. */
  scan(items: readonly T[]): void {
    const ordering = this.#ordering;
    const { sign } = ordering;
    for (let i = 0; i < items.length; i++) {
      const bound = this.#kinds === 'numeric' ? this.#lastRank : NaN;
      for (; i < items.length; i++) {
        const item = items[i] as T;
        const key = keyOf(item, ordering);
        if (typeof key === 'number' && key * sign > bound) continue;
        this.offer(item, key);
        break;
      }
    }
  }

  /** Cuts back by sorting, and gives the items. */
  sort(): T[] {
    const limit = Math.min(this.#n, this.#items.length);
    this.#keep(sortKeys(this.#keys, this.#ordering, this.#sorted, limit));
    this.#sorted = limit;
    return this.#items;
  }

  /** Cuts back without sorting, as numbers allow. For 10,000 of a million, it saves a third. */
  #select(): void {
    const { sign } = this.#ordering;
    const keys = this.#keys as number[];
    const ranks = new Float64Array(keys.length);
    for (let i = 0; i < keys.length; i++) ranks[i] = (keys[i] as number) * sign;
    const last = quickselect(ranks, this.#n - 1);

    let ties = this.#n;
    for (const key of keys) ties -= +(key * sign < last);
    const kept: number[] = [];
    for (let i = 0; i < keys.length; i++) {
      const rank = (keys[i] as number) * sign;
      if (rank < last || (rank === last && ties-- > 0)) kept.push(i);
    }
    this.#keep(kept);
    this.#sorted = 0;
    this.#lastKey = last * sign;
  }

  #keep(indexes: ArrayLike<number>): void {
    const items: T[] = [];
    const keys: unknown[] = [];
    for (let i = 0; i < indexes.length; i++) {
      items.push(this.#items[indexes[i] as number] as T);
      keys.push(this.#keys[indexes[i] as number]);
    }
    this.#items = items;
    this.#keys = keys;
  }
}
