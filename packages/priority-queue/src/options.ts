import type { Verdict } from '../../order/src/index.js';

/**
 * How a {@link PriorityQueue} orders its priorities and tells its tasks apart.
 *
 * @group Schedule tasks
 */
export interface PriorityQueueOptions<T, P, V extends Verdict = number> {
  /**
   * Reads a task's priority, once, for a `push` or an `improve` that is given none.
   *
   * @defaultValue `push` takes 0
   */
  priority?: ((task: T) => P) | undefined;
  /**
   * Compares two priorities, never two tasks, as for `Array.prototype.sort`.
   *
   * @defaultValue priorities are {@link Key}s
   */
  compare?: ((a: P, b: P) => V) | undefined;
  /**
   * Puts the largest priority first. Equal ones stay first in, first out.
   *
   * @defaultValue `false`
   */
  reverse?: boolean | undefined;
  /**
   * What makes two tasks the same, matched as in a `Map`.
   *
   * @defaultValue the task itself
   */
  id?: ((task: T) => unknown) | undefined;
  /**
   * With `false`, a task may be queued many times: `push` never replaces. The queue then keeps no
   * index, and is faster. A call that looks for a task or an id is O(n), and means the occurrence
   * that would pop first.
   *
   * @defaultValue `true`
   */
  distinct?: boolean | undefined;
}

export const OPTIONS = {
  compare: 'function',
  reverse: 'boolean',
  id: 'function',
  distinct: 'boolean',
  priority: 'function',
};
