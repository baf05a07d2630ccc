import type { Ordering } from '../../order/src/index.js';

/** The `winner` once every source has ended. */
export const NONE = -1;

/** After this many wins in a row, it pays to find the runner-up. */
const STREAK = 6;

/**
 * A knock-out tournament among k sources, each represented by the key of its next item. It knows
 * nothing of items, or of how sources are read.
 *
 * Source s is leaf k + s, and the parent of node n is n >> 1. Each inner node remembers who lost
 * the match there. So when the winner's key changes, its only opponents are on its own path to the
 * root: one comparison a level. A tie goes to the lower source, and an ended source loses to all.
 *
 * To use it, `seat` each source that has a key, `start`, and then `advance` or `retire` the winner.
 */
export class LoserTree<T> {
  /** The source whose key comes first. */
  winner = NONE;
  readonly #ordering: Ordering<T>;
  readonly #losers: Int32Array;
  readonly #playing: Uint8Array;
  /** By source, with one more place at the end for the previous winner. */
  readonly #ranks: Float64Array;
  /** The same for full keys; `undefined` for as long as the ranks say everything. */
  #keys: unknown[] | undefined;
  #streak = 0;
  #runnerUp = NONE;

  constructor(size: number, ordering: Ordering<T>) {
    this.#ordering = ordering;
    this.#losers = new Int32Array(size);
    this.#playing = new Uint8Array(size);
    this.#ranks = new Float64Array(size + 1).fill(Infinity);
  }

  /** Gives a source its first key. */
  seat(source: number, key: unknown): void {
    this.#playing[source] = 1;
    this.#setKey(source, key);
  }

  /** Plays every match once: k - 1 comparisons. */
  start(): void {
    if (this.#playing.includes(1)) this.winner = this.#play(1);
  }

  /** Gives the winner its next key, and finds the new winner. */
  advance(key: unknown): void {
    const source = this.winner;
    this.#remember(source);
    this.#setKey(source, key);
    if (this.#runnerUp !== NONE && this.#beats(source, this.#runnerUp)) return;

    const winner = this.#replay(source);
    this.#streak = (this.#streak + 1) * +(winner === source);
    this.#runnerUp = this.#streak >= STREAK ? this.#findRunnerUp() : NONE;
  }

  /** Takes the winner out, as its source has ended, and finds the new winner. */
  retire(): void {
    const source = this.winner;
    this.#remember(source);
    this.#playing[source] = 0;
    this.#ranks[source] = Infinity;
    if (this.#keys) this.#keys[source] = undefined;
    this.#streak = 0;
    this.#runnerUp = NONE;
    if (!this.#playing[this.#replay(source)]) this.winner = NONE;
  }

  /** Whether the ranks alone show that the winner comes strictly after the previous winner. */
  hasRisen(): boolean {
    return this.#ranks[this.winner]! > this.#ranks[this.#losers.length]!;
  }

  /** Compares the winner's key with the previous winner's. */
  compareWithPrevious(): number {
    return this.#compare(this.winner, this.#losers.length);
  }

  #setKey(source: number, key: unknown): void {
    const ordering = this.#ordering;
    if (this.#keys === undefined && !ordering.isExact(key)) {
      this.#keys = Array.from(this.#ranks, (rank) => rank * ordering.sign);
    }
    if (this.#keys !== undefined) this.#keys[source] = key;
    this.#ranks[source] = ordering.rank(key);
  }

  #remember(source: number): void {
    const previous = this.#losers.length;
    this.#ranks[previous] = this.#ranks[source]!;
    if (this.#keys !== undefined) this.#keys[previous] = this.#keys[source];
  }

  /** Plays all the matches under `node`, and returns who wins them. */
  #play(node: number): number {
    const size = this.#losers.length;
    if (node >= size) return node - size;
    const left = this.#play(2 * node);
    const right = this.#play(2 * node + 1);
    const leftWins = this.#beats(left, right);
    this.#losers[node] = leftWins ? right : left;
    return leftWins ? left : right;
  }

  /** Plays the matches from a source's leaf to the root again. */
  #replay(source: number): number {
    const losers = this.#losers;
    const ranks = this.#ranks;
    let winner = source;
    for (let node = (losers.length + source) >> 1; node > 0; node >>= 1) {
      const rival = losers[node]!;
      let upset = +(ranks[rival]! < ranks[winner]!);
      if (ranks[rival] === ranks[winner]) upset = +this.#beats(rival, winner);
      // Exchanges the two after an upset, without a branch.
      const exchange = (rival ^ winner) & -upset;
      losers[node] = rival ^ exchange;
      winner ^= exchange;
    }
    return (this.winner = winner);
  }

  /** The second best lost only to the winner, so it is on the winner's path. */
  #findRunnerUp(): number {
    let best = NONE;
    for (let node = (this.#losers.length + this.winner) >> 1; node > 0; node >>= 1) {
      const rival = this.#losers[node]!;
      if (best === NONE || this.#beats(rival, best)) best = rival;
    }
    return best;
  }

  #beats(a: number, b: number): boolean {
    if (this.#ranks[a] !== this.#ranks[b]) return this.#ranks[a]! < this.#ranks[b]!;
    if (!this.#playing[a] || !this.#playing[b]) return this.#playing[a] === 1;
    return (this.#compare(a, b) || a - b) < 0;
  }

  #compare(a: number, b: number): number {
    if (this.#ranks[a] !== this.#ranks[b]) return this.#ranks[a]! < this.#ranks[b]! ? -1 : 1;
    return this.#keys === undefined ? 0 : this.#ordering.compare(this.#keys[a], this.#keys[b]);
  }
}
