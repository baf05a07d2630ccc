import {
  ASYNC_DISPOSE,
  END,
  is,
  MERGE_OPTIONS,
  NativeAsyncIterator,
  openEach,
  type Group,
  type MergeOptions,
  type SourceList,
} from '../../merge/src/index.js';
import {
  checkCount,
  isIterable,
  readOrder,
  type AnyOrder,
  type KeyAndCompare,
  type LongOrder,
  type Order,
  type Verdict,
} from '../../order/src/index.js';
import { MergeReader } from './merge-reader.js';
import { OPEN_READER, type AnySource } from './open-reader.js';
import { checkSignal, ReaderIterator } from './reader-iterator.js';
import type { Listener, Reader } from './reader.js';
import { shield } from './shield.js';
import type { AbortSignalLike, AsyncItemOf, AsyncSources, Batched } from './types.js';

/**
 * The options of an {@link AsyncMergeIterator}.
 *
 * @group Merge streams
 */
export interface AsyncMergeOptions<T, V extends Verdict = number> extends MergeOptions<T, V> {
  /**
   * Rejects the pending or next read at once, even if a source is stalled, and closes them all.
   *
   * `AbortSignal.timeout(ms)` is a deadline for the whole merge, and fires even while items flow. To
   * give up only on a stall, abort from a timer that you set before each read and clear after it.
   *
   * @example
   * ```ts
   * const stall = new AbortController();
   * const merge = new AsyncMergeIterator([paged([[1], [3]]), [2]], { signal: stall.signal });
   * async function nextWithin(ms: number) {
   *   const timer = setTimeout(() => stall.abort(new Error('A source has stalled.')), ms);
   *   return merge.next().finally(() => clearTimeout(timer));
   * }
   * await nextWithin(5000); // => { value: 1, done: false }
   * ```
   */
  signal?: AbortSignalLike | undefined;
}

const OPTIONS = { ...MERGE_OPTIONS, signal: 'object' };

/**
 * Merges sorted streams into one sorted sequence: a {@link MergeIterator} for `for await`. Streams,
 * `readline` interfaces, cursors and plain iterables work side by side, and their first reads all
 * start together.
 *
 * `break`, `return()`, `await using`, an abort and any error release every source, read or not: a
 * Node stream is destroyed, a web stream cancelled, an interface closed. None of them waits for a
 * source that has a read in flight.
 *
 * @typeParam T - The items. For sources of different types, their union is inferred.
 * @typeParam K - The keys, where `key` and `compare` are given together. Leave it to be inferred.
 * @typeParam S - The sources, where they differ in type. Leave it to be inferred.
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
export class AsyncMergeIterator<
  T extends AsyncItemOf<S>,
  /* eslint-disable @typescript-eslint/no-explicit-any -- These two must fit whatever was inferred. */
  K = any,
  S = AsyncIterable<any>,
  /* eslint-enable @typescript-eslint/no-explicit-any */
