import { expected, isIterable, isPlainArray } from '../../order/src/index.js';
import { isAsyncIterable, refuseString } from './sources.js';
import type { Tournament } from './tournament.js';

/**
 * How many items of an array are brought into the cache at a time. A merge of 1,000 arrays takes a
 * tenth longer at 16, and no less at 64.
 */
const PREFETCH = 32;

/**
 * With more sources than this, a merge waits for memory at most items, and prefetching pays. It
 * saves a tenth at 16 arrays of objects and a quarter at 64, but costs a tenth at 2.
 */
const FEW_SOURCES = 12;

/** Among half as many it pays too, if an array is this long, and so unlikely to be in the cache. */
const LONG_ARRAY = 2 ** 14;

/** What {@link Cursor.read} gives once there is nothing left. No user can hold it. */
export const END: unique symbol = Symbol('end');

/** Whether a read gave the symbol `mark`. Asking the type first spares V8 a call to compare. */
export function is<Mark extends symbol>(mark: Mark, read: unknown): read is Mark {
  return typeof read === 'symbol' && read === mark;
}

/** Reads a plain iterable. An ordinary array is read by index, which spares a result an item. */
export class Cursor<T> {
  /** Nothing reads this count. It is kept so that V8 cannot drop the loads that went into it. */
  prefetched = 0;
  #array: readonly T[] | undefined;
  /** How many items it has read. */
  #index = 0;
  /** The index at which to prefetch next, if any. */
  #prefetchAt = -1;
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

  /** How many items are known to be left, which for an iterator is none. */
  get remaining(): number {
    return Math.max((this.#array?.length ?? 0) - this.#index, 0);
  }

  read(): T | typeof END {
    const array = this.#array;
    if (array !== undefined && this.#index < array.length) return array[this.#index++] as T;
    return this.#pull();
  }

  /**
   * Reads into a tournament that this source is winning, and returns its answer. For an array it
   * spares the test for `END`, which is a tenth of a merge of two.
   */
  feed(tournament: Tournament<T>): boolean {
    const array = this.#array;
    const index = this.#index;
    if (array === undefined || index >= array.length || index === this.#prefetchAt) {
      return this.#feedInFull(tournament);
    }
    this.#index = index + 1;
    return tournament.advance(array[index] as T, index);
  }

  /** From the next `feed` on, brings an array's items into the cache early, if that would pay. */
  prefetchAmong(sources: number): void {
    const few = this.remaining < LONG_ARRAY ? FEW_SOURCES : FEW_SOURCES / 2;
    if (sources > few) this.#prefetchAt = this.#index;
  }

  /** Closes the source, unless it has ended or is closed already. */
  close(): void {
    const iterator = this.#iterator;
    this.#array = this.#iterator = undefined;
    iterator?.return?.();
  }

  #feedInFull(tournament: Tournament<T>): boolean {
    if (this.#array !== undefined) this.#prefetch(this.#array);
    const item = this.read();
    return is(END, item) ? tournament.retire() : tournament.advance(item, this.#index - 1);
  }

  /** `typeof` loads an object's header and runs none of its code. The cache misses overlap. */
  #prefetch(array: readonly T[]): void {
    const end = Math.min(this.#index + PREFETCH, array.length);
    let objects = 0;
    for (let i = this.#index; i < end; i++) objects += +(typeof array[i] === 'object');
    this.prefetched = objects;
    this.#prefetchAt = end;
  }

  #pull(): T | typeof END {
    if (this.#iterator !== undefined) {
      const step = this.#iterator.next();
      this.#index++;
      if (!step.done) return step.value;
    }
    this.#array = this.#iterator = undefined;
    return END;
  }
}
