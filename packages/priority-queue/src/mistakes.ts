// The ways to set up a queue that would lose or misorder tasks in silence.
import { describe } from '../../order/src/index.js';

/** Gives a task's id, unless it is an array made for the occasion, which nothing could match. */
export function idOf<T>(task: T, id: (task: T) => unknown): unknown {
  const value = id(task);
  if (!Array.isArray(value) || value === id(task)) return value;
  throw new TypeError(
    `Expected id to give the same value each time, but got a new array, ${describe(value)}. ` +
      'Join its parts into a string, as in id: (cell) => `${cell.x},${cell.y}`.',
  );
}

export function missingIdError(task: unknown, queued: unknown): TypeError {
  return new TypeError(
    `Cannot tell ${describe(task)} from ${describe(queued)}: id gives undefined for both. ` +
      'Give each task an id, or fall back on the task itself, as in id: (task) => task.id ?? task.',
  );
}

/** Watches a queue that has a comparator, for omitted priorities that it cannot compare. */
export class OmissionCheck<P> {
  readonly #compare: (a: P, b: P) => unknown;
  /** Once the comparator is known to take the default, there is nothing to watch for. */
  isLawful = false;
  /** Whether the one task in the queue came with no priority. */
  #isLonerSuspect = false;

  constructor(compare: (a: P, b: P) => unknown) {
    this.#compare = compare;
  }

  clone(): OmissionCheck<P> {
    const clone = new OmissionCheck(this.#compare);
    clone.#isLonerSuspect = this.#isLonerSuspect;
    return clone;
  }

  /**
   * Refuses a push in which an omitted priority would first meet another.
   *
   * @param other - Gives a task that the newcomer will join; `undefined` if it will be alone.
   */
  check(task: unknown, isOmitted: boolean, other: (() => unknown) | undefined): void {
    if (other === undefined) this.#isLonerSuspect = isOmitted;
    if (other === undefined || !(isOmitted || this.#isLonerSuspect)) return;
    // Some comparators of numbers, such as a ratio, give NaN for two zeros alone, and that is a tie.
    const compare = this.#compare as (a: number, b: number) => unknown;
    this.isLawful = !Number.isNaN(compare(0, 0)) || !Number.isNaN(compare(0, 1));
    if (this.isLawful) return;
    throw new TypeError(
      `Cannot order ${describe(this.#isLonerSuspect ? other() : task)}: it has no priority, and compare gives NaN for ` +
        'the default, 0. It gets priorities, not tasks: write push(task, task), or use a Heap.',
    );
  }
}
