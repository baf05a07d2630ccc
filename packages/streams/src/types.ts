import type { SourceList } from '../../merge/src/index.js';

/**
 * Anything that `for await` can read: a Node or web stream, a `readline` interface, a database
 * cursor, a generator, or a plain iterable, whose promises are awaited. A string is refused.
 *
 * @group Merge streams
 */
export type Source<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;

/**
 * A web `ReadableStream` that is not async iterable, as in Safari, or in a project without the
 * `dom.asynciterable` types. It is accepted wherever a {@link Source} is.
 *
 * @group Merge streams
 */
export interface ReadableStreamLike<T> {
  /** Locks the stream, and gives the means to read it. */
  getReader(): {
    /** Gives the next item. */
    read(): PromiseLike<{
      /** Whether the stream has ended. */
      done: boolean;
      /** The item, unless it has. */
      value?: T | undefined;
    }>;
    /** Tells the stream that no more is wanted. */
    cancel(): Promise<void>;
    /** Unlocks the stream. */
    releaseLock(): void;
    /** Rejects if the stream fails. */
    readonly closed: Promise<unknown>;
  };
}

/**
 * The sources of an {@link AsyncMergeIterator}: an array of them, or any other iterable.
 *
 * @group Merge streams
 */
export type AsyncSources<T> = SourceList<Source<T> | ReadableStreamLike<T>>;

/**
 * The items that a source gives when it is awaited or, for a union of sources, the union of those.
 *
 * @group Merge streams
 */
export type AsyncItemOf<S> =
  S extends AsyncIterable<infer T>
    ? T
    : S extends Iterable<infer T>
      ? Awaited<T>
      : S extends ReadableStreamLike<infer T>
        ? T
        : never;

/**
 * An async sequence that can also be read an array at a time, which spares a promise for each item.
 * Our own merges, sorts and writers read it that way.
 *
 * @group Merge streams
 */
export interface Batched<T> extends AsyncIterable<T> {
  /** Yields the items one by one. */
  [Symbol.asyncIterator](): AsyncIteratorObject<T, undefined>;
  /** Yields the items in arrays, which are never empty and are the caller's to keep. */
  batches(): AsyncIteratorObject<T[], undefined>;
}

/**
 * An `AbortSignal`, spelled out so that the types need neither the DOM's nor Node's.
 *
 * @group Merge streams
 */
export interface AbortSignalLike {
  /** Whether it has fired. */
  readonly aborted: boolean;
  /** What to reject with. */
  readonly reason: unknown;
  /** Starts listening for it. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Stops listening for it. */
  removeEventListener(type: 'abort', listener: () => void): void;
}
