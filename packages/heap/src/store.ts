import type { Compare, Kinds, Ordering } from '../../order/src/index.js';
import { Slots } from './slots.js';

/** An item with what breaks its ties: its full key, and then its age. */
export interface Entry<T> {
  item: T;
  readonly key: unknown;
  readonly age: number;
}

export function compareEntries<T>(ordering: Ordering<T>): Compare<Entry<unknown>> {
  return (a, b) => ordering.compare(a.key, b.key) || a.age - b.age;
}

/**
 * Items in slots, each with its cached key. The slots hold bare items for as long as a rank or the
 * user's comparator is enough to order them, and otherwise an {@link Entry} for each.
 *
 * A newcomer is always appended first and sifted from there, so a failure is undone by `retract`.
 */
export class Store<T> {
  slots: Slots<unknown>;
  readonly ordering: Ordering<T>;
  readonly stable: boolean;
  #wrapped = false;
  #kinds: Kinds;
  #kindsBefore: Kinds;
  #nextAge = 0;

  constructor(ordering: Ordering<T>, stable = false) {
    this.slots = new Slots(ordering.ranked);
    this.ordering = ordering;
    this.stable = stable;
    this.#setWrapped(stable);
  }

  itemAt(slot: number): T {
    const entry = this.slots.at(slot);
    return this.#wrapped ? (entry as Entry<T>).item : (entry as T);
  }

  ageAt(slot: number): number {
    return this.stable ? (this.slots.at(slot) as Entry<T>).age : 0;
  }

  /** The items of the first `count` slots, in a new array. */
  items(count?: number): T[] {
    const entries = this.slots.entries.slice(0, count);
    return this.#wrapped ? entries.map((entry) => (entry as Entry<T>).item) : (entries as T[]);
  }

  /** The first slot from `start` on that holds `item`, matched as a `Set` would, or -1. */
  find(item: T, start = 0): number {
    if (!this.#wrapped && item === item) return this.slots.entries.indexOf(item, start);
    for (let slot = start; slot < this.slots.size; slot++) {
      if (isSame(this.itemAt(slot), item)) return slot;
    }
    return -1;
  }

  /**
   * Puts an item in a new last slot, or refuses its key.
   *
   * @param leaving - How many items are about to make way, and so have no say in its kind.
   */
  append(item: T, leaving = 0, age = this.stable ? this.#nextAge++ : 0): void {
    const { ordering, slots } = this;
    const key = ordering.keyOf(item);
    const kinds = ordering.widen(slots.size > leaving ? this.#kinds : undefined, key);
    this.#kindsBefore = this.#kinds;
    this.#kinds = kinds;

    const wrap = this.stable || (ordering.ranked && typeof key !== 'number');
    if (wrap !== this.#wrapped && (wrap || slots.size === 0)) this.#rewrap(wrap);
    slots.append(this.#wrapped ? { item, key, age } : item, ordering.rank(key));
  }

  /** Undoes the latest `append`. */
  retract(): void {
    this.slots.dropLast();
    this.#kinds = this.#kindsBefore;
  }

  /** A copy, of all the slots or of those that `keep` picks. */
  copy(keep?: (slot: number) => boolean, ordering = this.ordering): Store<T> {
    const copy = new Store(ordering, this.stable);
    copy.slots = this.slots.copy(keep);
    copy.#setWrapped(this.#wrapped);
    copy.#kinds = this.#kinds;
    copy.#nextAge = this.#nextAge;
    return copy;
  }

  /** Switches form. Any items here are bare, so their keys are numbers, which ranks give back. */
  #rewrap(wrapped: boolean): void {
    const { ordering, slots } = this;
    slots.entries = slots.entries.map((item, slot) => {
      return { item, key: (slots.ranks[slot] as number) * ordering.sign, age: 0 };
    });
    this.#setWrapped(wrapped);
  }

  #setWrapped(wrapped: boolean): void {
    const { ordering, slots } = this;
    this.#wrapped = wrapped;
    if (wrapped) slots.tie = compareEntries(ordering) as Compare<unknown>;
    else slots.tie = ordering.ranked ? undefined : compareBare(ordering);
  }
}

function compareBare<T>(ordering: Ordering<T>): Compare<unknown> {
  return (a, b) => ordering.compare(a, b);
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
