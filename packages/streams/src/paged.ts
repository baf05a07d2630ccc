import { openReader } from './open-reader.js';
import { ReadOnce } from './read-once.js';
import type { Batched, ReadableStreamLike, Source } from './types.js';

/**
 * Makes one source of the arrays that a paged API or a database cursor gives; some may be empty.
 * A page is fetched only when the one before is used up. The result can be read once.
 *
 * @throws `TypeError` if `pages` is a string or is not iterable. Reading throws one if a page is
 * not an array, or on a second loop.
 * @example
 * ```ts
 * async function* fetchPages() {
 *   yield [1, 4];
 *   yield [6];
 * }
 * const ids: number[] = [];
 * for await (const id of new AsyncMergeIterator([paged(fetchPages()), [2, 5]])) ids.push(id);
 * ids; // => [1, 2, 4, 5, 6]
 * ```
 * @group Merge streams
 */
export function paged<T>(
  pages: Source<readonly T[]> | ReadableStreamLike<readonly T[]>,
): Batched<T> {
  return new ReadOnce((listener) => openReader<readonly T[]>(pages, listener));
}
