import {
  itself,
  ORDER_OPTIONS,
  Ordering,
  readOrder,
  type AnyOrder,
  type Compare,
  type LongOrder,
} from '../../order/src/index.js';
import { lazyComparator } from './heapq-order.js';

/**
 * The comparators of the orders that have been used. Every call brings its order, and to check it
 * and make a comparator takes several times as long as the rest of a push.
 */
export class Comparators {
  readonly #isMirrored: boolean;
  readonly #ofKeys = new WeakMap<object, Compare<never>>();
  /** Filed under one of their functions, since options may change, or be written anew each call. */
  readonly #ofOptions = new WeakMap<object, LongOrder<never> & { comparator: Compare<never> }>();
  #made = 0;

  /** @param isMirrored - Whether every order is turned round. */
  constructor(isMirrored: boolean) {
    this.#isMirrored = isMirrored;
  }

  of<T>(order: AnyOrder<T> = itself): Compare<T> {
    return (typeof order === 'function' ? this.#ofKey(order) : this.#ofLong(order)) as Compare<T>;
  }

  orderingOf<T>(order?: AnyOrder<T>): Ordering<T> {
    const { key, compare, reverse = false } = readOrder<T>(order);
    return new Ordering<T>({ key, compare, reverse: reverse !== this.#isMirrored });
  }

  #ofKey(key: (item: never) => unknown): Compare<never> {
    let compare = this.#ofKeys.get(key);
    if (compare === undefined) {
      compare = lazyComparator(this.orderingOf(key));
      if (this.#isTimeToKeep()) this.#ofKeys.set(key, compare);
    }
    return compare;
  }

  #ofLong(options: LongOrder<never>): Compare<never> {
    if (!isPlain(options)) return lazyComparator(this.orderingOf(options));
    const { key, compare, reverse } = options;
    const owner = compare ?? key ?? itself;
    let known = this.#ofOptions.get(owner);
    if (!known || known.key !== key || known.compare !== compare || known.reverse !== reverse) {
      known = { key, compare, reverse, comparator: lazyComparator(this.orderingOf(options)) };
      if (this.#isTimeToKeep()) this.#ofOptions.set(owner, known);
    }
    return known.comparator;
  }

  /**
   * A function that is written in the call is new each time, and to keep them all would take four
   * times as long. So few are kept; one that keeps coming is soon among them.
   */
  #isTimeToKeep(): boolean {
    return this.#made++ % 64 === 0;
  }
}

/** Whether this is an object literal that names nothing but the options of an order. */
function isPlain(options: object | null): boolean {
  if (!options || Object.getPrototypeOf(options) !== Object.prototype) return false;
  for (const name in options) {
    if (!Object.hasOwn(options, name) || !Object.hasOwn(ORDER_OPTIONS, name)) return false;
  }
  return true;
}
