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
 * @group Order
 */
export type Key = number | bigint | boolean | string | NumericObject | Comparable | readonly Key[];

/**
 * The long form of an {@link Order}.
 *
 * @group Order
 */
export interface OrderOptions<T> {
  /**
   * What to order by; the item itself by default. A collection or a merge calls it once, as the
   * item comes in. `comparator`, the `heapq` functions and `externalSort` may call it again.
   */
  key?: ((item: T) => Key) | undefined;
  /** Instead of `key`: a comparator, as for `Array.prototype.sort`. A key is faster. */
  compare?: ((a: T, b: T) => number) | undefined;
  /** Puts the largest first. Ties keep their order. */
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

/** Negative if `a` comes first, positive if `b` does, and zero on a tie. */
export type Compare<T> = (a: T, b: T) => number;
