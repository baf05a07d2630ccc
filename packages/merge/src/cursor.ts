import { expected, isIterable, isPlainArray } from '../../order/src/index.js';
import { isAsyncIterable, refuseString } from './sources.js';

/** What {@link Cursor.read} gives once there is nothing left. No user can hold it. */
export const END: unique symbol = Symbol('end');

/** Whether a read gave the symbol `mark`. Asking the type first spares V8 a call to compare. */
export function is<Mark extends symbol>(mark: Mark, read: unknown): read is Mark {
  return typeof read === 'symbol' && read === mark;
}

/** Reads a plain iterable. An ordinary array is read by index, which spares a result an item. */
export class Cursor<T> {
  #array: readonly T[] | undefined;
  #index = 0;
  #iterator: Iterator<T> | undefined;

  constructor(source: Iterable<T>) {
    refuseString(source);
    if (!isIterable(source)) {
      const cure = isAsyncIterable(source) ? 'Use AsyncMergeIterator.' : 'Pass [first, second].';
      throw expected('each source to be an iterable', source, cure);
    }
    if (isPlainArray(source)) {
      this.#array = source;
    } else {
      this.#iterator = source[Symbol.iterator]();
    }
  }

  read(): T | typeof END {
    const array = this.#array;
    if (array !== undefined && this.#index < array.length) return array[this.#index++] as T;
    return this.#pull();
  }

  /** Closes the source, unless it has ended or is closed already. */
  close(): void {
    const iterator = this.#iterator;
    this.#array = this.#iterator = undefined;
    iterator?.return?.();
  }

  #pull(): T | typeof END {
    if (this.#iterator !== undefined) {
      const step = this.#iterator.next();
      if (!step.done) return step.value;
    }
    this.#array = this.#iterator = undefined;
    return END;
  }
}