>
  extends NativeAsyncIterator<T>
  implements AsyncIterableIterator<T>, Batched<T>
{
  readonly #iterator: ReaderIterator<T>;
  #reader!: MergeReader<T>;

  /**
   * Merges sorted sources, by a key that needs a comparator of its own.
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
   * Merges sorted sources. It takes charge of each one, but reads nothing yet. From here on no
   * stream loses data, however late the first read comes, and none of its errors is uncaught, even
   * if this call throws.
   *
   * O(k), for k sources.
   *
   * @param sources - Streams, cursors or any other iterables, async or plain, each already in the
   * order of the merge. With `reverse`, they must run largest first.
   * @throws `TypeError` if the order is malformed, or a source is a string or is not iterable.
   * @example
   * ```ts
   * const merge = new AsyncMergeIterator([paged([[1], [4]]), [2, 3]]);
   * await merge.nextPage(4); // => [1, 2, 3, 4]
   * ```
   */
  constructor(sources: AsyncSources<T>, order?: Order<T, AsyncMergeOptions<T, Verdict>>);
  /**
   * Merges sorted sources of different types, by a key that needs a comparator of its own.
   *
   * O(k), for k sources.
   *
   * @example
   * ```ts
   * const { compare } = new Intl.Collator('en');
   * const people = paged([[{ name: 'Zoe', age: 30 }]]);
   * const firms = paged([[{ name: 'Électra', staff: 9 }]]);
   * const merge = new AsyncMergeIterator([people, firms], { key: (row) => row.name, compare });
   * (await merge.next()).value; // => { name: 'Électra', staff: 9 }
   * ```
   */
  constructor(
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- As one, they would always infer S.
    sources: SourceList<S> & NoInfer<AsyncSources<T>>,
    order: KeyAndCompare<T, K, AsyncMergeOptions<T>>,
  );
  /**
   * Merges sorted sources of different types, into the union of their items.
   *
   * O(k), for k sources.
   *
   * @example
   * ```ts
   * const visits = paged([[{ time: 9, page: '/' }]]);
   * const sales = paged([[{ time: 4, cents: 250 }]]);
   * const merge = new AsyncMergeIterator([visits, sales], (event) => event.time);
   * (await merge.next()).value; // => { time: 4, cents: 250 }
   * ```
   */
  constructor(
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- As one, they would always infer S.
    sources: SourceList<S> & NoInfer<AsyncSources<T>>,
    order?: Order<T, AsyncMergeOptions<T, Verdict>>,
  );
  constructor(sources: Iterable<AnySource<T>>, order?: AnyOrder<T, AsyncMergeOptions<T>>) {
    super();
    const options = readMergeOrder(sources, order);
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
   * Shows the item that `next()` will give, or `undefined` at the end. It does the reading of that
   * `next()`, but {@link AsyncMergeIterator.source} does not change.
   *
   * O(log k).
   *
   * @throws By rejecting: whatever {@link AsyncMergeIterator.next} would. The merge is then done.
   * @example
   * ```ts
   * const merge = new AsyncMergeIterator([[5], [2]]);
   * await merge.peek(); // => 2
   * (await merge.next()).value; // => 2
   * ```
   */
  peek(): Promise<T | undefined> {
    return this.#iterator.request<T, T | undefined>(
      () => this.#reader.peek('fetch'),
      (item) => (is(END, item) ? undefined : item),
    );
  }

  /**
   * Gives the next `size` items, or fewer at the end, which `return()` brings about too. The merge
   * stays open, and reads no more than as many calls of `next()` would. Close it if you stop early.
   *
   * O(size log k).
   *
   * @throws By rejecting: `RangeError` if `size` is neither a whole number from 1 up nor `Infinity`, and
   * `TypeError` if it is no number; nothing has changed then. Otherwise whatever
   * {@link AsyncMergeIterator.next} would, in place of the whole page.
   * @example
   * ```ts
   * const merge = new AsyncMergeIterator([paged([[1], [5]]), paged([[2]])]);
   * await merge.nextPage(2); // => [1, 2]
   * await merge.nextPage(2); // => [5]
   * ```
   */
  nextPage(size: number): Promise<T[]> {
    // An `async` method would settle a tick late, and so after a `next()` that was called later.
    try {
      checkCount('size', size, 1);
    } catch (error) {
      return Promise.reject(error as Error);
    }
    const page: T[] = [];
    return this.#iterator.request(
      () => this.#reader.fillPage(page, size),
      () => page,
    );
  }

  /**
   * Yields each run of equal keys as a {@link Group}: the step under a join, a diff or a group-by.
   * It carries on from where the merge stands, reads one item past each group, and holds one group
   * at a time. Leaving its loop closes the merge. With `unique`, every group has one item.
   *
   * O(log k) an item.
   *
   * @throws From the loop: whatever {@link AsyncMergeIterator.next} would, and `TypeError` if
   * comparing two neighbours gives `NaN`. A group that an error or `return()` cuts short is not
   * yielded.
   * @example
   * ```ts
   * const inBoth: number[] = [];
   * for await (const group of new AsyncMergeIterator([paged([[1, 2], [4]]), [2, 3, 4]]).groups()) {
   *   if (group.from(1).length > 0) inBoth.push(...group.from(0));
   * }
   * inBoth; // => [2, 4]
   * ```
   */
  groups(): AsyncIteratorObject<Group<T>, undefined> {
    return this.#iterator.iterate(() => {
      const builder = this.#reader.startGroup();
      return () => this.#reader.fillGroup(builder);
    });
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
function readMergeOrder<T>(
  sources: Iterable<AnySource<T>>,
  order: AnyOrder<T, AsyncMergeOptions<T>> | undefined,
): LongOrder<T, AsyncMergeOptions<T>> {
  // In case these are streams, passed without their list.
  shield(sources);
  shield(order);
  try {
    const options = readOrder<T, AsyncMergeOptions<T>>(order, OPTIONS);
    checkSignal(options.signal);
    return options;
  } catch (error) {
    if (isIterable(sources)) openEach(sources, shield);
    throw error;
  }
}
