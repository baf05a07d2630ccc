import { readOrder, type Order } from '../../order/src/index.js';
import { Cursor, END, is } from './cursor.js';
import { DISPOSE, NativeIterator } from './protocols.js';
import { openEach, type Failure, type SourceList } from './sources.js';
import { MERGE_OPTIONS, Tournament, type MergeOptions } from './tournament.js';

const UNREAD = 0;
const IDLE = 1;
/** Inside a source or a callback, which must not call us back. */
const RUNNING = 2;
const DONE = 3;

/**
 * Merges sorted sources into one sorted sequence, lazily. The result equals a stable sort of the
 * sources laid end to end: on a tie, the earlier source wins.
 *
 * It holds one item from each of the k sources, which may be endless. An item costs about log2 k
 * comparisons, and about one while its source keeps winning. `break`, `return()`, `using` and any
 * error close every source that has not ended. It has the runtime's iterator helpers, if any.
 *
 * @example
 * ```ts
 * const web = [{ time: 1, text: 'GET /' }, { time: 9, text: 'GET /cart' }];
 * const db = [{ time: 4, text: 'SELECT' }];
 * const log = new MergeIterator([web, db], (entry) => entry.time);
 * Array.from(log, (entry) => entry.text); // => ['GET /', 'SELECT', 'GET /cart']
 * ```
 * @group Merge sorted sources
 */
export class MergeIterator<T> extends NativeIterator<T> implements IterableIterator<T> {
  readonly #cursors: Cursor<T>[] = [];
  #tournament: Tournament<T>;
  #source = -1;
  #state = UNREAD;

  /**
   * Takes each source's iterator, and reads nothing yet. With `reverse`, the sources must run
   * largest first.
   *
   * O(k).
   *
   * @throws `TypeError` if the order is malformed, or a source is a string or no iterable.
   * @example
   * ```ts
   * [...new MergeIterator([[1, 2], [2, 3]], { unique: true })]; // => [1, 2, 3]
   * ```
   */
  constructor(sources: SourceList<Iterable<T>>, order?: Order<T, MergeOptions<T>>) {
    super();
    const options = readOrder<T, MergeOptions<T>>(order, MERGE_OPTIONS);
    const failure = openEach(sources, (source) => this.#cursors.push(new Cursor(source)));
    if (failure) this.#close(failure);
    this.#tournament = new Tournament<T>(this.#cursors.length, options);
  }

  /**
   * Which source gave the latest item, counted from 0; -1 before the first.
   *
   * @example
   * ```ts
   * const merge = new MergeIterator([[5], [2]]);
   * merge.next();
   * merge.source; // => 1
   * ```
   */
  get source(): number {
    return this.#source;
  }

  /**
   * Gives the next item. The first call reads one item from each source; a later one reads only
   * from the source of the item before, and of any duplicates that `unique` skips.
   *
   * O(log k).
   *
   * @throws {@link UnsortedSourceError} if a source is out of order, `TypeError` if a key is of no
   * kind or the wrong one, and whatever a source or a callback throws. The merge is then done.
   * @example
   * ```ts
   * new MergeIterator([[5], [2]]).next(); // => { value: 2, done: false }
   * ```
   */
  override next(): IteratorResult<T, undefined> {
    const done = !(this.#state === IDLE ? this.#step() : this.#start());
    const value = done ? undefined : this.#tournament.heads[this.#source];
    // With one place that makes the result, an optimised loop need not allocate it.
    return { value, done } as IteratorResult<T, undefined>;
  }

  /**
   * Gives all the items that are left, on every runtime.
   *
   * O(n log k).
   *
   * @throws whatever {@link MergeIterator.next} would.
   * @example
   * ```ts
   * new MergeIterator([[1, 5], [2]]).toArray(); // => [1, 2, 5]
   * ```
   */
  toArray(): T[] {
    const items: T[] = [];
    for (let step = this.next(); !step.done; step = this.next()) items.push(step.value);
    return items;
  }

  /**
   * Ends the merge, and closes every source that has not ended, whether or not it was read.
   *
   * O(k).
   *
   * @throws the first error that closing a source gave, once all are closed.
   * @example
   * ```ts
   * const merge = new MergeIterator([[5], [2]]);
   * merge.return();
   * merge.next().done; // => true
   * ```
   */
  override return(): IteratorResult<T, undefined> {
    this.#checkIdle();
    this.#close();
    return { value: undefined, done: true };
  }

  /** Returns this iterator, so that it works in `for...of`. */
  override [Symbol.iterator](): this {
    return this;
  }

  /** @internal */
  [DISPOSE](): void {
    this.return();
  }

  /** Moves on to the next item, and tells whether there is one. */
  #step(): boolean {
    const tournament = this.#tournament;
    this.#state = RUNNING;
    try {
      for (;;) {
        const item = (this.#cursors[tournament.tree.winner] as Cursor<T>).read();
        if (is(END, item) ? tournament.retire() : tournament.advance(item)) break;
      }
    } catch (error) {
      this.#close({ error });
    }
    return this.#settle();
  }

  /** Finds the first item, unless the merge is past that. */
  #start(): boolean {
    this.#checkIdle();
    if (this.#state === DONE) return false;
    this.#state = RUNNING;
    try {
      this.#cursors.forEach((cursor, source) => {
        const item = cursor.read();
        if (item !== END) this.#tournament.seat(source, item);
      });
      this.#tournament.tree.start();
    } catch (error) {
      this.#close({ error });
    }
    return this.#settle();
  }

  #settle(): boolean {
    const { winner, size } = this.#tournament.tree;
    if (winner === size) {
      this.#close();
      return false;
    }
    this.#source = winner;
    this.#state = IDLE;
    return true;
  }

  #checkIdle(): void {
    if (this.#state === RUNNING) {
      throw new Error('Cannot use a merge from its own source or callback. Use it afterwards.');
    }
  }

  /** Closes every source, and then throws the first error, if there was any. */
  #close(failure?: Failure): void {
    this.#state = DONE;
    this.#tournament = new Tournament(0, {});
    for (const cursor of this.#cursors.splice(0)) {
      try {
        cursor.close();
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  }
}
