import {
  checkIdle,
  children,
  compareEntries,
  heapify,
  inOrder,
  removeSlot,
  settleLast,
  Slots,
  type Entry,
} from '../../heap/src/index.js';
import type { Kinds, Ordering } from '../../order/src/index.js';

/** A task's place in the queue. Once void, it keeps only what the heap needs to sift it. */
export interface Ticket<T, P> extends Entry<T> {
  id: unknown;
  priority: P;
}

/** The `id` of a void ticket. No user can hold it. */
const VOID = Symbol('void');

/**
 * A heap of tickets with lazy removal, and a map from each id to its one live ticket.
 *
 * Every change does whatever may throw first (keys, sweeping, sifting), and touches the map last.
 * So a failure may have dropped void tickets, but never alters which tasks are queued.
 */
export class Tickets<T, P> {
  readonly ordering: Ordering<P>;
  readonly live = new Map<unknown, Ticket<T, P>>();
  /** Counts changes, for iterators to notice. It is also the age of the next ticket. */
  version = 0;
  #slots: Slots<Ticket<T, P>>;
  #kinds: Kinds;

  constructor(ordering: Ordering<P>) {
    this.ordering = ordering;
    this.#slots = new Slots<Ticket<T, P>>(ordering.ranked, compareEntries(ordering));
  }

  /** Issues a ticket, and voids any other with that id. Unless `settle`, call `sweep` afterwards. */
  issue(id: unknown, task: T, priority: P, settle: boolean): void {
    const { live, ordering } = this;
    checkIdle(ordering);
    const key = ordering.keyOf(priority);
    const old = live.get(id);
    const kinds = ordering.widen(live.size > (old ? 1 : 0) ? this.#kinds : undefined, key);
    // A lone task may change the kind of its priority, so the new ticket must meet no older one.
    if (old && live.size === 1) this.clear();
    else if (old && settle) this.#tidy();

    const slots = this.#slots;
    const ticket = { item: task, key, age: this.version, id, priority };
    slots.append(ticket, ordering.rank(key));
    try {
      if (settle) settleLast(slots);
    } catch (error) {
      slots.dropLast();
      throw error;
    }
    if (old) makeVoid(old);
    live.set(id, ticket);
    this.#kinds = kinds;
    this.version++;
  }

  /** The first live ticket, once the void ones above it are dropped. There must be one. */
  first(): Ticket<T, P> {
    const slots = this.#slots;
    while (slots.at(0).id === VOID) {
      checkIdle(this.ordering);
      removeSlot(slots, 0);
    }
    return slots.at(0);
  }

  /** Removes the first live ticket. There must be one. */
  takeFirst(): Ticket<T, P> {
    checkIdle(this.ordering);
    this.#tidy();
    const ticket = this.first();
    removeSlot(this.#slots, 0);
    this.#forget(ticket);
    return ticket;
  }

  /** Voids a live ticket where it lies. */
  cancel(ticket: Ticket<T, P>): void {
    checkIdle(this.ordering);
    this.#tidy();
    this.#forget(ticket);
    makeVoid(ticket);
  }

  clear(): void {
    checkIdle(this.ordering);
    if (this.live.size > 0) this.version++;
    this.live.clear();
    this.#slots = new Slots(this.ordering.ranked, this.#slots.tie);
  }

  /** Rebuilds the heap from the live tickets, in a copy, since a comparison may throw. */
  sweep(): void {
    const old = this.#slots;
    const slots = old.copy((slot) => old.at(slot).id !== VOID);
    heapify(slots);
    this.#slots = slots;
  }

  /** The live tickets, in the order that they would be taken. */
  *inOrder(): Generator<Ticket<T, P>, undefined> {
    if (this.live.size === 0) return;
    // With a live ticket on top, a peek during the iteration has no reason to move anything.
    this.first();
    const slots = this.#slots;
    for (const slot of inOrder(slots, children)) {
      if (slots.at(slot).id !== VOID) yield slots.at(slot);
    }
  }

  clone(): Tickets<T, P> {
    const clone = new Tickets<T, P>(this.ordering.clone());
    const slots = this.#slots;
    slots.entries.forEach((original, slot) => {
      const ticket = { ...original };
      clone.#slots.append(ticket, slots.ranks[slot] ?? 0);
      if (ticket.id !== VOID) clone.live.set(ticket.id, ticket);
    });
    clone.#kinds = this.#kinds;
    clone.version = this.version;
    return clone;
  }

  /** Sweeps if one more removal could leave the void tickets outnumbering the live ones. */
  #tidy(): void {
    const voided = this.#slots.size - this.live.size;
    if (voided > 0 && voided + 1 > this.live.size - 1) this.sweep();
  }

  #forget(ticket: Ticket<T, P>): void {
    this.live.delete(ticket.id);
    this.version++;
    if (this.live.size === 0 && this.#slots.size > 0) this.#slots.dropLast();
  }
}

function makeVoid(ticket: Ticket<unknown, unknown>): void {
  ticket.id = VOID;
  ticket.item = ticket.priority = undefined;
}
