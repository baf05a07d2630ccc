import type { Ordering } from '../../order/src/index.js';

/**
 * A binary heap of items and their cached keys: slot k comes no later than slots 2k + 1 and 2k + 2.
 *
 * Each store suits one shape of key, and has its own arrays and sifts. A pop sifts bottom-up, as
 * CPython's does: down to a leaf along the earlier children, and back up to the item's place. That
 * is usually near the leaf, so it takes half the comparisons of testing the item on the way down.
 *
 * A store whose comparisons run the user's code finds the place first, and moves afterwards. So a
 * throw changes nothing, and a comparator that reads the heap sees it whole.
 *
 * Every `key` below either `fits`, or was frozen and then passed by `storeFor`. An `age` says when
 * an item came in, and a stable order breaks ties by it.
 */
export interface Store<T> {
  readonly ordering: Ordering<unknown>;
  readonly size: number;

  /** Whether it can take this key as it is, with no further check. */
  fits(key: unknown): boolean;

  itemAt(slot: number): T;
  /** The frozen key. */
  keyAt(slot: number): unknown;
  /** It means something only in a stable order. */
  ageAt(slot: number): number;
  /** The first slot from `start` on that holds `item`, matched as in a `Set`, or -1. */
  slotOf(item: T, start: number): number;
  /** 1 if slot `a` comes strictly before slot `b`, and else 0, so that it can be added to a slot. */
  precedes(a: number, b: number): number;
  /** The same for a newcomer, which is in no slot yet. As the youngest, it loses a tie. */
  keyPrecedes(key: unknown, slot: number): number;

  // These three keep the heap in order.
  push(item: T, key: unknown, age: number): void;
  replace(slot: number, item: T, key: unknown, age: number): void;
  remove(slot: number): void;

  // These compare nothing. Filtering, building and the min-max heap are made of them.
  append(item: T, key: unknown, age: number): void;
  /** Puts another item in a slot, under the same key and age. */
  setItem(slot: number, item: T): void;
  swap(a: number, b: number): void;
  removeLast(): void;

  /** Puts the slots in heap order, in O(n). A throw leaves that half done, so use it on a copy. */
  heapify(): void;
  clone(): Store<T>;
}
