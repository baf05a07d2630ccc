import { END } from '../../merge/src/index.js';
import { AsyncReader } from './async-reader.js';
import { openReader, type AnySource } from './open-reader.js';
import { ReadOnce } from './read-once.js';
import { ReaderIterator } from './reader-iterator.js';
import type { Listener, Read, Reader, ReadMode } from './reader.js';
import { ignore } from './shield.js';
import type { AbortSignalLike, Batched } from './types.js';

/** A step in a pipeline, such as splitting lines or sorting. */
export interface Stage<In, Out> {
  /** Turns batches into batches. If it is closed while it waits for its input, that input throws. */
  run(input: AsyncIterable<In[]>): AsyncGenerator<Out[]>;
  /**
   * Is handed each item as it is pulled, and gives `true` to end the batch. Nothing else then holds
   * on to the item: the batches of the input are empty, and only mark the pauses.
   */
  take?(item: In): boolean;
  /** Called as soon as the stage is closed before its end, even while it runs. */
  stop?(): void;
}

/** Puts a source through a stage. Closing the result releases the source, even a stalled one. */
export function through<In, Out>(
  source: AnySource<In>,
  stage: Stage<In, Out>,
  signal?: AbortSignalLike,
): Batched<Out> {
  return new ReadOnce((listener) => new StageReader(source, stage, listener), signal);
}

/**
 * Reads any source in batches. It is taken at once, and `return()` releases it, read or not.
 * `endsBatch` sees each item before the next is pulled, and so can bound a batch of wide rows.
 */
export function batchesOf<T>(
  source: AnySource<T>,
  signal?: AbortSignalLike,
  endsBatch: (item: T) => boolean = () => false,
): AsyncIteratorObject<T[], undefined> {
  const open = (listener: Listener): Reader<T> => openReader(source, listener);
  return new ReaderIterator(open, signal).batches((item, batch) => {
    batch.push(item);
    return endsBatch(item);
  });
}

/** Reads the batches that a stage yields. */
class StageReader<In, Out> implements Reader<Out[]> {
  readonly #stage: Stage<In, Out>;
  readonly #input: AsyncIteratorObject<In[], undefined>;
  readonly #generator: AsyncGenerator<Out[]>;
  readonly #output: Reader<Out[]>;
  #ended = false;

  constructor(source: AnySource<In>, stage: Stage<In, Out>, listener: Listener) {
    const input = new ReaderIterator<In>(({ wake, fail }) =>
      openReader(source, {
        wake,
        fail(error) {
          fail(error);
          // The stage may be busy, or unread, and would not learn of it until it asked for more.
          listener.fail(error);
        },
      }),
    );
    this.#stage = stage;
    this.#input = input.batches(stage.take?.bind(stage));
    this.#generator = stage.run({ [Symbol.asyncIterator]: () => ({ next: () => this.#next() }) });
    this.#output = new AsyncReader(() => this.#generator, listener);
  }

  read(mode: ReadMode): Read<Out[]> {
    const batch = this.#output.read(mode);
    if (batch === END) this.#ended = true;
    return batch;
  }

  async close(): Promise<void> {
    if (!this.#ended) this.#stage.stop?.();
    this.#ended = true;
    // With its input closed a stage cannot stall, so its clean-up is awaited even in mid-read.
    await Promise.all([this.#input.return?.(), this.#generator.return(undefined).catch(ignore)]);
  }

  async #next(): Promise<IteratorResult<In[]>> {
    const step = await this.#input.next();
    if (this.#ended) throw new Error('The output was closed, so this is not the end of the input.');
    return step;
  }
}
