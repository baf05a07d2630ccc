/**
 * Thrown by a call that must remove an item when there is none.
 *
 * @example
 * ```ts
 * const heap = new Heap<number>();
 * heap.pop(); // throws EmptyError
 * heap.tryPop(); // => undefined
 * ```
 * @group Errors
 */
export class EmptyError extends RangeError {
  static {
    this.prototype.name = 'EmptyError';
  }
}

export function meddlingError(): Error {
  return new Error('Cannot change a collection from its callback. Defer it.');
}

export function emptyError(method: string, cure = 'Check isEmpty first.'): EmptyError {
  return new EmptyError(`Cannot ${method}: there are no items. ${cure}`);
}
