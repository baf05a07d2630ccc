import {
  checkCount,
  readOrder,
  type AnyOrder,
  type KeyAndCompare,
  type Order,
  type Verdict,
} from '../../order/src/index.js';
import { Cursors } from './cursors.js';
import { GroupIterator } from './group-iterator.js';
import { GroupBuilder, type Group } from './group.js';
import { DISPOSE, NativeIterator } from './protocols.js';
import {
  openEach,
  type Failure,
  type ItemOf,
  type MixedSources,
  type SourceList,
} from './sources.js';
import { MERGE_OPTIONS, Tournament, type MergeOptions } from './tournament.js';

// The states of a merge.
const UNREAD = 0;
const IDLE = 1;
/** The next item has been found, and is yet to be given. */
const PEEKED = 2;
/** Inside a source or a callback, which must not call us back. */
const RUNNING = 3;
const DONE = 4;

/** Past 2 ** 25 elements, V8 would make the array a hash table. */
const MAX_RESERVED = 2 ** 25;

/** What a merge that is done holds, so as to let go of every item and key. */
const NO_CURSORS: unknown = new Cursors();
const NO_TOURNAMENT: unknown = new Tournament(0, {});

/**
 * Merges sorted sources into one sorted sequence, lazily. The result equals a stable sort of the
 * sources laid end to end: on a tie, the earlier source wins.
 *
 * It holds one item from each of the k sources, which may be endless. An item costs about log2 k
 * comparisons, and about one while its source keeps winning. `break`, `return()`, `using` and any
 * error close every source that has not ended. It has the runtime's iterator helpers, if any.
 *
 * @typeParam T - The items. For sources of different types, their union is inferred.
 * @typeParam K - The keys, where `key` and `compare` are given together. Leave it to be inferred.
 * @typeParam S - The sources, where they differ in type. Leave it to be inferred.
 * @example
 * ```ts
 * const web = [{ time: 1, text: 'GET /' }, { time: 9, text: 'GET /cart' }];
 * const db = [{ time: 4, text: 'SELECT' }];
 * const log = new MergeIterator([web, db], (entry) => entry.time);
 * Array.from(log, (entry) => entry.text); // => ['GET /', 'SELECT', 'GET /cart']
 * ```
 * @group Merge sorted sources
 */
export class MergeIterator<
  T extends ItemOf<S>,
  /* eslint-disable @typescript-eslint/no-explicit-any -- A constructor cannot have type parameters of its own, and these two must fit whatever it inferred. */
  K = any,
  S = Iterable<any>,
  /* eslint-enable @typescript-eslint/no-explicit-any */
