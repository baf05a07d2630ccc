import { isPlainArray } from '../../order/src/index.js';
import { Cursor, END, is } from './cursor.js';
import type { Failure } from './sources.js';
import type { Tournament } from './tournament.js';

/**
 * How many items of an array to bring into the cache at a time: a power of two, or 1 for none.
 *
 * Among many arrays a merge waits for memory at most items, and among fewer only if they are too
 * long for the cache. Prefetching saves a quarter at 64 arrays of objects, but costs a tenth at 2.
 * At 1,000, it takes a fifth longer by 32 than by 16: the items leave the cache before their turn.
 */
function strideFor(sources: number, items: number): number {
  if (sources > 256) return 16;
  return sources > (items > 2 ** 16 ? 6 : 12) ? 32 : 1;
}

/** Takes the place of an array that has ended, so as to let go of its items. */
const ENDED: never[] = [];

/**
 * Reads the sources of a merge into its tournament. Each fact about them has a column: an object
 * for each array would be one more cache miss an item, and a fifth more time among 12,000.
 */
export class Cursors<T> {
  /** Nothing reads this count. It is kept so that V8 cannot drop the loads that went into it. */
  prefetched = 0;
  /** Each source: an ordinary array as it is, and any other behind a cursor. */
  readonly #sources: (T[] | Cursor<T>)[] = [];
  /** Where in each source its next item is. */
  readonly #positions: number[] = [];
  /** One less than the stride of prefetching. */
  #mask = 0;

  get size(): number {
    return this.#positions.length;
  }

  /** How many items are known to be left, which are those of the arrays. */
  get remaining(): number {
    let remaining = 0;
    for (let source = 0; source < this.size; source++) {
      const array = this.#sources[source];
      if (!Array.isArray(array)) continue;
      remaining += Math.max(array.length - (this.#positions[source] as number), 0);
    }
    return remaining;
  }

  add(source: Iterable<T>): void {
    this.#sources.push(isPlainArray(source) ? source : new Cursor(source));
    this.#positions.push(0);
  }

  /** Reads the first item of each source, and finds the first winner. */
  start(tournament: Tournament<T>): void {
    this.#mask = strideFor(this.size, this.remaining) - 1;
    for (let source = 0; source < this.size; source++) {
      const item = this.#read(source, 0);
      if (!is(END, item)) tournament.seat(source, item);
    }
    tournament.tree.start();
  }

  /**
   * Reads from the winner's source, and returns the tournament's answer. Within an array it spares
   * the test for `END`, which is a tenth of a merge of two.
   */
  feed(tournament: Tournament<T>): boolean {
    const source = tournament.tree.winner;
    const array = this.#sources[source];
    const position = this.#positions[source] as number;
    if (!Array.isArray(array) || position >= array.length || (position & this.#mask) === 1) {
      return this.#feedInFull(tournament, source);
    }
    this.#positions[source] = position + 1;
    return tournament.advance(array[position] as T, position);
  }

  /** Closes every source that has not ended, and gives the first failure. */
  close(): Failure | undefined {
    let failure: Failure | undefined;
    for (const cursor of this.#sources) {
      try {
        if (!Array.isArray(cursor)) cursor.close();
      } catch (error) {
        failure ??= { error };
      }
    }
    return failure;
  }

  #feedInFull(tournament: Tournament<T>, source: number): boolean {
    const array = this.#sources[source];
    const position = this.#positions[source] as number;
    if (Array.isArray(array)) this.#prefetch(array, position);
    const item = this.#read(source, position);
    return is(END, item) ? tournament.retire() : tournament.advance(item, position);
  }

  #read(source: number, position: number): T | typeof END {
    const items = this.#sources[source] as T[] | Cursor<T>;
    this.#positions[source] = position + 1;
    if (!Array.isArray(items)) return items.read();
    if (position < items.length) return items[position] as T;
    this.#sources[source] = ENDED;
    return END;
  }

  /** `typeof` loads an object's header and runs none of its code. The cache misses overlap. */
  #prefetch(array: readonly T[], start: number): void {
    const end = Math.min(start + this.#mask + 1, array.length);
    let objects = 0;
    for (let i = start; i < end; i++) objects += +(typeof array[i] === 'object');
    this.prefetched = objects;
  }
}
