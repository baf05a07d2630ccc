import {
  checkCount,
  checkItems,
  Ordering,
  readOrder,
  sortKeys,
  type Kinds,
  type Order,
  type OrderOptions,
} from '../../order/src/index.js';

/**
 * The first `n` items of a stable sort, found in one pass with memory for 2n. An `n` of 0 or less
 * gives `[]` and reads nothing; `Infinity` gives everything.
 *
 * O(N log n) for N items, and about one comparison each if they come in random order.
 *
 * @throws `RangeError` if `n` is fractional or `NaN`; `TypeError` if the order is malformed, or a
 * key is of no kind or the wrong one.
 * @example
 * ```ts
 * nsmallest(2, ['pear', 'fig', 'kiwi'], (word) => word.length); // => ['fig', 'pear']
 * ```
 * @group Keep the best few
 */
export function nsmallest<T>(n: number, items: Iterable<T>, order?: Order<T>): T[] {
  return select(n, items, order, false);
}

/**
 * The first `n` items of a stable descending sort: largest first, and the earlier of two equals
 * first. In all else it is like {@link nsmallest}.
 *
 * O(N log n) for N items.
 *
 * @throws `RangeError` if `n` is fractional or `NaN`; `TypeError` if the order is malformed, or a
 * key is of no kind or the wrong one.
 * @example
 * ```ts
 * nlargest(2, ['pear', 'fig', 'kiwi'], (word) => word.length); // => ['pear', 'kiwi']
 * ```
 * @group Keep the best few
 */
export function nlargest<T>(n: number, items: Iterable<T>, order?: Order<T>): T[] {
  return select(n, items, order, true);
}

function select<T>(n: number, items: Iterable<T>, order: Order<T> | undefined, flip: boolean): T[] {
  checkCount('n', n, -Infinity);
  checkItems(items);
  const { key, compare, reverse = false } = readOrder<T, OrderOptions<T>>(order);
  if (n <= 0) return [];

  const ordering = new Ordering({ key, compare, reverse: reverse !== flip });
  const shortlist = new Shortlist(n, ordering);
  for (const item of items) shortlist.offer(item);
  return shortlist.cut();
}

/** The best items so far. It gathers up to 2n, then sorts them and cuts back to n. */
class Shortlist<T> {
  readonly #n: number;
  readonly #ordering: Ordering<T>;
  #kinds: Kinds;
  #items: T[] = [];
  #keys: unknown[] = [];
  /** How many items the last cut kept. A newcomer must beat the last of them. */
  #kept = 0;
  #bound = Infinity;

  constructor(n: number, ordering: Ordering<T>) {
    this.#n = n;
    this.#ordering = ordering;
  }

  offer(item: T): void {
    const ordering = this.#ordering;
    const key = ordering.keyOf(item);
    this.#kinds = ordering.widen(this.#kinds, key);
    const rank = ordering.rank(key);
    if (rank > this.#bound) return;
    const isClose = rank === this.#bound && this.#kept > 0;
    if (isClose && ordering.compare(key, this.#keys[this.#kept - 1]) >= 0) return;

    this.#keys.push(key);
    if (this.#items.push(item) === 2 * this.#n) this.cut();
  }

  cut(): T[] {
    const items: T[] = [];
    const keys: unknown[] = [];
    const limit = Math.min(this.#n, this.#items.length);
    for (const index of sortKeys(this.#keys, this.#ordering, this.#kept, limit)) {
      items.push(this.#items[index] as T);
      keys.push(this.#keys[index]);
    }
    if (limit > 0) this.#bound = this.#ordering.rank(keys[limit - 1]);
    this.#kept = limit;
    this.#keys = keys;
    return (this.#items = items);
  }
}
