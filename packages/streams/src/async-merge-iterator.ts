import {
  ASYNC_DISPOSE,
  MERGE_OPTIONS,
  NativeAsyncIterator,
  openEach,
  type MergeOptions,
  type SourceList,
} from '../../merge/src/index.js';
import {
  isIterable,
  readOrder,
  type AnyOrder,
  type KeyAndCompare,
  type Order,
  type OrderOptions,
  type Verdict,
} from '../../order/src/index.js';
import { MergeReader } from './merge-reader.js';
import { OPEN_READER, type AnySource } from './open-reader.js';
import { checkSignal, ReaderIterator } from './reader-iterator.js';
import type { Listener, Reader } from './reader.js';
import { shield } from './shield.js';
import type { AbortSignalLike, Batched, ReadableStreamLike, Source } from './types.js';

/**
 * The options of an {@link AsyncMergeIterator}.
 *
 * @group Merge streams
 */
export interface AsyncMergeOptions<T, V extends Verdict = number>
  extends OrderOptions<T, V>, Omit<MergeOptions<T>, keyof OrderOptions<T>> {
  /** Rejects the pending or next read at once, even if a source is stalled, and closes them all. */
  signal?: AbortSignalLike | undefined;
}

/**
 * The sources of an {@link AsyncMergeIterator}. An array is named apart, so that the compiler points
 * at the one source that does not fit.
 *
 * @group Merge streams
 */
export type AsyncSources<T> =
  readonly (Source<T> | ReadableStreamLike<T>)[] | SourceList<Source<T> | ReadableStreamLike<T>>;

const OPTIONS = { ...MERGE_OPTIONS, signal: 'object' };

/**
 * A {@link MergeIterator} for `for await`. Streams, `readline` interfaces, cursors and plain
 * iterables work side by side, and their first reads all start together.
 *
 * `break`, `return()`, `await using`, an abort and any error release every source, read or not: a
 * Node stream is destroyed, a web stream cancelled, an interface closed. None of them waits for a
 * source that has a read in flight.
 *
 * @typeParam T - The items. For sources of different types, name their union, here or as the
 * parameter of the key function.
 * @typeParam K - The keys, if the order has both `key` and `compare`.
 * @example
 * ```ts
 * async function* shard(...ids: number[]) {
 *   yield* ids;
 * }
 * const ids: number[] = [];
 * for await (const id of new AsyncMergeIterator([shard(1, 4), shard(2, 3)])) ids.push(id);
 * ids; // => [1, 2, 3, 4]
 * ```
 * @group Merge streams
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- naming T alone must allow any key
export class AsyncMergeIterator<T, K = any>
  extends NativeAsyncIterator<T>
  implements AsyncIterableIterator<T>, Batched<T>
{
  readonly #iterator: ReaderIterator<T>;
  #reader!: MergeReader<T>;

  /**
   * Merges by a key that needs a comparator of its own.
   *
   * O(k), for k sources.
   *
   * @example
   * ```ts
   * const { compare } = new Intl.Collator('en');
   * const sources = [[{ name: 'Zoe' }], [{ name: 'Émile' }]];
   * const merge = new AsyncMergeIterator(sources, { key: (row) => row.name, compare });
   * (await merge.next()).value; // => { name: 'Émile' }
   * ```
   */
  constructor(sources: AsyncSources<T>, order: KeyAndCompare<T, K, AsyncMergeOptions<T>>);
  /**
   * Takes charge of each source, but reads nothing yet. From here on no stream loses data, however
   * late the first read comes, and none of its errors is uncaught, even if this call throws.
   *
   * O(k), for k sources.
   *
   * @throws `TypeError` if the order is malformed, or a source is a string or no iterable.
   * @example
   * ```ts
   * const merge = new AsyncMergeIterator([[1]], { signal: AbortSignal.abort() });
   * await merge.next(); // throws AbortError
   * ```
   */
  constructor(sources: AsyncSources<T>, order?: Order<T, AsyncMergeOptions<T, Verdict>>);
  constructor(sources: Iterable<AnySource<T>>, order?: AnyOrder<T, AsyncMergeOptions<T>>) {
    super();
    const options = readOptions(sources, order);
    this.#iterator = new ReaderIterator(
      (listener) => (this.#reader = new MergeReader<T>(sources, options, listener)),
      options.signal,
    );
  }

  /**
   * Which source gave the latest item, counted from 0; -1 before the first.
   *
   * @example
   * ```ts
   * const merge = new AsyncMergeIterator([[5], [2]]);
   * await merge.next();
   * merge.source; // => 1
   * ```
   */
  get source(): number {
    return this.#reader.source;
  }

  /**
   * Gives the next item. Calls that overlap are answered in order.
   *
   * O(log k).
   *
   * @throws By rejecting, once: {@link UnsortedSourceError}, a `TypeError` for a bad key, the
   * signal's reason, or whatever a source or a callback threw. The merge is then done.
   * @example
   * ```ts
   * await new AsyncMergeIterator([[5], [2]]).next(); // => { value: 2, done: false }
   * ```
   */
  override next(): Promise<IteratorResult<T, undefined>> {
    return this.#iterator.next();
  }

  /**
   * Yields, an array at a time, all that can be decided without another wait. It carries on from
   * where `next()` left off, and leaving its loop closes the merge. With {@link paged} sources, it
   * needs no promise for an item.
   *
   * O(log k) an item.
   *
   * @example
   * ```ts
   * const merge = new AsyncMergeIterator([paged([[1, 3], [5]]), paged([[2, 4]])]);
   * const first = await merge.batches().next();
   * first.value; // => [1, 2, 3]
   * ```
   */
  batches(): AsyncIteratorObject<T[], undefined> {
    return this.#iterator.batches();
  }

  /**
   * Ends the merge, answers any pending `next()` with done, and releases every source.
   *
   * O(k).
   *
   * @throws By rejecting: the first error that closing a source gave, once all are closed.
   * @example
   * ```ts
   * const merge = new AsyncMergeIterator([[5], [2]]);
   * await merge.return();
   * (await merge.next()).done; // => true
   * ```
   */
  override return(): Promise<IteratorResult<T, undefined>> {
    return this.#iterator.return();
  }

  /** Returns this iterator, so that it works in `for await`. */
  override [Symbol.asyncIterator](): this {
    return this;
  }

  /** @internal */
  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  /** @internal */
  [OPEN_READER](listener: Listener): Reader<T> {
    return this.#iterator.asReader(listener);
  }
}

/** If the call is malformed, its sources are shielded, and otherwise left as they were. */
function readOptions<T>(
  sources: Iterable<AnySource<T>>,
  order: AnyOrder<T, AsyncMergeOptions<T>> | undefined,
): AsyncMergeOptions<T> {
  // In case these are streams, passed without their list.
  shield(sources);
  shield(order);
  try {
    const options = readOrder<T, AsyncMergeOptions<T>>(order, OPTIONS);
    checkSignal(options.signal);
    return options as AsyncMergeOptions<T>;
  } catch (error) {
    if (isIterable(sources)) openEach(sources, shield);
    throw error;
  }
}
