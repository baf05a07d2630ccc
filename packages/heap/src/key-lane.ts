import { freeze, Ranker, widen, type FrozenKey, type Kinds } from '../../order/src/index.js';
import { PairLane } from './pair-lane.js';

interface Entry<T> {
  readonly item: T;
  readonly key: unknown;
  readonly age: number;
}

/**
 * The lane for any key. Two ranks decide most comparisons, and a record of each item holds the full
 * key for the rest. Under a comparator no key is measured, so all ranks are equal, and it decides
 * every one.
 */
export class KeyLane<T> extends PairLane<T> {
  declare entries: Entry<T>[];
  readonly #ranker = new Ranker();
  #kinds: Kinds;
  #kindsBefore: Kinds;

  override insert(item: T, key: unknown, age: number, owner: unknown, ceiling: number): true {
    const ranker = this.#ranker;
    if (this.size === 0) this.#kinds = ranker.prefix = undefined;
    this.#kindsBefore = this.#kinds;
    // A string among strings needs no check, which saves a twelfth of its push and pop.
    if (!this.ordering.comparator && typeof key !== this.#kinds) {
      key = freeze(key, owner);
      this.#kinds = widen(this.#kinds, key as FrozenKey, owner);
    }
    this.entries[++this.size] = { item, key, age };
    const { prefix } = ranker;
    this.#rank(this.size);
    if (ranker.prefix !== prefix) for (let slot = 1; slot < this.size; slot++) this.#rank(slot);
    return this.lift(ceiling);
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
    super.retract(size);
  }

  #rank(slot: number): void {
    const ranker = this.#ranker;
    if (!this.ordering.comparator)
      ranker.measure(this.keyAt(slot) as FrozenKey, this.ordering.sign);
    this.ranks[slot] = ranker.primary;
    this.minors[slot] = ranker.secondary;
  }

  #breakTie(a: number, b: number): number {
    const verdict = this.ordering.compare(this.keyAt(a), this.keyAt(b));
    return +(verdict ? verdict < 0 : this.ordering.stable && this.ageAt(a) < this.ageAt(b));
  }
}
