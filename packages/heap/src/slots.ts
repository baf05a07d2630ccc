import type { Compare } from '../../order/src/index.js';

/**
 * Below this many slots, grow in big steps and never shrink. That saves a third of the time to fill
 * and empty a heap of 100, and 7% at 1,000.
 */
const SMALL = 1024;

/**
 * A row of entries, with their ranks in a typed array beside them. It knows how two slots compare,
 * and nothing of heaps. It lacks either `ranks` or `tie` if the other is enough.
 */
export class Slots<E> {
  size = 0;
  /** Past `size` it holds `undefined`. Starting so also spares V8 a change of the array's kind. */
  readonly entries = [undefined] as E[];
  ranks: Float64Array | undefined;
  /** Orders entries whose ranks are equal. */
  tie: Compare<E> | undefined;
  /** 0 for as long as every entry is `undefined`, and so need not be moved. */
  carried = 0;

  constructor(ranked: boolean, tie?: Compare<E>) {
    if (ranked) this.ranks = new Float64Array(8);
    this.tie = tie;
  }

  at(slot: number): E {
    return this.entries[slot]!;
  }

  rankAt(slot: number): number {
    return this.ranks === undefined ? 0 : this.ranks[slot]!;
  }

  append(entry: E, rank: number): void {
    const slot = this.size++;
    this.entries[slot] = entry;
    if (entry !== undefined) this.carried = 1;
    if (this.ranks === undefined) return;
    // Growing by half, as V8 does for `entries`, keeps a slot within 24 bytes.
    if (slot === this.ranks.length) this.#moveRanks(slot < SMALL ? slot * 4 : slot * 1.5);
    this.ranks[slot] = rank;
  }

  dropLast(): void {
    const { entries } = this;
    const size = --this.size;
    entries[size] = undefined as E;
    if (entries.length > size * 8 + SMALL) this.resize(size * 2);
  }

  /** Makes room for `capacity` slots, which is at least the size. */
  resize(capacity: number): void {
    this.entries.length = capacity;
    this.#moveRanks(capacity + 8);
  }

  /** Negative if slot `a` comes before slot `b`, positive if after, and zero on a tie. */
  compare(a: number, b: number): number {
    const { tie } = this;
    // Equal infinities give NaN, which is a tie too.
    return this.rankAt(a) - this.rankAt(b) || (tie === undefined ? 0 : tie(this.at(a), this.at(b)));
  }

  /** Copies all the slots, or those that `keep` picks. It adds them to `copy`. */
  copy(keep?: (slot: number) => boolean, copy = new Slots(!!this.ranks, this.tie)): Slots<E> {
    const { size } = this;
    for (let slot = 0; slot < size; slot++) {
      if (!keep || keep(slot)) copy.append(this.at(slot), this.rankAt(slot));
    }
    return copy;
  }

  #moveRanks(capacity: number): void {
    const old = this.ranks;
    if (old) (this.ranks = new Float64Array(capacity)).set(old.subarray(0, capacity));
  }
}
