import type { Compare } from '../../order/src/index.js';

const NO_RANKS = new Float64Array(0);

/** Below this many slots, memory is not worth saving: grow in big steps, and never shrink. */
const SMALL = 1024;

/**
 * A row of entries, with their ranks in a typed array beside them. It knows how two slots compare,
 * and nothing of heaps.
 */
export class Slots<E> {
  entries: E[] = [];
  ranks: Float64Array = NO_RANKS;
  /** False in the comparator lane, which keeps no ranks. */
  readonly ranked: boolean;
  /** Orders entries whose ranks are equal; `undefined` if their ranks say everything. */
  tie: Compare<E> | undefined;
  #capacity = 0;

  constructor(ranked: boolean, tie?: Compare<E>) {
    this.ranked = ranked;
    this.tie = tie;
  }

  get size(): number {
    return this.entries.length;
  }

  at(slot: number): E {
    return this.entries[slot]!;
  }

  append(entry: E, rank: number): void {
    const slot = this.entries.length;
    // Growing by half, as the engine does for `entries`, keeps a slot within 24 bytes.
    if (slot === this.#capacity) this.resize(slot < SMALL / 2 ? slot * 4 || 8 : slot + (slot >> 1));
    if (this.ranked) this.ranks[slot] = rank;
    this.entries.push(entry);
  }

  dropLast(): void {
    this.entries.pop();
    if (this.#capacity > SMALL && this.size < this.#capacity >> 2) {
      this.resize(this.size * 2);
      // Optimised code pops without ever trimming the array.
      this.entries = this.entries.slice();
    }
  }

  /** Makes room for exactly `capacity` slots, which is at least the size. */
  resize(capacity: number): void {
    if (this.ranked) {
      const ranks = new Float64Array(capacity);
      if (this.size > 0) ranks.set(this.ranks.subarray(0, this.size));
      this.ranks = ranks;
    }
    this.#capacity = capacity;
  }

  /** Negative if slot `a` comes before slot `b`, positive if after, and zero on a tie. */
  compare(a: number, b: number): number {
    const { entries, ranks, tie } = this;
    if (this.ranked && ranks[a] !== ranks[b]) return ranks[a]! < ranks[b]! ? -1 : 1;
    return tie === undefined ? 0 : tie(entries[a]!, entries[b]!);
  }

  /** A copy, of all the slots or of those that `keep` picks. */
  copy(keep?: (slot: number) => boolean): Slots<E> {
    const copy = new Slots(this.ranked, this.tie);
    this.entries.forEach((entry, slot) => {
      if (!keep || keep(slot)) copy.append(entry, this.ranks[slot]!);
    });
    return copy;
  }
}
