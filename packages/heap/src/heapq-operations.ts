import { expected, type AnyOrder, type Compare } from '../../order/src/index.js';
import { emptyError } from '../../store/src/index.js';
import { Comparators } from './heapq-comparators.js';
import { checkLead } from './heapq-order.js';
import { precedes, siftDown, siftUp } from './sift-compared.js';

/** What the `heapq` functions do to an array: for a min heap, or mirrored for a max heap. */
export class HeapqOperations {
  readonly #comparators: Comparators;
  /** What the public names end in. */
  readonly #suffix: string;

  constructor(top: 'min' | 'max') {
    this.#comparators = new Comparators(top === 'max');
    this.#suffix = top === 'max' ? '_max' : '';
  }

  heapify<T>(array: T[], order?: AnyOrder<T>): void {
    const compare = this.#prepare(array, order);
    // A lone item meets no other, so nothing else would look at its key.
    if (array.length === 1) checkLead(array[0] as T, this.#comparators.orderingOf(order));
    for (let slot = (array.length >> 1) - 1; slot >= 0; slot--) {
      siftDown(array, slot, array.length, array[slot] as T, compare);
    }
  }

  push<T>(array: T[], item: T, order?: AnyOrder<T>): void {
    siftUp(array, item, this.#prepareFor(item, array, order));
  }

  pop<T>(array: T[], order?: AnyOrder<T>): T {
    const compare = this.#prepare(array, order);
    if (array.length === 0) throw this.#emptyError('heappop');
    const last = array.length - 1;
    const top = siftDown(array, 0, last, array[last] as T, compare);
    array.pop();
    return top;
  }

  pushpop<T>(array: T[], item: T, order?: AnyOrder<T>): T {
    const compare = this.#prepareFor(item, array, order);
    if (array.length === 0 || !precedes(array[0] as T, item, compare, array)) return item;
    return siftDown(array, 0, array.length, item, compare);
  }

  replace<T>(array: T[], item: T, order?: AnyOrder<T>): T {
    const compare = this.#prepareFor(item, array, order);
    if (array.length === 0) throw this.#emptyError('heapreplace');
    return siftDown(array, 0, array.length, item, compare);
  }

  /** Checks the arguments, and gives the comparator. */
  #prepare<T>(array: T[], order?: AnyOrder<T>): Compare<T> {
    if (!Array.isArray(array)) {
      throw expected('an array', array, 'Pass the heap first, or use the methods of a Heap.');
    }
    return this.#comparators.of(order);
  }

  /** The same, for a call that brings an item. With fewer than two there, it may meet none. */
  #prepareFor<T>(item: T, array: T[], order?: AnyOrder<T>): Compare<T> {
    const compare = this.#prepare(array, order);
    if (array.length <= 1) checkLead(item, this.#comparators.orderingOf(order));
    return compare;
  }

  #emptyError(name: string): Error {
    return emptyError(name + this.#suffix, 'Check the length first.');
  }
}
