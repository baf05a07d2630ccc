import { rankOf, type Ordering } from '../../order/src/index.js';

/**
 * After this many wins in a row, find the runner-up. It halves the time for 64 sources that take
 * long turns. At 8 it costs two random sources 1%; at 2 it would cost them 19%.
 */
const STREAK = 8;

/**
 * A knock-out tournament among k sources, each represented by the key of its next item. It knows
 * nothing of items, or of how sources are read.
 *
 * Source s is leaf k + s, and the parent of node n is n >> 1. Each inner node remembers who lost
 * the match there. So when the winner's key changes, its only opponents are on its own path to the
 * root: one comparison a level. A tie goes to the lower source. A source that has ended is replaced
 * by a stand-in, numbered k and ranked infinite, which therefore loses to all.
 *
 * To use it, `seat` each source that has a key, `start`, and then `advance` or `retire` the winner.
 */
export class LoserTree<T> {
  /** The source whose key comes first, or `size` once all have ended. */
  winner = 0;
  readonly size: number = 0;
  readonly #ordering: Ordering<T>;
  readonly #sign: number = 0;
  /** The inner nodes from 1, and then the leaves, which only `start` reads. */
  readonly #nodes: Int32Array;
  /** By source, then the stand-in's, and then the previous winner's. */
  readonly #ranks: Float64Array;
  /** The same for full keys; `undefined` for as long as the ranks say everything. */
  #keys: unknown[] | undefined;
  #streak = 0;
  #runnerUp = 0;

  constructor(size: number, ordering: Ordering<T>) {
    this.size = size;
    this.#ordering = ordering;
    this.#sign = ordering.sign;
    this.#nodes = new Int32Array(2 * size).fill(size);
    this.#ranks = new Float64Array(size + 2).fill(Infinity);
    if (ordering.comparator) this.#keys = [];
  }

  /** Gives a source its first key. */
  seat(source: number, key: unknown): void {
    this.#nodes[this.size + source] = source;
    this.#setKey(source, key);
  }

  /** Plays every match once: k - 1 comparisons. */
  start(): void {
    if (this.size > 0) this.winner = this.#play(1);
  }

  /**
   * Gives the winner its next key, and finds the new winner. Returns true if the ranks alone show
   * that the key comes strictly after the one before it.
   */
  advance(key: unknown): boolean {
    const source = this.winner;
    const ranks = this.#ranks;
    const previous = (ranks[this.size + 1] = ranks[source]!);
    if (typeof key === 'number' && this.#keys === undefined) ranks[source] = key * this.#sign;
    else this.#setKey(source, key);
    const isLater = ranks[source]! > previous;

    if (this.#streak >= STREAK) this.#defend(source);
    else this.#streak = (this.#streak + 1) & (0 - +(this.#replay(source, source) === source));
    return isLater;
  }

  /** Takes the winner out, as its source has ended, and finds the new winner. */
  retire(): void {
    const source = this.winner;
    this.#ranks[this.size + 1] = this.#ranks[source]!;
    if (this.#keys) this.#setKey(source, 0);
    this.#streak = 0;
    this.#replay(source, this.size);
  }

  /** Compares the winner's key with the previous winner's. */
  compareWithPrevious(): number {
    return this.#compare(this.winner, this.size + 1);
  }

  #setKey(source: number, key: unknown): void {
    const ordering = this.#ordering;
    if (!ordering.isExact(key))
      this.#keys ??= Array.from(this.#ranks, (rank) => rank * ordering.sign);
    if (this.#keys !== undefined) {
      this.#keys[this.size + 1] = this.#keys[source];
      this.#keys[source] = key;
    }
    this.#ranks[source] = rankOf(key, ordering);
  }

  /** Plays all the matches under `node`, and returns who wins them. */
  #play(node: number): number {
    if (node >= this.size) return this.#nodes[node]!;
    const left = this.#play(2 * node);
    const right = this.#play(2 * node + 1);
    const leftWins = this.#beats(left, right);
    this.#nodes[node] = leftWins ? right : left;
    return leftWins ? left : right;
  }

  /**
   * Plays the matches from a source's leaf to the root again, with `winner` in its place, and
   * returns who wins them. This loop goes as far as ranks decide, and holds no call. It saves a
   * fifth of a merge of 8 sources, against playing every match in full.
   */
  #replay(source: number, winner: number): number {
    const nodes = this.#nodes;
    const ranks = this.#ranks;
    let node = (this.size + source) >> 1;
    for (; node > 0; node >>= 1) {
      const rival = nodes[node]!;
      const rank = ranks[winner]!;
      const rivalRank = ranks[rival]!;
      if (rivalRank === rank) break;
      // Exchanges the two after an upset, without a branch to mispredict.
      const exchange = (rival ^ winner) & (0 - +(rivalRank < rank));
      nodes[node] = rival ^ exchange;
      winner ^= exchange;
    }
    return (this.winner = node > 0 ? this.#replayInFull(node, winner) : winner);
  }

  /** Carries on from a tie of ranks at `node`. */
  #replayInFull(node: number, winner: number): number {
    const nodes = this.#nodes;
    for (; node > 0; node >>= 1) {
      const rival = nodes[node]!;
      if (!this.#beats(rival, winner)) continue;
      nodes[node] = winner;
      winner = rival;
    }
    return winner;
  }

  /** A source on a streak need only beat the runner-up, who stays the same while it does. */
  #defend(source: number): void {
    if (this.#streak === STREAK) this.#findRunnerUp();
    this.#streak = STREAK + 1;
    if (this.#beats(source, this.#runnerUp)) return;
    this.#streak = 0;
    this.#replay(source, source);
  }

  /** The second best lost only to the winner, so it is on the winner's path. */
  #findRunnerUp(): void {
    this.#runnerUp = this.size;
    for (let node = (this.size + this.winner) >> 1; node > 0; node >>= 1) {
      if (this.#beats(this.#nodes[node]!, this.#runnerUp)) this.#runnerUp = this.#nodes[node]!;
    }
  }

  #beats(a: number, b: number): boolean {
    if (a === this.size || b === this.size) return a < b;
    return (this.#compare(a, b) || a - b) < 0;
  }

  #compare(a: number, b: number): number {
    if (this.#ranks[a] !== this.#ranks[b]) return this.#ranks[a]! < this.#ranks[b]! ? -1 : 1;
    return this.#keys === undefined ? 0 : this.#ordering.compare(this.#keys[a], this.#keys[b]);
  }
}
