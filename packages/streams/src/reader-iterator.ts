import {
  ASYNC_DISPOSE,
  END,
  is,
  NativeAsyncIterator,
  type Failure,
} from '../../merge/src/index.js';
import { expected } from '../../order/src/index.js';
import {
  isItem,
  WAIT,
  type Listener,
  type OnError,
  type Read,
  type Reader,
  type ReadMode,
} from './reader.js';
import { has } from './shapes.js';
import { ignore } from './shield.js';
import type { AbortSignalLike } from './types.js';

/** Is given each item as it is pulled, with the batch that it is for. `true` ends that batch. */
export type Collect<T> = (item: T, batch: T[]) => boolean;

/** A call of `next()` that waits for its answer. */
interface Request<T> {
  /** `undefined` if it asks for a single item. */
  readonly collect: Collect<T> | undefined;
  readonly resolve: (step: IteratorResult<never, undefined>) => void;
  readonly reject: OnError;
  next: Request<T> | undefined;
}

/**
 * Where a reader meets promises. It answers requests in order, by item or by batch, and on the end,
 * a failure, an abort or `return()` it closes the reader, once.
 */
export class ReaderIterator<T> {
  readonly #signal: AbortSignalLike | undefined;
  /** The requests, as a list: an array would allocate anew each time it ran empty. */
  #first: Request<T> | undefined;
  #last: Request<T> | undefined;
  /** Whoever reads this as their source, through {@link ReaderIterator.asReader}. */
  readonly #listeners: Listener[] = [];
  /** `undefined` once closing has begun. */
  #reader: Reader<T> | undefined;
  #closing: Promise<Failure | undefined> | undefined;
  /** Whether reads are now answered with the failure or with done, rather than left to wait. */
  #over = false;
  #failure: Failure | undefined;
  /** Whether the reader is running, and with it perhaps a user's callback that calls us back. */
  #running = false;

  constructor(open: (listener: Listener) => Reader<T>, signal?: AbortSignalLike) {
    checkSignal(signal);
    this.#signal = signal;
    this.#reader = open({ wake: this.#wake, fail: this.#fail });
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this.#abort);
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return this.#request(undefined);
  }

  async return(): Promise<IteratorResult<never, undefined>> {
    const isFirst = this.#reader !== undefined;
    this.#close();
    this.#failure = undefined;
    this.#end();
    const failure = await this.#closing;
    if (failure && isFirst) throw failure.error;
    return { value: undefined, done: true };
  }

  items(): AsyncIteratorObject<T, undefined> {
    return new PublicIterator(
      () => this.next(),
      () => this.return(),
    );
  }

  batches(collect: Collect<T> = collectAll): AsyncIteratorObject<T[], undefined> {
    return new PublicIterator(
      () => this.#request(collect),
      () => this.return(),
    );
  }

  /** For a merge, a sort or a writer that has this as its source, and so needs no promises. */
  asReader(listener: Listener): Reader<T> {
    this.#listeners.push(listener);
    return {
      read: (mode) => this.#read(mode, undefined) as Read<T>,
      close: () => this.return().then(ignore),
    };
  }

  #request(collect: Collect<T> | undefined): Promise<IteratorResult<never, undefined>> {
    return new Promise((resolve, reject) => {
      const request = { collect, resolve, reject, next: undefined };
      if (this.#last === undefined) this.#first = request;
      else this.#last.next = request;
      this.#last = request;
      this.#answer();
    });
  }

  #answer(): void {
    if (this.#running) return;
    for (let request = this.#first; request !== undefined; request = this.#first) {
      try {
        const value = this.#read('fetch', request.collect);
        if (is(WAIT, value)) return;
        if (is(END, value)) request.resolve({ value: undefined, done: true });
        else request.resolve({ value: value as never, done: false });
      } catch (error) {
        request.reject(error);
      }
      this.#first = request.next;
      if (this.#first === undefined) this.#last = undefined;
    }
  }

  /** Gives an item or a batch. The end, or a failure, comes only once the reader is closed. */
  #read(mode: ReadMode, collect: Collect<T> | undefined): Read<T | T[]> {
    const reader = this.#reader;
    let result: Read<T | T[]> = WAIT;
    if (reader !== undefined) {
      this.#running = true;
      try {
        let item = reader.read(mode);
        if (isItem(item)) {
          result = item;
          if (collect) {
            const batch: T[] = (result = []);
            while (isItem(item) && !collect(item, batch)) item = reader.read('at hand');
          }
        }
        if (is(END, item)) this.#close();
      } catch (error) {
        this.#close({ error });
      }
      this.#running = false;
    }
    if (!this.#over) return result;
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    return END;
  }

  readonly #wake = (): void => {
    this.#answer();
    for (const listener of this.#listeners) listener.wake();
  };

  readonly #fail = (error: unknown): void => {
    if (this.#reader === undefined) return;
    this.#close({ error });
    for (const listener of this.#listeners) listener.fail(error);
  };

  readonly #abort = (): void => {
    this.#fail(this.#signal?.reason);
    this.#end();
  };

  #close(failure?: Failure): void {
    const reader = this.#reader;
    if (reader === undefined) return;
    this.#reader = undefined;
    this.#failure = failure;
    // A generator cannot be closed from inside itself, so let a running reader unwind first.
    const closed = this.#running ? Promise.resolve().then(() => reader.close()) : reader.close();
    this.#closing = closed
      .then(
        () => undefined,
        (error: unknown) => ({ error }),
      )
      .finally(() => this.#end());
  }

  #end(): void {
    this.#over = true;
    this.#signal?.removeEventListener('abort', this.#abort);
    this.#wake();
  }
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

/** The items or the batches of a `ReaderIterator`, with nothing else for the user to reach. */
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
