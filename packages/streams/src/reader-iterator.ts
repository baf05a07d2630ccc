import { ASYNC_DISPOSE, END, is, NativeAsyncIterator } from '../../merge/src/index.js';
import { expected } from '../../order/src/index.js';
import { LifeCycle } from './life-cycle.js';
import { isItem, WAIT, type Listener, type OnError, type Read, type Reader } from './reader.js';
import { has } from './shapes.js';
import type { AbortSignalLike } from './types.js';

/** Is given each item as it is pulled, with the batch that it is for. `true` ends that batch. */
export type Collect<T> = (item: T, batch: T[]) => boolean;

/** Gets an answer from a reader. After `WAIT` it is called again, once there may be more to read. */
type Query<T, Answer> = (reader: Reader<T>) => Read<Answer>;

/** A call that waits for its answer. */
interface Request<T> {
  readonly query: Query<T, unknown>;
  /** Turns what the query gave, or the end, into the caller's result. */
  readonly present: (answer: never) => unknown;
  readonly resolve: (result: never) => void;
  readonly reject: OnError;
  next: Request<T> | undefined;
}

/** Where a reader meets promises. It answers requests in order, whatever each one asks for. */
export class ReaderIterator<T> {
  /** The requests, as a list: an array would allocate anew each time it ran empty. */
  #first: Request<T> | undefined;
  #last: Request<T> | undefined;
  /** Whoever reads this as their source, through {@link ReaderIterator.asReader}. */
  readonly #listeners: Listener[] = [];
  readonly #lifeCycle: LifeCycle<T>;

  constructor(open: (listener: Listener) => Reader<T>, signal?: AbortSignalLike) {
    checkSignal(signal);
    this.#lifeCycle = new LifeCycle(open, { wake: this.#wake, fail: this.#fail }, signal);
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return this.request(fetchItem<T>, toStep<T>);
  }

  async return(): Promise<IteratorResult<never, undefined>> {
    await this.#lifeCycle.close();
    return { value: undefined, done: true };
  }

  items(): AsyncIteratorObject<T, undefined> {
    return this.iterate(() => fetchItem);
  }

  batches(collect: Collect<T> = collectAll): AsyncIteratorObject<T[], undefined> {
    return this.iterate(() => (reader) => this.#fetchBatch(reader, collect));
  }

  /** Yields the answer to one query after another. Leaving the loop closes the reader. */
  iterate<Answer>(nextQuery: () => Query<T, Answer>): AsyncIteratorObject<Answer, undefined> {
    return new PublicIterator(
      () => this.request(nextQuery(), toStep<Answer>),
      () => this.return(),
    );
  }

  /** Puts a query to the reader, once all earlier ones are answered. */
  request<Answer, Result>(
    query: Query<T, Answer>,
    present: (answer: Answer | typeof END) => Result,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      const request = { query, present, resolve, reject, next: undefined };
      if (this.#last === undefined) this.#first = request;
      else this.#last.next = request;
      this.#last = request;
      this.#answer();
    });
  }

  /** For a merge, a sort or a writer that has this as its source, and so needs no promises. */
  asReader(listener: Listener): Reader<T> {
    const lifeCycle = this.#lifeCycle;
    this.#listeners.push(listener);
    return {
      read: (mode) => lifeCycle.run<T>(mode === 'fetch' ? fetchItem : itemAtHand),
      close: () => lifeCycle.close(),
    };
  }

  #answer(): void {
    for (let request = this.#first; request !== undefined; request = this.#first) {
      if (this.#lifeCycle.isRunning) return;
      try {
        const answer = this.#lifeCycle.run(request.query);
        if (is(WAIT, answer)) return;
        request.resolve(request.present(answer as never) as never);
      } catch (error) {
        request.reject(error);
      }
      this.#first = request.next;
      if (this.#first === undefined) this.#last = undefined;
    }
  }

  /** The items before the end or a failure make a batch of their own. */
  #fetchBatch(reader: Reader<T>, collect: Collect<T>): Read<T[]> {
    let item = reader.read('fetch');
    if (!isItem(item)) return item;
    const batch: T[] = [];
    try {
      while (isItem(item) && !collect(item, batch)) item = reader.read('at hand');
      if (is(END, item)) this.#lifeCycle.finish();
    } catch (error) {
      this.#lifeCycle.finish({ error });
    }
    return batch;
  }

  readonly #wake = (): void => {
    this.#answer();
    for (const listener of this.#listeners) listener.wake();
  };

  readonly #fail = (error: unknown): void => {
    for (const listener of this.#listeners) listener.fail(error);
  };
}

function fetchItem<T>(reader: Reader<T>): Read<T> {
  return reader.read('fetch');
}

function itemAtHand<T>(reader: Reader<T>): Read<T> {
  return reader.read('at hand');
}

function toStep<T>(answer: T | typeof END): IteratorResult<T, undefined> {
  return is(END, answer) ? { value: undefined, done: true } : { value: answer, done: false };
}

function collectAll<T>(item: T, batch: T[]): boolean {
  batch.push(item);
  return false;
}

export function checkSignal(signal: unknown): void {
  if (signal && !has<AbortSignalLike>(signal, 'addEventListener')) {
    throw expected('signal to be an AbortSignal', signal, 'Pass controller.signal.');
  }
}

/** The items, batches or groups of a `ReaderIterator`, with nothing else for the user to reach. */
class PublicIterator<T> extends NativeAsyncIterator<T> {
  override readonly next: () => Promise<IteratorResult<T, undefined>>;
  override readonly return: () => Promise<IteratorResult<T, undefined>>;

  constructor(next: PublicIterator<T>['next'], close: PublicIterator<T>['return']) {
    super();
    this.next = next;
    this.return = close;
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }
}
