/**
 * Thrown by {@link PriorityQueue.remove} for a task that is not queued.
 *
 * @example
 * ```ts
 * const queue = new PriorityQueue<string>();
 * queue.remove('lint'); // throws MissingTaskError
 * queue.delete('lint'); // => false
 * ```
 * @group Errors
 */
export class MissingTaskError extends RangeError {
  static {
    this.prototype.name = 'MissingTaskError';
  }
}
