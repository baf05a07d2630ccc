import {
  fit,
  Ranker,
  widen,
  type FrozenKey,
  type Kinds,
  type Ordering,
} from '../../order/src/index.js';
import { isOversized, isSame, itemColumn, numberColumn } from './columns.js';
import { heapifyBySwaps } from './heapify.js';
import type { Store } from './store.js';

interface Entry<T> {
  readonly item: T;
  readonly key: FrozenKey;
  readonly age: number;
}

/**
 * For strings, and every other key. Beside each entry are two ranks, doubles that sort as the start
 * of its key does. The lower primary rank comes first, then the lower secondary. Only where both
 * are equal do the full keys decide, and a `compareTo` among them may throw.
 */
export class RankedStore<T> implements Store<T> {
  size = 0;
  #entries: Entry<T>[];
  #primaries: number[];
  #secondaries: number[];
  #kinds: Kinds;
  readonly #ranker = new Ranker();

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
  ) {
    this.#entries = itemColumn(capacity);
    this.#primaries = numberColumn(capacity);
    this.#secondaries = numberColumn(capacity);
  }

  /** Any key but a string has to be frozen and pass `checkKind`, though it then stays here. */
  fits(key: unknown): boolean {
    return typeof key === 'string' && this.#kinds === 'string';
  }

  /** Refuses a key, in the name of `owner`, if it differs in kind from the others. */
  checkKind(key: FrozenKey, owner: unknown): void {
    // The wider kinds count only once the key is in.
    widen(this.#kinds, key, owner);
  }

  itemAt(slot: number): T {
    return this.#entries[slot]!.item;
  }

  keyAt(slot: number): FrozenKey {
    return this.#entries[slot]!.key;
  }

  ageAt(slot: number): number {
    return this.#entries[slot]!.age;
  }

  slotOf(item: T, start: number): number {
    for (let slot = start; slot < this.size; slot++) {
      if (isSame(this.itemAt(slot), item)) return slot;
    }
    return -1;
  }

  precedes(a: number, b: number): number {
    const primaries = this.#primaries;
    const secondaries = this.#secondaries;
    if (primaries[a] !== primaries[b]) return +(primaries[a]! < primaries[b]!);
    if (secondaries[a] !== secondaries[b]) return +(secondaries[a]! < secondaries[b]!);
    // V8 would make a double of a `+` on a call, and slow every step down the heap by a third.
    return this.#winsTie(this.#entries[a]!, b) ? 1 : 0;
  }

  keyPrecedes(key: unknown, slot: number): number {
    return +(this.ordering.compare(key, this.keyAt(slot)) < 0);
  }

  push(item: T, key: FrozenKey, age: number): void {
    const { primary, secondary } = this.#rank(key);
    this.#siftUp(this.size, { item, key, age }, primary, secondary);
    this.size++;
    this.#noteKind(key);
  }

  replace(slot: number, item: T, key: FrozenKey, age: number): void {
    const { primary, secondary } = this.#rank(key);
    this.#fill(slot, { item, key, age }, primary, secondary, this.size);
    this.#noteKind(key);
  }

  remove(slot: number): void {
    const last = this.size - 1;
    if (slot < last) {
      this.#fill(
        slot,
        this.#entries[last]!,
        this.#primaries[last]!,
        this.#secondaries[last]!,
        last,
      );
    }
    this.removeLast();
  }

  append(item: T, key: FrozenKey, age: number): void {
    const { primary, secondary } = this.#rank(key);
    this.#put(this.size++, { item, key, age }, primary, secondary);
    this.#noteKind(key);
  }

  setItem(slot: number, item: T): void {
    this.#entries[slot] = { item, key: this.keyAt(slot), age: this.ageAt(slot) };
  }

  swap(a: number, b: number): void {
    const entry = this.#entries[a]!;
    const primary = this.#primaries[a]!;
    const secondary = this.#secondaries[a]!;
    this.#put(a, this.#entries[b]!, this.#primaries[b]!, this.#secondaries[b]!);
    this.#put(b, entry, primary, secondary);
  }

  removeLast(): void {
    const size = --this.size;
    this.#entries[size] = undefined as never;
    if (size === 0) this.#kinds = this.#ranker.prefix = undefined;
    if (isOversized(this.#entries.length, size)) {
      this.#entries.length = this.#primaries.length = this.#secondaries.length = size;
    }
  }

  heapify(): void {
    heapifyBySwaps(this);
  }

  clone(): RankedStore<T> {
    const clone = new RankedStore<T>(this.ordering, 0);
    clone.size = this.size;
    clone.#entries = this.#entries.slice();
    clone.#primaries = this.#primaries.slice();
    clone.#secondaries = this.#secondaries.slice();
    clone.#kinds = this.#kinds;
    clone.#ranker.prefix = this.#ranker.prefix;
    return clone;
  }

  /** Fills a hole with an entry that may belong below it, among the first `size` slots, or above. */
  #fill(hole: number, entry: Entry<T>, primary: number, secondary: number, size: number): void {
    let place = hole;
    for (let left = 2 * place + 1; left < size; left = 2 * place + 1) {
      place = left + 1 < size ? left + this.precedes(left + 1, left) : left;
    }
    while (place > hole && this.#comesBefore(entry, primary, secondary, place)) {
      place = (place - 1) >> 1;
    }
    if (place === hole) {
      this.#siftUp(hole, entry, primary, secondary);
      return;
    }

    // The entry takes its place, and each that it displaces takes its parent's.
    const entries = this.#entries;
    const primaries = this.#primaries;
    const secondaries = this.#secondaries;
    for (; place >= hole; place = (place - 1) >> 1) {
      const displaced = entries[place]!;
      const itsPrimary = primaries[place]!;
      const itsSecondary = secondaries[place]!;
      entries[place] = entry;
      primaries[place] = primary;
      secondaries[place] = secondary;
      entry = displaced;
      primary = itsPrimary;
      secondary = itsSecondary;
    }
  }

  /** Fills a hole with an entry that belongs there or above. */
  #siftUp(hole: number, entry: Entry<T>, primary: number, secondary: number): void {
    let place = hole;
    while (place > 0 && this.#comesBefore(entry, primary, secondary, (place - 1) >> 1)) {
      place = (place - 1) >> 1;
    }

    const entries = this.#entries;
    const primaries = this.#primaries;
    const secondaries = this.#secondaries;
    for (let parent = (hole - 1) >> 1; hole > place; hole = parent, parent = (hole - 1) >> 1) {
      entries[hole] = entries[parent]!;
      primaries[hole] = primaries[parent]!;
      secondaries[hole] = secondaries[parent]!;
    }
    entries[place] = entry;
    primaries[place] = primary;
    secondaries[place] = secondary;
  }

  /** As `precedes`, for an entry that need not be in a slot. */
  #comesBefore(entry: Entry<T>, primary: number, secondary: number, slot: number): boolean {
    const otherPrimary = this.#primaries[slot]!;
    if (primary !== otherPrimary) return primary < otherPrimary;
    const otherSecondary = this.#secondaries[slot]!;
    return secondary === otherSecondary ? this.#winsTie(entry, slot) : secondary < otherSecondary;
  }

  /** Whether an entry comes before a slot that has the same ranks. */
  #winsTie(entry: Entry<T>, slot: number): boolean {
    const other = this.#entries[slot]!;
    const verdict = this.ordering.compare(entry.key, other.key);
    return verdict === 0 ? this.ordering.stable && entry.age < other.age : verdict < 0;
  }

  /** Gives a newcomer's ranks. Strings are ranked after the prefix that all share, so far. */
  #rank(key: FrozenKey): Pick<Ranker, 'primary' | 'secondary'> {
    const ranker = this.#ranker;
    const { prefix } = ranker;
    ranker.measure(key, this.ordering.sign);
    if (ranker.prefix !== prefix) {
      this.#rankAllAgain();
      ranker.measure(key, this.ordering.sign);
    }
    return ranker;
  }

  #rankAllAgain(): void {
    const ranker = this.#ranker;
    for (let slot = 0; slot < this.size; slot++) {
      ranker.measure(this.keyAt(slot), this.ordering.sign);
      this.#put(slot, this.#entries[slot]!, ranker.primary, ranker.secondary);
    }
  }

  #noteKind(key: FrozenKey): void {
    if (!this.fits(key)) this.#kinds = fit(this.#kinds, key) as Kinds;
  }

  #put(slot: number, entry: Entry<T>, primary: number, secondary: number): void {
    this.#entries[slot] = entry;
    this.#primaries[slot] = primary;
    this.#secondaries[slot] = secondary;
  }
}
