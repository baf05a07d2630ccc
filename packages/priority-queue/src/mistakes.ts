// The ways to set up a queue that would lose or misorder tasks in silence.
import { describe, type Comparator } from '../../order/src/index.js';

/** Gives a task's id, unless it is an array made for the occasion, which nothing could match. */
export function idOf<T>(task: T, id: (task: T) => unknown): unknown {
  const value = id(task);
  if (!Array.isArray(value) || value === id(task)) return value;
  throw new TypeError(
    `Expected id to give the same value each time, but got a new array, ${describe(value)}. ` +
      'Join its parts into a string, as in id: (cell) => `${cell.x},${cell.y}`.',
  );
}

/** Whether an `id` function found no id. */
export function isMissing(id: unknown): boolean {
  return id === undefined || id === null;
}

export function missingIdError(id: unknown, task: unknown, queued: unknown): TypeError {
  return new TypeError(
    `Cannot tell ${describe(task)} from ${describe(queued)}: id gives ${describe(id)} for both. ` +
      'Give each task an id, or fall back on the task itself, as in id: (task) => task.id ?? task.',
  );
}

/**
 * Gives a test of whether `compare` can order the default priority, which one written for tasks
 * cannot. Once it has passed, it asks no more.
 */
export function defaultTester(compare: Comparator<number>): () => boolean {
  let passes = false;
  // Some comparators of numbers, such as a ratio, give NaN for two zeros alone, and that is a tie.
  return () => (passes ||= !Number.isNaN(compare(0, 0)) || !Number.isNaN(compare(0, 1)));
}

export function omittedPriorityError(task: unknown): TypeError {
  return new TypeError(
    `Cannot order ${describe(task)}: it has no priority, and compare gives NaN for the default, 0. ` +
      'It gets priorities, not tasks: write push(task, task), or use a Heap.',
  );
}
