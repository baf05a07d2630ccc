import {
  readOrder,
  type AnyOrder,
  type KeyAndCompare,
  type Order,
  type OrderOptions,
  type Verdict,
} from '../../order/src/index.js';
import { MergeIterator } from './merge-iterator.js';
import { checkSourceList, type ItemOf, type MixedSources, type SourceList } from './sources.js';

/**
 * Merges sorted sources lazily, by a key that needs a comparator of its own.
 *
 * O(log k) an item, for k sources.
 *
 * @example
 * ```ts
 * const { compare } = new Intl.Collator('en');
 * [...merge(['Z', 'é'], { key: (letter) => letter.toLowerCase(), compare })]; // => ['é', 'Z']
 * ```
 * @group Port from Python
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- It must fit any key, if only T is named.
export function merge<T, K = any>(
  sources: SourceList<Iterable<T>>,
  order: KeyAndCompare<T, K>,
): IteratorObject<T, undefined>;
/**
 * Merges sorted sources lazily, as Python's `heapq.merge` does. It differs from
 * {@link heapwise!MergeIterator | MergeIterator} in that it does not check their order, and takes a
 * string as a source of characters.
 *
 * O(log k) an item, for k sources.
 *
 * @throws `TypeError` if the order is malformed, or a source is not iterable.
 * @example
 * ```ts
 * [...merge(['ad', 'bc'])].join(''); // => 'abcd'
 * ```
 * @group Port from Python
 */
export function merge<T>(
  sources: SourceList<Iterable<T>>,
  order?: Order<T, OrderOptions<T, Verdict>>,
): IteratorObject<T, undefined>;
/**
 * Merges sources of different types, by a key that needs a comparator of its own.
 *
 * O(log k) an item, for k sources.
 *
 * @example
 * ```ts
 * const { compare } = new Intl.Collator('en');
 * const people = [{ name: 'Zoe', age: 30 }];
 * const firms = [{ name: 'Électra', staff: 9 }];
 * const [first] = merge([people, firms], { key: (row) => row.name, compare });
 * first?.name; // => 'Électra'
 * ```
 * @group Port from Python
 */
export function merge<T extends ItemOf<S>, K, S>(
  sources: MixedSources<S, T>,
  order: KeyAndCompare<T, K>,
): IteratorObject<T, undefined>;
/**
 * Merges sources of different types, into the union of their items.
 *
 * O(log k) an item, for k sources.
 *
 * @example
 * ```ts
 * const visits = [{ time: 4, page: '/cart' }];
 * const sales = [{ time: 2, cents: 950 }];
 * Array.from(merge([visits, sales], (event) => event.time), (event) => event.time); // => [2, 4]
 * ```
 * @group Port from Python
 */
export function merge<T extends ItemOf<S>, S = Iterable<unknown>>(
  sources: MixedSources<S, T>,
  order?: Order<T, OrderOptions<T, Verdict>>,
): IteratorObject<T, undefined>;
export function merge<T>(
  sources: Iterable<Iterable<T>>,
  order?: AnyOrder<T>,
): IteratorObject<T, undefined> {
  const { key, compare, reverse } = readOrder<T>(order) as OrderOptions<T>;
  checkSourceList(sources);
  return new MergeIterator(spellOut(sources), { key, compare, reverse, checkOrder: false });
}

function* spellOut<T>(sources: Iterable<Iterable<T>>): Generator<Iterable<T>> {
  for (const source of sources) {
    yield typeof source === 'string'
      ? ((source as string)[Symbol.iterator]() as Iterable<T>)
      : source;
  }
}
