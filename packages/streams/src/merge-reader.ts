import {
  END,
  GroupBuilder,
  is,
  openEach,
  Tournament,
  type Group,
  type MergeOptions,
} from '../../merge/src/index.js';
import type { LongOrder } from '../../order/src/index.js';
import { openReader, type AnySource } from './open-reader.js';
import { isItem, WAIT, type Listener, type Read, type Reader, type ReadMode } from './reader.js';
import { ignore } from './shield.js';

/** Reads many sources as one, in the order that a tournament decides. */
export class MergeReader<T> implements Reader<T> {
  /** The source of the latest item. */
  source = -1;
  readonly #readers: Reader<T>[] = [];
  /** Where in its source the latest item of each reader is. */
  readonly #positions: number[] = [];
  #tournament: Tournament<T>;
  /** Whether the tournament's winner is the next item, rather than the latest. */
  #isAhead = false;
  /** The sources that have yet to give their first item or end. */
  readonly #unseated = new Set<number>();
  /** Those among them that are worth asking. */
  readonly #ready = new Set<number>();

  constructor(
    sources: Iterable<AnySource<T>>,
    options: LongOrder<T, MergeOptions<T>>,
    listener: Listener,
  ) {
    const failure = openEach(sources, (source) => this.#open(source, listener));
    this.#tournament = new Tournament(this.#readers.length, options);
    if (failure) {
      this.close().catch(ignore);
      throw failure.error;
    }
  }

  read(mode: ReadMode): Read<T> {
    const item = this.peek(mode);
    if (isItem(item)) {
      this.source = this.#tournament.tree.winner;
      this.#isAhead = false;
    }
    return item;
  }

  /** Gives what `read` would, and leaves it to be read. */
  peek(mode: ReadMode): Read<T> {
    this.#isAhead ||= this.source < 0 ? this.#start() : this.#refill(mode);
    if (!this.#isAhead) return WAIT;
    const { tree, heads } = this.#tournament;
    return tree.winner === tree.size ? END : (heads[tree.winner] as T);
  }

  /** Reads on into `page`, and gives it once it is full. */
  fillPage(page: T[], size: number): Read<T[]> {
    while (page.length < size) {
      const item = this.read('fetch');
      if (!isItem(item)) return item;
      page.push(item);
    }
    return page;
  }

  /** Reads on into a group, and gives it once it is whole. */
  fillGroup(builder: GroupBuilder<T>): Read<Group<T>> {
    let item = this.peek('fetch');
    while (isItem(item) && builder.admit()) {
      this.read('fetch');
      item = this.peek('fetch');
    }
    return is(WAIT, item) ? WAIT : (builder.build() ?? END);
  }

  startGroup(): GroupBuilder<T> {
    return new GroupBuilder(this.#tournament);
  }

  async close(): Promise<void> {
    this.#tournament = new Tournament(0, {});
    const closing = this.#readers.splice(0).map((reader) => reader.close());
    for (const outcome of await Promise.allSettled(closing)) {
      if (outcome.status === 'rejected') throw outcome.reason;
    }
  }

  #open(source: AnySource<T>, listener: Listener): void {
    const index = this.#readers.length;
    const wake = (): void => {
      if (this.source < 0 && this.#unseated.has(index)) this.#ready.add(index);
      listener.wake();
    };
    this.#readers.push(openReader(source, { wake, fail: listener.fail }));
    this.#positions.push(0);
    this.#unseated.add(index);
    this.#ready.add(index);
  }

  /** Asks every source before it waits for any, so k slow sources cost one wait. */
  #start(): boolean {
    for (const source of this.#ready) {
      const item = (this.#readers[source] as Reader<T>).read('fetch');
      this.#ready.delete(source);
      if (is(WAIT, item)) continue;
      if (!is(END, item)) this.#tournament.seat(source, item);
      this.#unseated.delete(source);
    }
    if (this.#unseated.size > 0) return false;
    this.#tournament.tree.start();
    return true;
  }

  #refill(mode: ReadMode): boolean {
    const tournament = this.#tournament;
    for (;;) {
      const source = tournament.tree.winner;
      const item = (this.#readers[source] as Reader<T>).read(mode);
      if (is(WAIT, item)) return false;
      const position = ++(this.#positions[source] as number);
      if (is(END, item) ? tournament.retire() : tournament.advance(item, position)) return true;
    }
  }
}
