import { liftLast, removeSlot, settleLast, Slots } from '../../heap/src/index.js';
import { rankOf, type Ordering } from '../../order/src/index.js';

/** A queued task. It stays the same object, in the same place in the map, as its priority changes. */
export interface Holder<T, P> {
  readonly id: unknown;
  task: T;
  priority: P;
  ticket: number;
}

const byNumber = (a: number, b: number): number => a - b;

/**
 * A roll of tickets, each a place in the queue, and a heap of them. Tickets are numbered as they are
 * issued, so the number is the counter that breaks ties. The heap moves no pointers, and a change of
 * priority makes no object.
 *
 * A ticket is live while it has a holder. Then it is void, and keeps only the key that the heap
 * needs to sift it.
 */
export class Tickets<T, P> {
  /** How many have been issued. */
  count = 0;
  // These start with an element of the sort that they usually hold, so V8 keeps their kinds.
  readonly holders: (Holder<T, P> | undefined)[] = [undefined];
  readonly #keys: unknown[] = [0.5];
  readonly slots: Slots<number>;
  readonly #ordering: Ordering<P>;

  constructor(ordering: Ordering<P>) {
    this.#ordering = ordering;
    this.slots = new Slots(!ordering.comparator, byNumber);
  }

  /** Whether all keys have been numbers, whose ranks say everything and which cannot throw. */
  get isExact(): boolean {
    return this.slots.tie === byNumber;
  }

  /** Appends a ticket to the slots, unsifted. The caller must give it a holder, or none. */
  issue(key: unknown): number {
    const ordering = this.#ordering;
    if (!ordering.isExact(key) && this.isExact) this.#compareKeys();
    const ticket = this.count++;
    this.#keys[ticket] = key;
    this.slots.append(ticket, rankOf(key, ordering));
    return ticket;
  }

  /** Takes the latest ticket into the heap or, if a comparison throws, withdraws it. */
  settle(): void {
    const { slots } = this;
    try {
      // It is the youngest, so it stays below an equal number without asking.
      if (this.isExact) liftLast(slots, slots.ranks as Float64Array);
      else settleLast(slots);
    } catch (error) {
      slots.dropLast();
      this.#keys[--this.count] = 0;
      throw error;
    }
  }

  /** Removes the top ticket from the heap. */
  dropTop(): void {
    const ticket = this.slots.at(0);
    removeSlot(this.slots, 0);
    // A number, so that an array of numeric keys stays unboxed.
    this.#keys[ticket] = 0;
  }

  /**
   * Starts again from 0, with a ticket for each live one of `source`, which may be this roll. They
   * keep their order. The slots are left unsifted, and the holders are not told.
   */
  reissue(source: Tickets<T, P>): void {
    const { count, holders } = source;
    this.count = this.slots.size = 0;
    for (let old = 0; old < count; old++) {
      const holder = holders[old];
      if (holder !== undefined) this.holders[this.issue(source.#keys[old])] = holder;
    }
    this.holders.fill(undefined, this.count);
  }

  /** A copy, with what `adopt` makes of each holder. */
  copy(adopt: (holder: Holder<T, P>) => Holder<T, P>): Tickets<T, P> {
    const copy = new Tickets<T, P>(this.#ordering);
    for (let ticket = 0; ticket < this.count; ticket++) {
      const holder = this.holders[ticket];
      copy.holders[ticket] = holder && adopt(holder);
      copy.#keys[ticket] = this.#keys[ticket];
    }
    copy.count = this.count;
    this.slots.copy(undefined, copy.slots);
    if (!this.isExact) copy.#compareKeys();
    return copy;
  }

  #compareKeys(): void {
    const keys = this.#keys;
    const ordering = this.#ordering;
    this.slots.tie = (a, b) => ordering.compare(keys[a], keys[b]) || a - b;
  }
}
