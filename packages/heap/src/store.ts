import { itself, rankOf, type Compare, type Kinds, type Ordering } from '../../order/src/index.js';
import { Slots } from './slots.js';

/** An item with what breaks its ties: its full key, and then its age. */
interface Entry<T> {
  readonly item: T;
  readonly key: unknown;
  readonly age: number;
}

/**
 * Items in slots, each with its cached key, in the lightest form that can order them.
 *
 * A newcomer is always appended first and sifted from there, so a failure is undone by `retract`.
 */
export class Store<T> {
  slots: Slots<unknown>;
  readonly ordering: Ordering<T>;
  /** 1 if ties go by age, and otherwise 0. V8 tests a number faster than a boolean field. */
  readonly stable: number = 0;
  /** 0 while the slots hold bare items, and 1 once they hold an {@link Entry} for each. */
  #wrapped = 0;
  /** These are kept up only once wrapped: until then every key is numeric, or has no kind. */
  #kinds: Kinds;
  #kindsBefore: Kinds;
  #age = 0;

  constructor(ordering: Ordering<T>, stable?: boolean | number) {
    this.slots = new Slots(
      !ordering.comparator,
      ordering.comparator && ((a, b) => ordering.compare(a, b)),
    );
    this.ordering = ordering;
    if (stable) this.stable = 1;
    if (stable || (ordering.comparator && ordering.key !== itself)) this.#wrap();
  }

  itemAt(slot: number): T {
    const { ordering, slots } = this;
    const entry = slots.at(slot);
    if (this.#wrapped) return (entry as Entry<T>).item;
    const isOwnKey =
      entry === undefined && ordering.comparator === undefined && ordering.key === itself;
    return (isOwnKey ? slots.rankAt(slot) * ordering.sign : entry) as T;
  }

  ageAt(slot: number): number {
    return this.stable && (this.slots.at(slot) as Entry<T>).age;
  }

  /** The items of the first `count` slots, in a new array. */
  items(count = Infinity): T[] {
    return Array.from({ length: Math.min(count, this.slots.size) }, (_, slot) => this.itemAt(slot));
  }

  /** The first slot from `start` on that holds `item`, matched as a `Set` would, or -1. */
  find(item: T, start = 0): number {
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
  append(item: T, leaving?: number, age?: number): void {
    const { ordering, slots } = this;
    const key = ordering.keyOf(item);
    if (this.#wrapped || (ordering.comparator === undefined && typeof key !== 'number')) {
      this.#appendWrapped(item, key, leaving, age);
    } else if (ordering.comparator !== undefined) {
      slots.append(item, 0);
    } else {
      // A number that is its own key is not stored a second time, which would box it.
      const isOwnKey = typeof item === 'number' && ordering.key === itself;
      slots.append(isOwnKey ? undefined : item, (key as number) * ordering.sign);
    }
  }

  /** Undoes the latest `append`, if it has made the store larger than `size`. */
  retract(size: number): void {
    if (this.slots.size <= size) return;
    this.slots.dropLast();
    this.#kinds = this.#kindsBefore;
  }

  /** A copy, of all the slots or of those that `keep` picks. */
  copy(keep?: (slot: number) => boolean): Store<T> {
    const copy = new Store(this.ordering, this.stable);
    copy.slots = this.slots.copy(keep);
    copy.#wrapped = this.#wrapped;
    copy.#kinds = this.#kinds;
    copy.#age = this.#age;
    return copy;
  }

  #appendWrapped(item: T, key: unknown, leaving = 0, age = (this.#age += this.stable)): void {
    const { ordering, slots } = this;
    const isNumeric = !this.#wrapped && slots.ranks?.subarray(0, slots.size).some(isFinite);
    const before = isNumeric ? 'numeric' : this.#kinds;
    this.#kinds = ordering.widen(slots.size > leaving ? before : undefined, key, item);
    this.#kindsBefore = before;
    if (!this.#wrapped) this.#wrap();
    slots.append({ item, key, age }, rankOf(key, ordering));
  }

  /** Any items here are bare, so their keys are numbers, which their ranks give back. */
  #wrap(): void {
    const { slots } = this;
    const { ordering } = this;
    for (let slot = 0; slot < slots.size; slot++) {
      const key = slots.rankAt(slot) * ordering.sign;
      slots.entries[slot] = { item: this.itemAt(slot), key, age: 0 };
    }
    this.#wrapped = 1;
    const tie = (a: Entry<T>, b: Entry<T>): number =>
      ordering.compare(a.key, b.key) || a.age - b.age;
    slots.tie = tie as Compare<unknown>;
  }
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
