import { Cursor, END, isAsyncIterable, refuseString } from '../../merge/src/index.js';
import { expected, isIterable } from '../../order/src/index.js';
import type { Source } from './async-types.js';
import {
  has,
  OPEN_BATCHES,
  openChannel,
  shield,
  type Channel,
  type OnError,
  type OpensBatches,
} from './channel.js';
import { WAIT, type Listener, type Supply } from './supply.js';

/**
 * A plain iterator never makes a batch wait, and may be endless, so it pauses after this many.
 * Merging two takes a fifth longer at 16 or at 65,536.
 */
const BURST = 4096;

const NOTHING: readonly never[] = [];

/** Reads one source of any sort, an item at a time. */
export function openFeed<T>(source: Source<T>, listener: Listener): Supply<T> {
  if (has<OpensBatches<T>>(source, OPEN_BATCHES)) {
    return new AsyncFeed((onError) => source[OPEN_BATCHES](onError), true, listener);
  }
  checkSource(source);
  if (!isAsyncIterable(source)) return new PlainFeed(source, listener);
  return new AsyncFeed((onError) => openChannel(source, onError), false, listener);
}

export function checkSource(source: unknown): void {
  refuseString(source);
  if (isIterable(source) || isAsyncIterable(source)) return;
  const cure = has<PromiseLike<unknown>>(source, 'then')
    ? 'Await it first.'
    : 'Pass a stream, generator or array.';
  throw expected('a source to be an iterable or an async iterable', source, cure);
}

/** Reads a channel, whose values are single items or, if `paged`, arrays of them. */
export class AsyncFeed<T> implements Supply<T> {
  readonly #channel: Channel<unknown>;
  readonly #paged: boolean;
  readonly #listener: Listener;
  #page: readonly T[] = NOTHING;
  #index = 0;
  #reading = false;
  #ended = false;

  constructor(open: (onError: OnError) => Channel<unknown>, paged: boolean, listener: Listener) {
    this.#paged = paged;
    this.#listener = listener;
    this.#channel = open(this.#onError);
  }

  read(fetch: boolean): T | typeof END | typeof WAIT {
    if (this.#index < this.#page.length) return this.#page[this.#index++] as T;
    if (this.#ended) return END;
    if (fetch && !this.#reading) {
      this.#page = NOTHING;
      Promise.resolve(this.#channel.next()).then(this.#onStep, this.#onRejection);
      this.#reading = true;
    }
    return WAIT;
  }

  async close(): Promise<void> {
    this.#page = NOTHING;
    if (this.#ended) return;
    this.#ended = true;
    await this.#channel.close(this.#reading);
  }

  readonly #onStep = (step: Awaited<ReturnType<Channel<unknown>['next']>>): void => {
    this.#reading = false;
    if (this.#ended) return;
    try {
      if (step.done) this.#ended = true;
      else this.#page = (this.#paged ? checkPage(step.value) : [step.value]) as T[];
    } catch (error) {
      this.#onError(error);
    }
    this.#index = 0;
    this.#listener.wake();
  };

  readonly #onRejection = (error: unknown): void => {
    this.#reading = false;
    this.#onError(error);
  };

  readonly #onError = (error: unknown): void => {
    if (!this.#ended) this.#listener.fail(error);
  };
}

function checkPage(page: unknown): unknown[] {
  if (Array.isArray(page)) return page;
  throw expected('each page to be an array', page, 'A source of single items needs no paged().');
}

/** Reads a plain iterable, and waits only for the promises in it. */
class PlainFeed<T> implements Supply<T> {
  readonly #cursor: Cursor<T | PromiseLike<T>>;
  readonly #listener: Listener;
  readonly #maxBurst: number;
  #burst = 0;
  /** `WAIT` while a promise is pending, then its value until that is read, and otherwise `END`. */
  #promised: T | typeof END | typeof WAIT = END;

  constructor(source: Iterable<T | PromiseLike<T>>, listener: Listener) {
    this.#cursor = new Cursor(source);
    shield(source);
    this.#listener = listener;
    this.#maxBurst = Array.isArray(source) ? Infinity : BURST;
  }

  read(fetch: boolean): T | typeof END | typeof WAIT {
    const promised = this.#promised;
    if (promised !== END) {
      if (promised !== WAIT) this.#promised = END;
      return promised;
    }
    this.#burst = fetch ? 0 : this.#burst + 1;
    if (this.#burst >= this.#maxBurst) return WAIT;

    const item = this.#cursor.read();
    if (typeof (item as Partial<PromiseLike<T>> | null)?.then !== 'function')
      return item as T | typeof END;
    Promise.resolve(item as PromiseLike<T>).then((value) => {
      this.#promised = value;
      this.#listener.wake();
    }, this.#listener.fail);
    return (this.#promised = WAIT);
  }

  close(): Promise<void> {
    return new Promise((resolve) => {
      this.#cursor.close();
      resolve();
    });
  }
}
