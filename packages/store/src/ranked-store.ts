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
 * For strings, and every other key. A {@link Ranker} gives each key two ranks, which decide most
 * comparisons, and the full keys decide the rest. The ranks of slot k are in cells 2k and 2k + 1.
 */
export class RankedStore<T> implements Store<T> {
  size = 0;
  #entries: Entry<T>[];
  #cells: number[];
  #kinds: Kinds;
  readonly #ranker = new Ranker();

  constructor(
    readonly ordering: Ordering<unknown>,
    capacity: number,
  ) {
    this.#entries = itemColumn(capacity);
    this.#cells = numberColumn(2 * capacity);
  }

  fits(key: unknown): boolean {
    return typeof key === 'string' && this.#kinds === 'string';
  }

  /** Refuses a key, in the name of `owner`, if it differs in kind from the others. */
  checkKind(key: FrozenKey, owner: unknown): void {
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
    const cells = this.#cells;
    if (cells[2 * a] !== cells[2 * b]) return +(cells[2 * a]! < cells[2 * b]!);
    return this.#comesBefore(this.#entries[a]!, cells[2 * a]!, cells[2 * a + 1]!, b);
  }

  push(item: T, key: FrozenKey, age: number): void {
    const { primary, secondary } = this.#measure(key);
    this.#siftUp(this.size, { item, key, age }, primary, secondary);
    this.size++;
    this.#noteKind(key);
  }

  replace(slot: number, item: T, key: FrozenKey, age: number): void {
    const { primary, secondary } = this.#measure(key);
    this.#fill(slot, { item, key, age }, primary, secondary, this.size);
    this.#noteKind(key);
  }

  remove(slot: number): void {
    const cells = this.#cells;
    const last = this.size - 1;
    if (slot < last) {
      this.#fill(slot, this.#entries[last]!, cells[2 * last]!, cells[2 * last + 1]!, last);
    }
    this.removeLast();
  }

  append(item: T, key: FrozenKey, age: number): void {
    const { primary, secondary } = this.#measure(key);
    this.#put(this.size++, { item, key, age }, primary, secondary);
    this.#noteKind(key);
  }

  swap(a: number, b: number): void {
    const entry = this.#entries[a]!;
    const primary = this.#cells[2 * a]!;
    const secondary = this.#cells[2 * a + 1]!;
    this.#move(a, b);
    this.#put(b, entry, primary, secondary);
  }

  removeLast(): void {
    const size = --this.size;
    this.#entries[size] = undefined as never;
    if (size === 0) this.#kinds = this.#ranker.prefix = undefined;
    if (isOversized(this.#entries.length, size)) {
      this.#entries.length = size;
      this.#cells.length = 2 * size;
    }
  }

  heapify(): void {
    heapifyBySwaps(this);
  }

  clone(): RankedStore<T> {
    const clone = new RankedStore<T>(this.ordering, 0);
    clone.size = this.size;
    clone.#entries = this.#entries.slice();
    clone.#cells = this.#cells.slice();
    clone.#kinds = this.#kinds;
    clone.#ranker.prefix = this.#ranker.prefix;
    return clone;
  }

  /** Fills a hole with an entry that may belong below it, among the first `size` slots, or above. */
  #fill(hole: number, entry: Entry<T>, primary: number, secondary: number, size: number): void {
    let place = this.#leafUnder(hole, size);
    while (place > hole && this.#comesBefore(entry, primary, secondary, place)) {
      place = (place - 1) >> 1;
    }
    if (place === hole) {
      this.#siftUp(hole, entry, primary, secondary);
      return;
    }

    // The entry takes its place, and each that it displaces takes its parent's.
    const entries = this.#entries;
    const cells = this.#cells;
    for (; place >= hole; place = (place - 1) >> 1) {
      const displaced = entries[place]!;
      const itsPrimary = cells[2 * place]!;
      const itsSecondary = cells[2 * place + 1]!;
      entries[place] = entry;
      cells[2 * place] = primary;
      cells[2 * place + 1] = secondary;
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

    for (; hole > place; hole = (hole - 1) >> 1) this.#move(hole, (hole - 1) >> 1);
    this.#put(place, entry, primary, secondary);
  }

  /** Follows the earlier children down to a leaf of the first `size` slots. */
  #leafUnder(slot: number, size: number): number {
    let left = 2 * slot + 1;
    for (; left + 1 < size; left = 2 * slot + 1) slot = left + this.precedes(left + 1, left);
    return left < size ? left : slot;
  }

  /** As `precedes`, for an entry that need not be in a slot. */
  #comesBefore(entry: Entry<T>, primary: number, secondary: number, slot: number): number {
    const otherPrimary = this.#cells[2 * slot]!;
    const otherSecondary = this.#cells[2 * slot + 1]!;
    if (primary !== otherPrimary) return +(primary < otherPrimary);
    if (secondary !== otherSecondary) return +(secondary < otherSecondary);
    return this.#breakTie(entry, this.#entries[slot]!);
  }

  #breakTie(a: Entry<T>, b: Entry<T>): number {
    const verdict = this.ordering.compare(a.key, b.key);
    return +(verdict === 0 ? this.ordering.stable && a.age < b.age : verdict < 0);
  }

  /** Ranks a newcomer's key. If that shortens the prefix that all share, all are ranked again. */
  #measure(key: FrozenKey): Ranker {
    const ranker = this.#ranker;
    const { prefix } = ranker;
    const { sign } = this.ordering;
    ranker.measure(key, sign);
    if (ranker.prefix === prefix) return ranker;

    for (let slot = 0; slot < this.size; slot++) {
      ranker.measure(this.keyAt(slot), sign);
      this.#put(slot, this.#entries[slot]!, ranker.primary, ranker.secondary);
    }
    return this.#measure(key);
  }

  #noteKind(key: FrozenKey): void {
    this.#kinds = fit(this.#kinds, key) as Kinds;
  }

  #move(to: number, from: number): void {
    this.#put(to, this.#entries[from]!, this.#cells[2 * from]!, this.#cells[2 * from + 1]!);
  }

  #put(slot: number, entry: Entry<T>, primary: number, secondary: number): void {
    this.#entries[slot] = entry;
    this.#cells[2 * slot] = primary;
    this.#cells[2 * slot + 1] = secondary;
  }
}
