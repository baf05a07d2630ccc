import { Cursor, END, isAsyncIterable } from '../../merge/src/index.js';
import type { AbortSignalLike, Batched, Source } from './async-types.js';
import {
  ignore,
  OPEN_BATCHES,
  openChannel,
  shield,
  type Channel,
  type OnError,
} from './channel.js';
import { AsyncFeed, checkSource, openFeed } from './feed.js';
import { Outlet } from './outlet.js';

/**
 * Makes one source of the arrays that a paged API or a database cursor gives; some may be empty.
 * A page is fetched only when the one before is used up. The result can be read once.
 *
 * @throws `TypeError` if `pages` is a string or no iterable. Reading throws one if a page is no
 * array, or on a second loop.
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
export function paged<T>(pages: Source<readonly T[]>): Batched<T> {
  checkSource(pages);
  return fromPages((onError) =>
    isAsyncIterable(pages) ? openChannel(pages, onError) : openPlain(pages),
  );
}

/** Reads any source in batches. It is taken at once, and `return()` releases it, read or not. */
export function batchesOf<T>(
  source: Source<T>,
  signal?: AbortSignalLike,
): AsyncIteratorObject<T[], undefined> {
  return new Outlet<T>((listener) => openFeed(source, listener), signal).batches();
}

/** A step in a pipeline. */
export interface Stage<In, Out> {
  /** Turns batches into batches. If it is closed while it waits for its input, that input throws. */
  run(input: AsyncIterable<In[]>): AsyncGenerator<Out[]>;
  /** Called as soon as the stage is closed before its end, even while it runs. */
  stop?(): void;
}

/** Puts a source through a stage. Closing the result releases the source, even a stalled one. */
export function through<In, Out>(
  source: Source<In>,
  stage: Stage<In, Out>,
  signal?: AbortSignalLike,
): Batched<Out> {
  return fromPages((onError) => {
    const input = new Outlet<In>((listener) => openFeed(source, listener)).channel(onError);
    let closed = false;
    async function next(): Promise<IteratorResult<In[]>> {
      const step = await input.next();
      if (closed) throw new Error('The output was closed, so this is not the end of the input.');
      return step as IteratorResult<In[]>;
    }
    const output = stage.run({ [Symbol.asyncIterator]: () => ({ next }) });
    return {
      next: () => output.next(),
      close() {
        closed = true;
        stage.stop?.();
        return Promise.all([input.close(false), output.return(undefined).catch(ignore)]);
      },
    };
  }, signal);
}

function openPlain<T>(source: Iterable<T | PromiseLike<T>>): Channel<T> {
  const cursor = new Cursor(source);
  shield(source);
  return {
    async next() {
      const value = await cursor.read();
      return value === END ? { done: true } : { value };
    },
    close: () => cursor.close(),
  };
}

function fromPages<T>(
  open: (onError: OnError) => Channel<readonly T[]>,
  signal?: AbortSignalLike,
): Batched<T> {
  return new ReadOnce(new Outlet<T>((listener) => new AsyncFeed(open, true, listener), signal));
}

class ReadOnce<T> implements Batched<T> {
  #outlet: Outlet<T> | undefined;

  constructor(outlet: Outlet<T>) {
    this.#outlet = outlet;
  }

  [Symbol.asyncIterator](): AsyncIteratorObject<T, undefined> {
    return this.#take().items();
  }

  batches(): AsyncIteratorObject<T[], undefined> {
    return this.#take().batches();
  }

  [OPEN_BATCHES](onError: OnError): Channel<T[]> {
    return this.#take().channel(onError);
  }

  #take(): Outlet<T> {
    const outlet = this.#outlet;
    this.#outlet = undefined;
    if (outlet) return outlet;
    throw new TypeError(
      'This source has been read already, and can be read only once. ' +
        'Make a new one, or collect its items in an array.',
    );
  }
}
