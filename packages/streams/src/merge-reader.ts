import { END, is, openEach, Tournament, type MergeOptions } from '../../merge/src/index.js';
import type { LongOrder } from '../../order/src/index.js';
import { openReader, type AnySource } from './open-reader.js';
import { WAIT, type Listener, type Read, type Reader, type ReadMode } from './reader.js';
import { ignore } from './shield.js';

/** Reads many sources as one, in the order that a tournament decides. */
export class MergeReader<T> implements Reader<T> {
  /** The source of the latest item. */
  source = -1;
  readonly #readers: Reader<T>[] = [];
  #tournament: Tournament<T>;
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
    const tournament = this.#tournament;
    if (!(this.source < 0 ? this.#start() : this.#refill(mode))) return WAIT;
    const { winner, size } = tournament.tree;
    if (winner === size) return END;
    this.source = winner;
    return tournament.heads[winner] as T;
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
      const item = (this.#readers[tournament.tree.winner] as Reader<T>).read(mode);
      if (is(WAIT, item)) return false;
      if (is(END, item) ? tournament.retire() : tournament.advance(item)) return true;
    }
  }
}
