import { Guard, heapify, inOrder, removeSlot, settleLast, Slots } from '../../heap/src/index.js';
import type { Kinds, Ordering } from '../../order/src/index.js';
import { Tickets, type Holder } from './tickets.js';

/**
 * A heap of tickets with lazy removal, and a map from each id to the holder of its live ticket.
 *
 * Every change does whatever may throw first (keys, sweeping, sifting), and touches holders last.
 * So a failure may have dropped void tickets, but never alters which tasks are queued.
 */
export class TicketHeap<T, P> {
  /** Its version is also the age of the next ticket. */
  readonly guard = new Guard();
  readonly live = new Map<unknown, Holder<T, P>>();
  readonly #ordering: Ordering<P>;
  #tickets!: Tickets<T, P>;
  #slots!: Slots<number>;
  #kinds: Kinds;

  constructor(ordering: Ordering<P>) {
    this.#ordering = ordering;
    this.#reset();
  }

  /** Issues a ticket, and voids any other with that id. */
  push(
    id: unknown,
    task: T,
    priority: P,
    settle: (slots: Slots<number>) => void = settleLast,
  ): void {
    const { guard, live } = this;
    guard.enter();
    try {
      const key = this.#ordering.keyOf(priority);
      let holder = live.get(id);
      const others = holder === undefined ? live.size : live.size - 1;
      const kinds = this.#ordering.widen(others > 0 ? this.#kinds : undefined, key);
      if (holder !== undefined) {
        // A lone task may change the kind of its priority, so the new ticket must not meet the old.
        if (others === 0) this.#reset();
        else this.#tidy();
      }

      const ticket = this.#enter(key, settle);
      const { holders } = this.#tickets;
      if (holder === undefined) {
        live.set(id, (holder = { id, task, priority, ticket }));
      } else {
        if (others > 0) holders[holder.ticket] = undefined;
        holder.task = task;
        holder.priority = priority;
        holder.ticket = ticket;
      }
      holders[ticket] = holder;
      this.#kinds = kinds;
      guard.version++;
    } finally {
      guard.depth--;
    }
  }

  /** Pushes the first tasks, in O(n): `fill` gets a push that does not sift. */
  load(fill: (push: (id: unknown, task: T, priority: P) => void) => void): void {
    fill((id, task, priority) => this.push(id, task, priority, () => undefined));
    this.#sweep();
  }

  /** The holder of the first live ticket. There must be one. */
  first(): Holder<T, P> {
    return this.#tickets.holders[this.#slots.at(0)] ?? this.guard.write(() => this.#surface());
  }

  /** Removes the first live ticket, and returns its holder. There must be one. */
  pop(): Holder<T, P> {
    this.guard.enter();
    try {
      this.#tidy();
      const holder = this.#surface();
      removeSlot(this.#slots, 0);
      this.#tickets.free(holder.ticket);
      this.#forget(holder);
      return holder;
    } finally {
      this.guard.depth--;
    }
  }

  /** Voids a live ticket where it lies. */
  cancel(holder: Holder<T, P>): void {
    this.guard.write(() => {
      this.#tidy();
      this.#forget(holder);
      if (this.live.size === 0) this.#reset();
    });
  }

  clear(): void {
    this.guard.write(() => {
      if (this.live.size > 0) this.guard.version++;
      this.live.clear();
      this.#reset();
    });
  }

  /** Yields what `read` makes of each holder, in the order that they would be popped. */
  inOrder<R>(read: (holder: Holder<T, P>) => R): Generator<R, undefined> {
    return this.guard.watch(this.#walk(read));
  }

  clone(): TicketHeap<T, P> {
    const clone = new TicketHeap<T, P>(this.#ordering);
    clone.#renumber(this, (original) => {
      const holder = { ...original };
      clone.live.set(holder.id, holder);
      return holder;
    });
    clone.#kinds = this.#kinds;
    clone.guard.version = this.guard.version;
    return clone;
  }

  *#walk<R>(read: (holder: Holder<T, P>) => R): Generator<R, undefined> {
    // With a live ticket on top, a peek during the walk has no reason to move anything. Deeper
    // than the walk's own step, we are inside a comparator, and must move nothing ourselves.
    if (this.live.size > 0 && this.guard.depth === 1) this.#surface();
    const { holders } = this.#tickets;
    const slots = this.#slots;
    for (const holder of inOrder(slots, (slot) => holders[slots.at(slot)])) {
      if (holder) yield read(holder);
    }
  }

  /** Puts a new ticket in the heap, or leaves no trace. */
  #enter(key: unknown, settle: (slots: Slots<number>) => void): number {
    const ticket = this.#tickets.issue(key, this.guard.version);
    this.#slots.append(ticket, this.#ordering.rank(key));
    try {
      settle(this.#slots);
    } catch (error) {
      this.#slots.dropLast();
      this.#tickets.free(ticket);
      throw error;
    }
    return ticket;
  }

  /** Drops void tickets from the top, and gives the holder of the live one beneath. */
  #surface(): Holder<T, P> {
    for (;;) {
      const ticket = this.#slots.at(0);
      const holder = this.#tickets.holders[ticket];
      if (holder !== undefined) return holder;
      removeSlot(this.#slots, 0);
      this.#tickets.free(ticket);
    }
  }

  /** Sweeps if one more removal could leave the void tickets outnumbering the live ones. */
  #tidy(): void {
    const voided = this.#slots.size - this.live.size;
    if (voided > 0 && voided + 1 > this.live.size - 1) this.#sweep();
  }

  /** Rebuilds the heap from the live tickets. */
  #sweep(): void {
    const { holders } = this.#tickets;
    const old = this.#slots;
    // Comparing numbers cannot throw, so they need no copy to fall back on.
    const into = this.#kinds === 'numeric' ? old : undefined;
    const slots = old.copy((slot) => holders[old.at(slot)] !== undefined, into);
    heapify(slots);
    this.#slots = slots;
    this.#tickets.freeAllVoid();
    this.guard.version++;
  }

  #forget(holder: Holder<T, P>): void {
    const { holders } = this.#tickets;
    holders[holder.ticket] = undefined;
    this.live.delete(holder.id);
    this.guard.version++;
    // After a peak, move to a smaller table. That also keeps a sweep's scan of it short.
    if (holders.length > 8 * this.#slots.size + 64) this.#renumber(this, (same) => same);
  }

  /** Takes over the heap of `source`, which may be this one, in a table with no free tickets. */
  #renumber(source: TicketHeap<T, P>, adopt: (holder: Holder<T, P>) => Holder<T, P>): void {
    const { holders, keys, ages } = source.#tickets;
    const slots = source.#slots;
    this.#reset();
    for (let slot = 0; slot < slots.size; slot++) {
      const old = slots.at(slot);
      const ticket = this.#tickets.issue(keys[old], ages[old] as number);
      this.#slots.append(ticket, slots.rankAt(slot));
      const holder = holders[old];
      if (holder) (this.#tickets.holders[ticket] = adopt(holder)).ticket = ticket;
    }
  }

  #reset(): void {
    const { compare, sign } = this.#ordering;
    this.#tickets = new Tickets();
    this.#slots = new Slots(sign !== 0, this.#tickets.tie(compare));
  }
}
