import { END, is, type Failure } from '../../merge/src/index.js';
import { WAIT, type Listener, type Read, type Reader } from './reader.js';
import type { AbortSignalLike } from './types.js';

/**
 * A reader goes down this list, and never back.
 *
 * | state | a read | until |
 * | --- | --- | --- |
 * | opening | cannot come yet | the reader exists |
 * | open | goes to the reader | the end, a failure, an abort or `close()` |
 * | closing | waits | the reader is closed, or an abort or `close()` cuts the wait short |
 * | failed | throws the failure | that one read, or `close()` |
 * | done | gives the end | |
 */
type State<T> =
  | { readonly name: 'opening' }
  | { readonly name: 'open'; readonly reader: Reader<T> }
  | { readonly name: 'closing'; readonly failure: Failure | undefined }
  | { readonly name: 'failed'; readonly failure: Failure }
  | { readonly name: 'done' };

/** Owns a reader, and closes it once: on the end, a failure, an abort or `close()`. */
export class LifeCycle<T> {
  /** Whether the reader is running, and with it perhaps a user's callback that calls us back. */
  isRunning = false;
  #state: State<T> = { name: 'opening' };
  /** How closing the reader turns out, once that has begun. */
  #closed: Promise<Failure | undefined> | undefined;
  readonly #listener: Listener;
  readonly #signal: AbortSignalLike | undefined;

  constructor(
    open: (listener: Listener) => Reader<T>,
    listener: Listener,
    signal: AbortSignalLike | undefined,
  ) {
    this.#listener = listener;
    this.#signal = signal;
    this.#state = { name: 'open', reader: open({ wake: listener.wake, fail: this.#fail }) };
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this.#abort);
  }

  /** Gives what `read` gets from the reader. The end, or a failure, comes once that is closed. */
  run<Answer>(read: (reader: Reader<T>) => Read<Answer>): Read<Answer> {
    const answer = this.#state.name === 'open' ? this.#run(read, this.#state.reader) : WAIT;
    const state = this.#state;
    if (state.name === 'open' || state.name === 'closing') return answer;
    this.#state = { name: 'done' };
    if (state.name === 'failed') throw state.failure.error;
    return END;
  }

  /** Starts to close the reader, if it is open. A read in progress may still give its answer. */
  finish(failure?: Failure): void {
    if (this.#state.name !== 'open') return;
    const { reader } = this.#state;
    this.#state = { name: 'closing', failure };
    // A generator cannot be closed from inside itself, so let a running reader unwind first.
    const closed = this.isRunning ? Promise.resolve().then(() => reader.close()) : reader.close();
    this.#closed = closed
      .then(
        () => undefined,
        (error: unknown) => ({ error }),
      )
      .finally(() => this.#stopWaiting());
  }

  /** Ends at once, and drops any unread failure. The call that closes the reader reports on that. */
  async close(): Promise<void> {
    const wasOpen = this.#state.name === 'open';
    this.finish();
    this.#state = { name: 'done' };
    this.#stopWaiting();
    const failure = await this.#closed;
    if (failure && wasOpen) throw failure.error;
  }

  #run<Answer>(read: (reader: Reader<T>) => Read<Answer>, reader: Reader<T>): Read<Answer> {
    this.isRunning = true;
    try {
      const answer = read(reader);
      if (!is(END, answer)) return answer;
      this.finish();
    } catch (error) {
      this.finish({ error });
    } finally {
      this.isRunning = false;
    }
    return WAIT;
  }

  readonly #fail = (error: unknown): void => {
    if (this.#state.name !== 'open') return;
    this.finish({ error });
    this.#listener.fail(error);
  };

  readonly #abort = (): void => {
    this.#fail(this.#signal?.reason);
    this.#stopWaiting();
  };

  #stopWaiting(): void {
    if (this.#state.name === 'closing') {
      const { failure } = this.#state;
      this.#state = failure ? { name: 'failed', failure } : { name: 'done' };
    }
    this.#signal?.removeEventListener('abort', this.#abort);
    this.#listener.wake();
  }
}
