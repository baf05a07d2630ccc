import { isExact, type Ordering } from '../../order/src/index.js';
import { FullKeys } from './full-keys.js';

/**
 * After this many wins in a row, find the runner-up. It halves the time for 64 sources that take
 * long turns. At 8 it costs two random sources 1%; at 2 it would cost them 19%.
 */
const STREAK = 8;

/** `index ? b : a`, for an index of 0 or 1, without a branch to mispredict. */
const pick = (a: number, b: number, index: number): number => a ^ ((a ^ b) & (0 - index));

/** Whichever of `a` and `b` is not `one`. */
const other = (a: number, b: number, one: number): number => a ^ b ^ one;

/**
 * A knock-out tournament among k sources, each represented by the key of its next item. It knows
 * nothing of items, or of how sources are read.
 *
 * Source s is leaf k + s, and the parent of node n is n >> 1. Each inner node remembers who lost
 * the match there. So when the winner's key changes, its only opponents are on its own path to the
 * root: one comparison a level. A tie goes to the lower source. A source that has ended is replaced
 * by a stand-in, numbered k, which loses to all.
 *
 * To use it, `seat` each source that has a key, `start`, and then `advance` or `retire` the winner.
 */
export class LoserTree<T> {
  /** The source whose key comes first, or `size` once all have ended. */
  winner = 0;
  readonly size: number = 0;
  /** The inner nodes from 1, and then the leaves, which only `start` reads. */
  readonly #nodes: number[] = [];
  /**
   * A double for each key, which decides most matches: the lower wins. There is a slot for each
   * source, then the stand-in's, and then one for the key that was replaced last. This and `#nodes`
   * are plain arrays, which V8 keeps unboxed too, and makes far sooner than typed ones.
   */
  readonly #ranks: number[] = [Infinity, Infinity];
  /** Absent while every key is a number, whose rank is all there is to know. */
  #keys: FullKeys<T> | undefined;
  readonly #ordering: Ordering<T>;
  /** A number times this is its rank. */
  readonly #sign: number = 0;
  /** How many times in a row the winner has won again. */
  #streak = 0;
  /** The second best, during a long streak. */
  #runnerUp = 0;

  constructor(size: number, ordering: Ordering<T>) {
    this.size = size;
    this.#ordering = ordering;
    this.#sign = ordering.sign;
    for (let source = 0; source < size; source++) {
      this.#nodes.push(size, size);
      this.#ranks.push(Infinity);
    }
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
    this.#setKey(source, key);
    this.#findWinner();
    return this.#ranks[source]! > this.#ranks[this.size + 1]!;
  }

  /**
   * A shorter `advance`, for a number that does not come before the one it replaces. For any other,
   * `NaN` included, it does nothing and returns false.
   */
  advanceInOrder(key: number): boolean {
    const ranks = this.#ranks;
    const previous = ranks[this.winner]!;
    const rank = key * this.#sign;
    if (this.#keys !== undefined || !(rank >= previous)) return false;
    ranks[this.size + 1] = previous;
    ranks[this.winner] = rank;
    this.#findWinner();
    return true;
  }

  /** Takes the winner out, as its source has ended, and finds the new winner. */
  retire(): void {
    // This lets go of the key, for one that fits every kind.
    this.#setKey(this.winner, Infinity);
    this.#replay(this.size);
  }

  /**
   * Compares the winner's key with the one that `advance` or `retire` replaced, by rank. If that
   * does not settle it, it gives `undefined`: compare `key` with `previousKey`.
   */
  compareWithPrevious(): number | undefined {
    const rank = this.#ranks[this.winner]!;
    const previousRank = this.#ranks[this.size + 1]!;
    if (rank !== previousRank) return rank < previousRank ? -1 : 1;
    return this.#keys === undefined ? 0 : undefined;
  }

  /** The winner's key, unless its rank says all. */
  get key(): unknown {
    return this.#keys?.at(this.winner);
  }

  /** The key that was replaced last, unless its rank says all. */
  get previousKey(): unknown {
    return this.#keys?.at(this.size + 1);
  }

  #setKey(source: number, key: unknown): void {
    const previous = this.size + 1;
    this.#ranks[previous] = this.#ranks[source]!;
    if (this.#keys === undefined && isExact(key, this.#ordering)) {
      this.#ranks[source] = key * this.#sign;
    } else {
      this.#keys ??= new FullKeys(this.#ranks, this.#ordering);
      this.#keys.replace(source, key, previous);
    }
  }

  /** Plays all the matches under `node`, and returns who wins them. */
  #play(node: number): number {
    if (node >= this.size) return this.#nodes[node]!;
    const left = this.#play(2 * node);
    const right = this.#play(2 * node + 1);
    const winner = this.#match(left, right);
    this.#nodes[node] = other(left, right, winner);
    return winner;
  }

  #findWinner(): void {
    if (this.#streak < STREAK) this.#replay(this.winner);
    else this.#defend();
  }

  /**
   * Plays the matches on the winner's path again, with `player` in its place. This loop goes as far
   * as ranks decide, and holds no call. It saves a fifth of a merge of 8 sources, against playing
   * every match in full.
   */
  #replay(player: number): void {
    const nodes = this.#nodes;
    const ranks = this.#ranks;
    const source = this.winner;
    let node = (this.size + source) >> 1;
    for (; node > 0; node >>= 1) {
      const rival = nodes[node]!;
      const rank = ranks[player]!;
      const rivalRank = ranks[rival]!;
      if (rivalRank === rank) break;
      // Exchanges the two after an upset, without a branch to mispredict.
      const exchange = (rival ^ player) & (0 - +(rivalRank < rank));
      nodes[node] = rival ^ exchange;
      player ^= exchange;
    }
    if (node > 0) player = this.#replayInFull(node, player);
    this.winner = player;
    // One more, or none, again without a branch.
    this.#streak = (this.#streak + 1) & (0 - +(player === source));
  }

  /** Carries on from a tie of ranks at `node`, and returns who wins at the root. */
  #replayInFull(node: number, player: number): number {
    const nodes = this.#nodes;
    for (; node > 0; node >>= 1) {
      const rival = nodes[node]!;
      const winner = this.#match(player, rival);
      nodes[node] = other(player, rival, winner);
      player = winner;
    }
    return player;
  }

  /** A source on a streak need only beat the runner-up, who stays the same while it does. */
  #defend(): void {
    if (this.#streak++ === STREAK) this.#findRunnerUp();
    if (this.#match(this.winner, this.#runnerUp) !== this.winner) this.#replay(this.winner);
  }

  /** The second best lost only to the winner, so it is on the winner's path. */
  #findRunnerUp(): void {
    this.#runnerUp = this.size;
    for (let node = (this.size + this.winner) >> 1; node > 0; node >>= 1) {
      this.#runnerUp = this.#match(this.#nodes[node]!, this.#runnerUp);
    }
  }

  /** Returns the winner: the lower source, unless the higher one's key comes strictly first. */
  #match(a: number, b: number): number {
    const lower = pick(a, b, +(b < a));
    const higher = other(a, b, lower);
    if (higher === this.size) return lower;
    const rank = this.#ranks[lower]!;
    const higherRank = this.#ranks[higher]!;
    const upsets =
      this.#keys !== undefined && higherRank === rank
        ? +this.#keys.precedes(higher, lower)
        : +(higherRank < rank);
    return pick(lower, higher, upsets);
  }
}
