import { meddlingError } from './errors.js';

/** Protects a collection from its callbacks, and its iterators from changes. */
export class Guard {
  #changes = 0;
  /** How many calls that may run the user's code are under way. */
  #calls = 0;

  /** Whether we are inside one of the collection's callbacks, which may read but not change it. */
  get isLocked(): boolean {
    return this.#calls > 0;
  }

  /** Begins a change, unless a callback asks for it. Call `unlock` when it ends, however it ends. */
  lock(): void {
    if (this.#calls > 0) throw meddlingError();
    this.#calls = 1;
  }

  unlock(): void {
    this.#calls = 0;
  }

  /** Makes the next step of every iterator throw. */
  noteChange(): void {
    this.#changes++;
  }

  /** Runs a change under the lock. Pushes and pops spell this out, to spare the closure. */
  write<R>(change: () => R): R {
    this.lock();
    try {
      return change();
    } finally {
      this.unlock();
    }
  }

  /** Runs something that calls the user's code, which may then read but not change. */
  read<R>(action: () => R): R {
    this.#calls++;
    try {
      return action();
    } finally {
      this.#calls--;
    }
  }

  /** Yields what `view` makes of each step, but throws at the next step after any change from now. */
  watch<S, T>(steps: Iterator<S>, view: (step: S) => T): Generator<T, undefined> {
    return this.#watchSince(this.#changes, steps, view);
  }

  *#watchSince<S, T>(
    changes: number,
    steps: Iterator<S>,
    view: (step: S) => T,
  ): Generator<T, undefined> {
    while (this.#changes === changes) {
      const step = this.read(() => steps.next());
      if (step.done) return;
      yield view(step.value);
    }
    throw new Error('The collection changed during iteration. Loop over drain() or toArray().');
  }
}
