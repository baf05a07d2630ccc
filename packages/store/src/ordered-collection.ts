/**
 * What {@link Heap}, {@link MinMaxHeap} and {@link PriorityQueue} have in common, for code that
 * takes items out of any of them. "First" means first in the collection's order.
 *
 * @example
 * ```ts
 * const takeDue = (timers: OrderedCollection<number>) => [...timers.drainWhile((due) => due <= 5)];
 * takeDue(new Heap([9, 5, 2])); // => [2, 5]
 * ```
 * @group Take the smallest first
 */
export interface OrderedCollection<T> extends Iterable<T> {
  /** How many items it holds. */
  readonly size: number;
  /** Whether it holds no items. */
  readonly isEmpty: boolean;
  /** The first item, or `undefined` if there is none. */
  peek(): T | undefined;
  /** Removes and returns the first item, or throws an {@link EmptyError}. */
  pop(): T;
  /** Removes and returns the first item, or `undefined` if there is none. */
  tryPop(): T | undefined;
  /** Pops items for as long as there are any. */
  drain(): IterableIterator<T>;
  /** Pops items for as long as the first passes `test`. */
  drainWhile(test: (item: T) => boolean): IterableIterator<T>;
  /** Whether it holds this item. */
  has(item: T): boolean;
  /** Removes one occurrence of this item, and tells whether there was one. */
  delete(item: T): boolean;
  /** Removes every item. */
  clear(): void;
  /** The items in a new array, in order. */
  toArray(): T[];
}
