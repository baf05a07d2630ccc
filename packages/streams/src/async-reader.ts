import { END, is, type Failure } from '../../merge/src/index.js';
import { overdueTurn } from './event-loop.js';
import {
  WAIT,
  type Listener,
  type OnError,
  type Read,
  type Reader,
  type ReadMode,
} from './reader.js';
import { ignore } from './shield.js';

/** Reads an async iterator, one item ahead at the most. */
export class AsyncReader<T> implements Reader<T> {
  readonly #iterator: AsyncIterator<T>;
  readonly #listener: Listener;
  #state: 'idle' | 'reading' | 'ended' = 'idle';
  #arrived: T | typeof WAIT = WAIT;
  #fetches = 0;
  /** Whether what arrives is held back until the event loop has had its turn. */
  #isResting = false;
  /** A failure from while the source was being taken, when the listener was not ready for it. */
  #failure: Failure | undefined;

  constructor(take: (onError: OnError) => AsyncIterator<T>, listener: Listener) {
    this.#listener = listener;
    this.#iterator = take(this.#onError);
  }

  read(mode: ReadMode): Read<T> {
    if (this.#isResting) return WAIT;
    const item = this.#arrived;
    if (!is(WAIT, item)) {
      this.#arrived = WAIT;
      return item;
    }
    if (this.#state === 'ended') return END;
    if (this.#failure) throw this.#failure.error;
    if (mode === 'fetch' && this.#state === 'idle') {
      Promise.resolve(this.#iterator.next()).then(this.#onStep, this.#onRejection);
      this.#state = 'reading';
      const turn = overdueTurn(this.#fetches++);
      this.#isResting = turn !== undefined;
      void turn?.then(this.#onTurn);
    }
    return WAIT;
  }

  async close(): Promise<void> {
    const state = this.#state;
    this.#state = 'ended';
    this.#arrived = WAIT;
    // `return()` waits behind a read in flight, which may never settle.
    if (state === 'reading') this.#return().catch(ignore);
    if (state === 'idle') await this.#return();
  }

  async #return(): Promise<void> {
    await this.#iterator.return?.();
  }

  readonly #onTurn = (): void => {
    this.#isResting = false;
    this.#listener.wake();
  };

  readonly #onStep = (step: IteratorResult<T>): void => {
    try {
      if (this.#state === 'ended') {
        // It was closed in mid-read, and went on: postgres.js ignores `return()` at such a time.
        if (!step.done) this.#return().catch(ignore);
        return;
      }
      this.#state = 'idle';
      if (step.done) this.#state = 'ended';
      else this.#arrived = step.value;
    } catch (error) {
      this.#onError(error);
    }
    this.#listener.wake();
  };

  readonly #onRejection = (error: unknown): void => {
    // Reads that have settled beside this one are noted first, so none is closed as if in flight.
    void Promise.resolve().then(() => {
      if (this.#state === 'reading') this.#state = 'idle';
      this.#onError(error);
    });
  };

  readonly #onError = (error: unknown): void => {
    if (this.#state === 'ended') return;
    this.#failure ??= { error };
    this.#listener.fail(error);
  };
}
