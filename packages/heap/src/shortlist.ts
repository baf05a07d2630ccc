import {
  isExact,
  toCachedKey,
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
  /** Whether every key so far has been a number, which its rank describes in full. */
  #isExact = true;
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
    const isUsual = typeof key === 'number' && this.#kinds === 'numeric';
    if (!isUsual && !ordering.comparator) this.#kinds = widen(this.#kinds, key as FrozenKey, item);
    const rank = rankOf(key, ordering);
    if (rank > this.#lastRank) return;
    if (rank === this.#lastRank && ordering.compare(key, this.#lastKey) >= 0) return;

    this.#isExact &&= isExact(key, ordering);
    this.#keys.push(key);
    if (this.#items.push(item) >= 2 * this.#n) this.#cut();
  }

  /** Offers an array's items. */
  scan(items: readonly T[]): void {
    for (let i = 0; i < items.length; i++) i = this.#offerNext(items, i);
  }

  /** Cuts back by sorting, and gives the items. */
  sort(): T[] {
    const limit = Math.min(this.#n, this.#items.length);
    this.#keep(sortKeys(this.#keys, this.#ordering, this.#sorted, limit));
    this.#sorted = limit;
    return this.#items;
  }

  /** Skips the items from `i` on that lose to a numeric bound, as most do, and offers the next. */
  #offerNext(items: readonly T[], i: number): number {
    const { key: keyOf, sign } = this.#ordering;
    const bound = this.#kinds === 'numeric' ? this.#lastRank : NaN;
    for (; i < items.length; i++) {
      const item = items[i] as T;
      const key = keyOf(item);
      if (typeof key === 'number' && key * sign > bound) continue;
      this.offer(item, toCachedKey(key, item, this.#ordering));
      break;
    }
    return i;
  }

  #cut(): void {
    if (this.#isExact) {
      this.#select();
    } else {
      this.sort();
      this.#lastKey = this.#keys.at(-1);
    }
    this.#lastRank = rankOf(this.#lastKey, this.#ordering);
  }

  /** Cuts back without sorting, as numbers allow. For 10,000 of a million, it saves a third. */
  #select(): void {
    const { sign } = this.#ordering;
    const keys = this.#keys as number[];
    const ranks = new Float64Array(keys.length);
    for (let i = 0; i < keys.length; i++) ranks[i] = (keys[i] as number) * sign;
    const last = quickselect(ranks, this.#n - 1);

    let ties = this.#n;
    for (let i = 0; i < keys.length; i++) ties -= +((ranks[i] as number) < last);
    const items = this.#items;
    for (let i = 0, kept = 0; kept < this.#n; i++) {
      const key = keys[i] as number;
      items[kept] = items[i] as T;
      keys[kept] = key;
      // Half are kept, so a branch on that would be mispredicted half the time.
      kept += key * sign === last ? +(ties-- > 0) : +(key * sign < last);
    }
    items.length = keys.length = this.#n;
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
