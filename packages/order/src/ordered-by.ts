import { expected } from './arguments.js';
import { descendingError, isDescending } from './descending.js';
import { toVerdict } from './keys.js';
import { refuseKeyFunction, type Comparator } from './ordering.js';
import type { Comparable, Key, Verdict } from './types.js';

/** The same in every copy of the package: a program may load both of its builds. */
const COMPARE = Symbol.for('heapwise.compare');

/** A value with a comparator of its own. */
class OrderedBy implements Comparable {
  /** What an error calls it, even after a bundler has renamed the class. */
  static readonly name = 'OrderedBy';
  readonly [COMPARE]: Comparator;

  constructor(
    readonly value: unknown,
    compare: Comparator,
  ) {
    this[COMPARE] = compare;
  }

  compareTo(other: Partial<OrderedBy>): number {
    if (other[COMPARE] === undefined) {
      throw expected('a key from orderedBy', other, 'Convert every key to one kind.');
    }
    const { value, [COMPARE]: compare } = this;
    const verdict = toVerdict(compare(value, other.value));
    if (value !== other.value) return verdict;
    // A value ties with itself, though `a > b ? 1 : -1` never says so, nor `a - b` of an infinity.
    const isInfinite = value === Infinity || value === -Infinity;
    return Number.isNaN(verdict) && !isInfinite ? NaN : 0;
  }
}

/**
 * Gives one key a comparator of its own: alone, at any place in a tuple, or inside
 * {@link descending}. The value is kept by reference, so it must not change.
 *
 * To put missing values last, write `name === undefined ? Infinity : orderedBy(name, compare)`.
 *
 * O(1).
 *
 * @throws `TypeError` if `compare` is not a comparator.
 * @example
 * ```ts
 * const { compare } = new Intl.Collator('en');
 * const guests = [
 *   { table: 1, name: 'Zoe' },
 *   { table: 1, name: 'Émile' },
 * ];
 * new Heap(guests, ({ table, name }) => [table, orderedBy(name, compare)]).peek()?.name; // => 'Émile'
 * ```
 * @group Order
 */
export function orderedBy<V>(value: V, compare: (a: V, b: V) => Verdict): Key {
  if (typeof compare !== 'function') {
    throw expected('a comparator', compare, 'Write orderedBy(value, (a, b) => …).');
  }
  if (isDescending(value)) throw descendingError(value, 'Write descending(orderedBy(…)).');
  if (compare.length === 1) refuseKeyFunction(compare as Comparator, value);
  return new OrderedBy(value, compare as Comparator);
}
