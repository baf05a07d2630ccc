// The ways to set up a queue that would lose or misorder tasks in silence.
import { describe, type Comparator, type Verdict } from '../../order/src/index.js';
import { isSame } from '../../store/src/index.js';
import type { PriorityQueueOptions } from './options.js';
import type { Queue, Queued } from './queue.js';

/** Gives a task's id, unless it is an array made for the occasion, which nothing could match. */
export function idOf<T>(task: T, id: (task: T) => unknown): unknown {
  const value = id(task);
  if (!Array.isArray(value) || value === id(task)) return value;
  throw new TypeError(
    `Expected id to give the same value each time, but got a new array, ${describe(value)}. ` +
      'Join its parts into a string, as in id: (cell) => `${cell.x},${cell.y}`.',
  );
}

/** Refuses the pushes that show a mistake in `id` or `compare`. A queue with neither needs none. */
export class MistakeCheck<T, P> {
  #latestHadNoPriority = false;
  /** Once `compare` has shown that it can order the default priority, it is asked no more. */
  #canOrderDefault = false;

  constructor(readonly options: PriorityQueueOptions<T, P, Verdict>) {}

  /** Checks a task that is about to be pushed. */
  checkPush(queue: Queue<T, P>, id: unknown, task: T, priority: P): void {
    this.checkNewcomer(queue, id, task, priority);
    if (this.#latestHadNoPriority) this.checkOmission(queue, id, task);
    this.#latestHadNoPriority = false;
  }

  /** Refuses a task that has no id to tell it from another, or a priority unfit for `compare`. */
  checkNewcomer(queue: Queue<T, P>, id: unknown, task: T, priority: P): void {
    const queued = id === undefined || id === null ? this.#replacedBy(queue, id) : undefined;
    if (queued && !isSame(queued.task, task)) throw missingIdError(id, task, queued.task);
    const checkPriority = queue.ordering.key;
    checkPriority(priority);
  }

  /** Refuses a push in which the default priority would meet another, if `compare` cannot order it. */
  checkOmission(queue: Queue<T, P>, id: unknown, task: T): void {
    const compare = this.options.compare as Comparator<number> | undefined;
    if (compare === undefined || this.#canOrderDefault) return;
    if (queue.size === (this.#replacedBy(queue, id) ? 1 : 0)) return;
    // Some comparators of numbers, such as a ratio, give NaN for two zeros alone, and that is a tie.
    this.#canOrderDefault = !Number.isNaN(compare(0, 0)) || !Number.isNaN(compare(0, 1));
    if (this.#canOrderDefault) return;
    throw omittedPriorityError(this.#latestHadNoPriority ? queue.peek() : task);
  }

  /** Notes that the task that was just pushed came with no priority. */
  noteOmission(): void {
    this.#latestHadNoPriority = true;
  }

  clone(): MistakeCheck<T, P> {
    const clone = new MistakeCheck(this.options);
    clone.#latestHadNoPriority = this.#latestHadNoPriority;
    return clone;
  }

  /** The queued task that a push of this id would replace. */
  #replacedBy(queue: Queue<T, P>, id: unknown): Queued<T, P> | undefined {
    return this.options.distinct === false ? undefined : queue.find(id);
  }
}

function missingIdError(id: unknown, task: unknown, queued: unknown): TypeError {
  return new TypeError(
    `Cannot tell ${describe(task)} from ${describe(queued)}: id gives ${describe(id)} for both. ` +
      'Give each task an id, or fall back on the task itself, as in id: (task) => task.id ?? task.',
  );
}

function omittedPriorityError(task: unknown): TypeError {
  return new TypeError(
    `Cannot order ${describe(task)}: it has no priority, and compare gives NaN for the default, 0. ` +
      'It gets priorities, not tasks: write push(task, task), or use a Heap.',
  );
}
