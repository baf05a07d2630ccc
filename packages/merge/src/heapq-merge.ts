import { readOrder, type Order, type OrderOptions } from '../../order/src/index.js';
import { MergeIterator } from './merge-iterator.js';
import { checkSourceList, type SourceList } from './sources.js';

/**
 * Merges sorted sources lazily, as Python's `heapq.merge` does. It differs from
 * {@link heapwise!MergeIterator | MergeIterator} in that it does not check their order, and takes a
 * string as a source of characters.
 *
 * O(log k) an item, for k sources.
 *
 * @throws `TypeError` if the order is malformed, or a source is no iterable.
 * @example
 * ```ts
 * [...merge(['ad', 'bc'])].join(''); // => 'abcd'
 * ```
 * @group Port from Python
 */
export function merge<T>(
  sources: SourceList<Iterable<T>>,
  order?: Order<T>,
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
