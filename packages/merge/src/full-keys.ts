import { rankOf, type Ordering } from '../../order/src/index.js';

/**
 * Ranks are given up once this many more have tied than not. Logs ordered by ISO time then merge in
 * 0.6 of the time, while words, whose ranks differ, would take 1.4 times as long without them.
 */
const PATIENCE = 32;

/**
 * The keys in a loser tree's slots, for when ranks do not say everything: under a comparator, or
 * from the first key that is not a number. It keeps the tree's ranks up to date.
 *
 * A merge moves through its keys in order, so those in play are near each other, and may differ
 * only past what a rank holds. Where that is the rule, it stops ranking, and sets every rank to zero.
 */
export class FullKeys<T> {
  readonly #keys: unknown[] = [];
  readonly #ranks: number[];
  readonly #ordering: Ordering<T>;
  #isRanking = true;
  /** How many more keys have tied in rank with the one they replaced than have not. */
  #excessOfTies = 0;

  /** Takes over the tree's `ranks`, which so far stand for numbers. */
  constructor(ranks: number[], ordering: Ordering<T>) {
    this.#ranks = ranks;
    this.#ordering = ordering;
    for (const rank of ranks) this.#keys.push(rank * ordering.sign);
    if (ordering.comparator !== undefined) this.#stopRanking();
  }

  /** Puts a key in `slot`, and moves the one that was there to the slot `previous`. */
  replace(slot: number, key: unknown, previous: number): void {
    this.#keys[previous] = this.#keys[slot];
    this.#keys[slot] = key;
    if (this.#isRanking) this.#rank(slot, key);
  }

  /** Whether the key in slot `a` comes strictly before that in `b`, with which it ties in rank. */
  precedes(a: number, b: number): boolean {
    const ordering = this.#ordering;
    const keyA = this.#keys[a];
    const keyB = this.#keys[b];
    if (ordering.comparator === undefined && typeof keyA === 'string' && typeof keyB === 'string') {
      // One walk along the strings, where a verdict of three values takes two.
      return ordering.sign > 0 ? keyA < keyB : keyB < keyA;
    }
    return ordering.compare(keyA, keyB) < 0;
  }

  at(slot: number): unknown {
    return this.#keys[slot];
  }

  #rank(slot: number, key: unknown): void {
    const rank = rankOf(key, this.#ordering);
    this.#excessOfTies += rank === this.#ranks[slot] ? 1 : -1;
    this.#ranks[slot] = rank;
    if (this.#excessOfTies > PATIENCE) this.#stopRanking();
  }

  #stopRanking(): void {
    this.#isRanking = false;
    this.#ranks.fill(0);
  }
}
