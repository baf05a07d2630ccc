import {
  isExact,
  keep,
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
    const isUsual = typeof key === 'number' && this.#kinds === 'numeric';
    if (!isUsual && !ordering.comparator) this.#kinds = widen(this.#kinds, key as FrozenKey, item);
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
      this.offer(item, keep(key, item, this.#ordering));
      break;
    }
    return i;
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
    const kept = new Int32Array(this.#n);
    for (let i = 0, count = 0; count < kept.length; i++) {
      const rank = (keys[i] as number) * sign;
      // Half are kept, so a branch on that would be mispredicted half the time.
      kept[count] = i;
      count += rank === last ? +(ties-- > 0) : +(rank < last);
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
