/**
 * An object that orders itself. It is kept by reference, so it must not change while it is a key.
 *
 * @group Order
 */
export interface Comparable {
  /** Negative if this comes before `other`, positive if after, and zero on a tie. */
  compareTo(other: never): number;
}

/**
 * An object that stands for a number, as a `Date` does. The number is read once.
 *
 * @group Order
 */
export interface NumericObject {
  /** The value to order by. */
  valueOf(): number | bigint;
}

/**
 * What items are ordered by. Keys that meet must be of one kind.
 *
 * | kind | members | order |
 * | --- | --- | --- |
 * | numeric | number, bigint, boolean, `Date` or another {@link NumericObject} | by exact value |
 * | string | string | by UTF-16 code unit, as `<` does |
 * | tuple | array of keys, at most 32 deep | element by element; a prefix comes first |
 * | comparable | {@link Comparable} | by `compareTo`, even if it has a `valueOf` |
 *
 * `Infinity` and `-Infinity` fit every kind, as its last and first key. {@link descending} turns a
 * key round, and {@link orderedBy} gives one a comparator of its own.
 *
 * @group Order
 */
export type Key = number | bigint | boolean | string | NumericObject | Comparable | readonly Key[];

/**
 * The long form of an {@link Order}.
 *
 * @typeParam V - What `compare` returns. Name `bigint` here to annotate options whose comparator does.
 * @group Order
 */
export interface OrderOptions<T, V extends Verdict = number> {
  /**
   * What to order by. A collection or a merge calls it once, as the item comes in. `comparator`,
   * the `heapq` functions and `externalSort` may call it again.
   *
   * @defaultValue the item itself
   */
  key?: ((item: T) => Key) | undefined;
  /**
   * A comparator of items, as for `Array.prototype.sort`. A key is faster. With `key` as well, it
   * compares keys: see {@link KeyAndCompare}.
   */
  compare?: ((a: T, b: T) => V) | undefined;
  /**
   * Puts the largest first. Ties keep their order.
   *
   * @defaultValue `false`
   */
  reverse?: boolean | undefined;
}

/**
 * What "first" means: a function that gives an item's {@link Key}, or options. Smallest is first.
 *
 * @typeParam Options - The options that a class or function takes, if it has some of its own.
 * @example
 * ```ts
 * const words = ['pear', 'fig', 'apple'];
 * new Heap(words).peek(); // => 'apple'
 * new Heap(words, (word) => word.length).peek(); // => 'fig'
 * new Heap(words, { reverse: true }).peek(); // => 'pear'
 * ```
 * @group Order
 */
export type Order<T, Options = OrderOptions<T>> = ((item: T) => Key) | Options;

/**
 * What a comparator returns: negative if its first argument comes first, positive if the second
 * does, and zero or `NaN` on a tie.
 *
 * @group Order
 */
export type Verdict = number | bigint;

/**
 * An order for keys that need a comparator of their own: Temporal values, decimals, collated text.
 * The key may be any value, and is kept by reference, so it must not change.
 *
 * @typeParam K - The keys.
 * @typeParam Options - The options that a class or function takes, if it has some of its own.
 * @example
 * ```ts
 * const people = [{ name: 'Zoe' }, { name: 'Émile' }];
 * const { compare } = new Intl.Collator('en');
 * new Heap(people, { key: (person) => person.name, compare }).peek(); // => { name: 'Émile' }
 * ```
 * @group Order
 */
export type KeyAndCompare<T, K, Options = OrderOptions<T>> = {
  /** What to order by. */
  key: (item: T) => K;
  /** Compares two keys. */
  compare: (a: K, b: K) => Verdict;
} & Omit<Options, 'key' | 'compare'>;

/** Any order in its long form, with the options that a class or function has of its own. */
export type LongOrder<T, Options = object> = {
  key?: ((item: T) => unknown) | undefined;
  compare?: ((a: never, b: never) => Verdict) | undefined;
  reverse?: boolean | undefined;
} & Omit<Options, 'key' | 'compare'>;

/** Every form of the order argument, as the code behind a pair of overloads sees it. */
export type AnyOrder<T, Options = object> = ((item: T) => unknown) | LongOrder<T, Options>;

/** Negative if `a` comes first, positive if `b` does, and zero on a tie. */
export type Compare<T> = (a: T, b: T) => number;