>
  extends NativeIterator<T>
  implements IterableIterator<T>
{
  #cursors = new Cursors<T>();
  #tournament: Tournament<T>;
  #source = -1;
  #state = UNREAD;

  /**
   * Merges sorted sources, by a key that needs a comparator of its own.
   *
   * O(k).
   *
   * @example
   * ```ts
   * const { compare } = new Intl.Collator('en');
   * const sources = [[{ name: 'Zoe' }], [{ name: 'Émile' }]];
   * new MergeIterator(sources, { key: (row) => row.name, compare }).next().value; // => { name: 'Émile' }
   * ```
   */
  constructor(sources: SourceList<Iterable<T>>, order: KeyAndCompare<T, K, MergeOptions<T>>);
  /**
   * Merges sorted sources. It takes each one's iterator, and reads nothing yet.
   *
   * O(k).
   *
   * @param sources - Arrays, generators or other iterables, each already in the order of the merge.
   * With `reverse`, they must run largest first.
   * @throws `TypeError` if the order is malformed, or a source is a string or is not iterable.
   * @example
   * ```ts
   * [...new MergeIterator([[1, 4], [2, 3]])]; // => [1, 2, 3, 4]
   * [...new MergeIterator([[1, 2], [2, 3]], { unique: true })]; // => [1, 2, 3]
   * ```
   */
  constructor(sources: SourceList<Iterable<T>>, order?: Order<T, MergeOptions<T, Verdict>>);
  /**
   * Merges sorted sources of different types, by a key that needs a comparator of its own.
   *
   * O(k).
   *
   * @example
   * ```ts
   * const { compare } = new Intl.Collator('en');
   * const people = [{ name: 'Zoe', age: 30 }];
   * const firms = [{ name: 'Électra', staff: 9 }];
   * const merge = new MergeIterator([people, firms], { key: (row) => row.name, compare });
   * Array.from(merge, (row) => row.name); // => ['Électra', 'Zoe']
   * ```
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- As one, they would infer S in every call.
  constructor(sources: MixedSources<S, T>, order: KeyAndCompare<T, K, MergeOptions<T>>);
  /**
   * Merges sorted sources of different types, into the union of their items.
   *
   * O(k).
   *
   * @example
   * ```ts
   * const visits = [{ time: 4, page: '/cart' }];
   * const sales = [{ time: 2, cents: 950 }];
   * const merge = new MergeIterator([visits, sales], (event) => event.time);
   * Array.from(merge, (event) => event.time); // => [2, 4]
   * ```
   */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- As one, they would infer S in every call.
  constructor(sources: MixedSources<S, T>, order?: Order<T, MergeOptions<T, Verdict>>);
  constructor(sources: Iterable<Iterable<T>>, order?: AnyOrder<T, MergeOptions<T>>) {
    super();
    const options = readOrder<T, MergeOptions<T>>(order, MERGE_OPTIONS);
    const failure = openEach(sources, (source) => this.#cursors.add(source));
    if (failure) this.#close(failure);
    this.#tournament = new Tournament<T>(this.#cursors.size, options);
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
   * @throws {@link UnsortedSourceError} if a source is out of order, `TypeError` if a key cannot be
   * ordered, or differs in kind from the others, and whatever a source or a callback throws. The
   * merge is then done.
   * @example
   * ```ts
   * new MergeIterator([[5], [2]]).next(); // => { value: 2, done: false }
   * ```
   */
  override next(): IteratorResult<T, undefined> {
    const done = !this.#moveOn();
    const value = done ? undefined : this.#tournament.heads[this.#source];
    // With one place that makes the result, an optimised loop need not allocate it.
    return { value, done } as IteratorResult<T, undefined>;
  }

  /**
   * Shows the item that `next()` will give, or `undefined` at the end. It does the reading of that
   * `next()`, but {@link MergeIterator.source} does not change.
   *
   * O(log k).
   *
   * @throws whatever {@link MergeIterator.next} would. The merge is then done.
   * @example
   * ```ts
   * const merge = new MergeIterator([[5], [2]]);
   * merge.peek(); // => 2
   * [...merge]; // => [2, 5]
   * ```
   */
  peek(): T | undefined {
    return this.#lookAhead() ? this.#tournament.heads[this.#tournament.tree.winner] : undefined;
  }

  /**
   * Gives the next `size` items, or fewer at the end. The merge stays open, and reads no more than
   * as many calls of `next()` would.
   *
   * O(size log k).
   *
   * @throws `RangeError` if `size` is neither a whole number from 1 up nor `Infinity`, and `TypeError`
   * if it is no number; nothing has changed then. Otherwise whatever {@link MergeIterator.next}
   * would, in place of the whole page.
   * @example
   * ```ts
   * const merge = new MergeIterator([[1, 5], [2]]);
   * merge.nextPage(2); // => [1, 2]
   * merge.nextPage(2); // => [5]
   * merge.nextPage(2); // => []
   * ```
   */
  nextPage(size: number): T[] {
    checkCount('size', size, 1);
    const page: T[] = [];
    while (page.length < size && this.#moveOn()) {
      page.push(this.#tournament.heads[this.#source] as T);
    }
    return page;
  }

  /**
   * Yields each run of equal keys as a {@link Group}: the step under a join, a diff or a group-by.
   * It carries on from where the merge stands, reads one item past each group, and holds one group
   * at a time. Leaving its loop closes the merge. With `unique`, every group has one item.
   *
   * O(log k) an item.
   *
   * @throws From the loop: whatever {@link MergeIterator.next} would, and `TypeError` if comparing
   * two neighbours gives `NaN`. A group that an error cuts short is not yielded.
   * @example
   * ```ts
   * const before = ['ant', 'bee', 'cat'];
   * const after = ['bee', 'cat', 'dog'];
   * const changes: string[] = [];
   * for (const group of new MergeIterator([before, after]).groups()) {
   *   if (group.from(1).length === 0) changes.push(`-${group.items[0]}`);
   *   if (group.from(0).length === 0) changes.push(`+${group.items[0]}`);
   * }
   * changes; // => ['-ant', '+dog']
   * ```
   */
  groups(): IteratorObject<Group<T>, undefined> {
    return new GroupIterator(() => this.#nextGroup(), this);
  }

  /**
   * Gives all the items that are left, on every runtime, and faster than `[...merge]`.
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
    // Like the built-in helper, it respects a subclass's own `next`.
    if (this.next !== MergeIterator.prototype.next) {
      return Array.from<T>({ [Symbol.iterator]: () => ({ next: () => this.next() }) });
    }
    // Making room beforehand saves two fifths of a merge of two arrays.
    const { remaining, size } = this.#cursors;
    const items = new Array<T>(Math.min(remaining + size, MAX_RESERVED));
    let count = 0;
    while (this.#moveOn()) items[count++] = this.#tournament.heads[this.#source] as T;
    items.length = count;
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
  #moveOn(): boolean {
    if (this.#state !== IDLE) return this.#resume();
    this.#state = RUNNING;
    try {
      if (!this.#cursors.feed(this.#tournament)) this.#skipDuplicates();
    } catch (error) {
      this.#close({ error });
    }
    return this.#settle();
  }

  /** Finds the next item without giving it, and tells whether there is one. */
  #lookAhead(): boolean {
    const source = this.#source;
    if (!this.#moveOn()) return false;
    this.#source = source;
    this.#state = PEEKED;
    return true;
  }

  #nextGroup(): Group<T> | undefined {
    const builder = new GroupBuilder(this.#tournament);
    while (this.#lookAhead() && this.#joins(builder)) this.#settle();
    return builder.build();
  }

  /** Offers the item that was peeked at, which may take a call of the comparator. */
  #joins(builder: GroupBuilder<T>): boolean {
    let joins = false;
    this.#state = RUNNING;
    try {
      joins = builder.admit();
    } catch (error) {
      this.#close({ error });
    }
    this.#state = PEEKED;
    return joins;
  }

  #skipDuplicates(): void {
    while (!this.#cursors.feed(this.#tournament));
  }

  /** Moves on from any state but the usual one: to the item that was peeked at, or to the first. */
  #resume(): boolean {
    if (this.#state === PEEKED) return this.#settle();
    this.#checkIdle();
    if (this.#state === DONE) return false;
    this.#state = RUNNING;
    try {
      this.#cursors.start(this.#tournament);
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
    const cursors = this.#cursors;
    this.#state = DONE;
    this.#cursors = NO_CURSORS as Cursors<T>;
    this.#tournament = NO_TOURNAMENT as Tournament<T>;
    const closing = cursors.close();
    const first = failure ?? closing;
    if (first) throw first.error;
  }
}
