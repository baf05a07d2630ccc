import {
  ASYNC_DISPOSE,
  END,
  is,
  NativeAsyncIterator,
  type Failure,
} from '../../merge/src/index.js';
import { expected } from '../../order/src/index.js';
import type { AbortSignalLike } from './async-types.js';
import { has, type Channel, type OnError } from './channel.js';
import { WAIT, type Listener, type Supply } from './supply.js';

interface Request {
  readonly batch: boolean;
  readonly resolve: (step: IteratorResult<never, undefined>) => void;
  readonly reject: OnError;
  next: Request | undefined;
}

/**
 * The edge where a supply meets promises. It answers reads in order, by item or by batch, and on
 * the end, a failure, an abort or `return()` it closes the supply, once.
 */
export class Outlet<T> {
  readonly #signal: AbortSignalLike | undefined;
  /** The reads that wait, as a list: an array would allocate anew each time it ran empty. */
  #first: Request | undefined;
  #last: Request | undefined;
  /** `undefined` once closing has begun. */
  #supply: Supply<T> | undefined;
  #closing: Promise<Failure | undefined> | undefined;
  /** Whether reads are now answered with the failure or with done, rather than left to wait. */
  #over = false;
  #failure: Failure | undefined;
  /** Whether the supply is running, and with it perhaps a user's callback that calls us back. */
  #running = false;
  #onError: OnError | undefined;

  constructor(open: (listener: Listener) => Supply<T>, signal?: AbortSignalLike) {
    if (signal && !has<AbortSignalLike>(signal, 'addEventListener')) {
      throw expected('signal to be an AbortSignal', signal, 'Pass controller.signal.');
    }
    this.#signal = signal;
    this.#supply = open({ wake: this.#serve, fail: this.#fail });
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this.#abort);
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return this.#request(false);
  }

  nextBatch(): Promise<IteratorResult<T[], undefined>> {
    return this.#request(true);
  }

  async return(): Promise<IteratorResult<never, undefined>> {
    const isFirst = this.#supply !== undefined;
    this.#close();
    this.#failure = undefined;
    this.#end();
    const failure = await this.#closing;
    if (failure && isFirst) throw failure.error;
    return { value: undefined, done: true };
  }

  items(): AsyncIteratorObject<T, undefined> {
    return new Tap(
      () => this.next(),
      () => this.return(),
    );
  }

  batches(): AsyncIteratorObject<T[], undefined> {
    return new Tap(
      () => this.nextBatch(),
      () => this.return(),
    );
  }

  /** The batches, for another outlet to draw on. Our `return()` never stalls, so it is awaited. */
  channel(onError: OnError): Channel<T[]> {
    this.#onError = onError;
    return { next: () => this.nextBatch(), close: () => this.return() };
  }

  #request(batch: boolean): Promise<IteratorResult<never, undefined>> {
    return new Promise((resolve, reject) => {
      const request = { batch, resolve, reject, next: undefined };
      if (this.#last === undefined) this.#first = request;
      else this.#last.next = request;
      this.#last = request;
      this.#serve();
    });
  }

  readonly #serve = (): void => {
    if (this.#running) return;
    for (let request = this.#first; request !== undefined; request = this.#first) {
      const value = this.#read(request.batch);
      if (is(WAIT, value) && !this.#over) return;
      this.#first = request.next;
      if (this.#first === undefined) this.#last = undefined;
      if (!is(WAIT, value)) request.resolve({ value: value as never, done: false });
      else if (!this.#failure) request.resolve({ value: undefined, done: true });
      else {
        request.reject(this.#failure.error);
        this.#failure = undefined;
      }
    }
  };

  /** Gives an item or a batch. If the supply has ended or failed, it starts to close it. */
  #read(batch: boolean): T | T[] | typeof WAIT {
    const supply = this.#supply;
    if (supply === undefined) return WAIT;
    let result: T | T[] | typeof WAIT = WAIT;
    this.#running = true;
    try {
      let item = supply.read(true);
      if (isItem(item)) {
        result = item;
        if (batch) {
          const items: T[] = (result = [item]);
          while (isItem((item = supply.read(false)))) items.push(item);
        }
      }
      if (is(END, item)) this.#close();
    } catch (error) {
      this.#close({ error });
    }
    this.#running = false;
    return this.#over ? WAIT : result;
  }

  readonly #fail = (error: unknown): void => {
    if (this.#supply === undefined) return;
    this.#close({ error });
    this.#onError?.(error);
  };

  readonly #abort = (): void => {
    this.#fail(this.#signal?.reason);
    this.#end();
  };

  #close(failure?: Failure): void {
    const supply = this.#supply;
    if (supply === undefined) return;
    this.#supply = undefined;
    this.#failure = failure;
    // A generator cannot be closed from inside itself, so let a running supply unwind first.
    const closed = this.#running ? Promise.resolve().then(() => supply.close()) : supply.close();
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
    this.#serve();
  }
}

function isItem<T>(read: T | typeof END | typeof WAIT): read is T {
  return typeof read !== 'symbol' || (read !== END && read !== WAIT);
}

/** An outlet as the user sees it: an async iterator, and nothing more. */
class Tap<T> extends NativeAsyncIterator<T> {
  override readonly next: () => Promise<IteratorResult<T, undefined>>;
  override readonly return: () => Promise<IteratorResult<T, undefined>>;

  constructor(next: Tap<T>['next'], close: Tap<T>['return']) {
    super();
    this.next = next;
    this.return = close;
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }
}
