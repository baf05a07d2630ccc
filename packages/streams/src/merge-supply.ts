import { END, is, openEach, Tournament, type MergeOptions } from '../../merge/src/index.js';
import type { Source } from './async-types.js';
import { ignore } from './channel.js';
import { openFeed } from './feed.js';
import { WAIT, type Listener, type Supply } from './supply.js';

/** A tournament fed by async sources. */
export class MergeSupply<T> implements Supply<T> {
  /** The source of the latest item. */
  source = -1;
  readonly #feeds: Supply<T>[] = [];
  #tournament: Tournament<T>;
  /** How many sources have yet to give their first item or end. */
  #unseated: number;
  /** Those among them that are worth asking. */
  readonly #ready: number[] = [];

  constructor(sources: Iterable<Source<T>>, options: MergeOptions<T>, { wake, fail }: Listener) {
    const failure = openEach(sources, (source) => {
      const index = this.#feeds.length;
      const onArrival = (): void => {
        if (this.#unseated > 0) this.#ready.push(index);
        wake();
      };
      this.#feeds.push(openFeed(source, { wake: onArrival, fail }));
      this.#ready.push(index);
    });
    this.#unseated = this.#feeds.length;
    this.#tournament = new Tournament(this.#feeds.length, options);
    if (failure) {
      this.close().catch(ignore);
      throw failure.error;
    }
  }

  read(fetch: boolean): T | typeof END | typeof WAIT {
    const tournament = this.#tournament;
    if (!(this.source < 0 ? this.#start() : this.#refill(fetch))) return WAIT;
    const { winner, size } = tournament.tree;
    if (winner === size) return END;
    this.source = winner;
    return tournament.heads[winner] as T;
  }

  async close(): Promise<void> {
    this.#tournament = new Tournament(0, {});
    const outcomes = await Promise.allSettled(this.#feeds.splice(0).map((feed) => feed.close()));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  /** Asks every source before it waits for any, so k slow sources cost one wait. */
  #start(): boolean {
    for (const source of this.#ready.splice(0)) {
      const item = (this.#feeds[source] as Supply<T>).read(true);
      if (item === WAIT) continue;
      if (item !== END) this.#tournament.seat(source, item);
      this.#unseated--;
    }
    if (this.#unseated > 0) return false;
    this.#tournament.tree.start();
    return true;
  }

  #refill(fetch: boolean): boolean {
    const tournament = this.#tournament;
    for (;;) {
      const item = (this.#feeds[tournament.tree.winner] as Supply<T>).read(fetch);
      if (is(WAIT, item)) return false;
      if (is(END, item) ? tournament.retire() : tournament.advance(item)) return true;
    }
  }
}
