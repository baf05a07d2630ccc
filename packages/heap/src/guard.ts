import { meddlingError } from './errors.js';

/** Protects a collection from its callbacks, and its iterators from changes. */
export class Guard {
  /** Counts changes. */
  version = 0;
  /** How many calls that may run the user's code are under way. */
  depth = 0;

  /** Begins a change. The caller must decrement `depth` when it ends, however it ends. */
  enter(): void {
    if (this.depth > 0) throw meddlingError();
    this.depth++;
  }

  /** Runs a change. Hot paths spell this out, to spare the closure. */
  write<R>(change: () => R): R {
    this.enter();
    try {
      return change();
    } finally {
      this.depth--;
    }
  }

  /** Runs something that calls the user's code, which may then read but not change. */
  read<R>(action: () => R): R {
    this.depth++;
    try {
      return action();
    } finally {
      this.depth--;
    }
  }

  /** Yields what `steps` does, but throws at the next step after any change. */
  *watch<T>(steps: Iterator<T>, version = this.version): Generator<T, undefined> {
    while (this.version === version) {
      const step = this.read(() => steps.next());
      if (step.done) return;
      yield step.value;
    }
    throw new Error('The collection changed during iteration. Loop over drain() or toArray().');
  }
}
