import { freeze, Ranker, widen, type FrozenKey, type Kinds } from '../../order/src/index.js';
import { truncate } from './lane.js';
import { lift, PairLane, put } from './pair-lane.js';

interface Entry<T> {
  readonly item: T;
  readonly key: unknown;
  readonly age: number;
}

/**
 * The lane for any key. Two ranks decide most comparisons, and a record of each item holds the full
 * key for the rest. Under a comparator all ranks are 0, so it decides every one.
 */
export class KeyLane<T> extends PairLane<T> {
  declare entries: Entry<T>[];
  #ranker = new Ranker();
  #kinds: Kinds;
  #kindsBefore: Kinds;

  override insert(item: T, key: unknown, age: number, ceiling: number, owner: unknown): true {
    const { size, ordering } = this;
    const isRanked = ordering.comparator === undefined;
    if (isRanked) {
      if (size === 0) {
        this.#ranker = new Ranker();
        this.#kinds = undefined;
      }
      key = freeze(key, owner);
      this.#kinds = widen((this.#kindsBefore = this.#kinds), key as FrozenKey, owner);
    }
    put(this, this.size++, 0, 0, { item, key, age });
    if (isRanked) {
      const ranker = this.#ranker;
      for (let slot = ranker.admit(key as FrozenKey) ? 0 : size; slot <= size; slot++) {
        ranker.measure(this.keyAt(slot) as FrozenKey, ordering.sign);
        this.ranks[slot] = ranker.rank;
        this.minors[slot] = ranker.minor;
      }
    }
    try {
      lift(this, size, ceiling);
    } catch (error) {
      this.retract(size);
      throw error;
    }
    return true;
  }

  override precedes(a: number, b: number): number {
    const { ranks, minors } = this;
    if (ranks[a] !== ranks[b]) return +(ranks[a]! < ranks[b]!);
    return minors[a] === minors[b] ? this.#breakTie(a, b) : +(minors[a]! < minors[b]!);
  }

  override itemAt(slot: number): T {
    return this.entries[slot]!.item;
  }

  override keyAt(slot: number): unknown {
    return this.entries[slot]!.key;
  }

  override ageAt(slot: number): number {
    return this.entries[slot]!.age;
  }

  override retract(size: number): void {
    if (this.size > size) this.#kinds = this.#kindsBefore;
    truncate(this, size);
  }

  #breakTie(a: number, b: number): number {
    const { ordering } = this;
    const verdict = ordering.compare(this.keyAt(a), this.keyAt(b));
    return +(verdict === 0 ? ordering.stable && this.ageAt(a) < this.ageAt(b) : verdict < 0);
  }
}
