import { Guard, heapify, inOrder } from '../../heap/src/index.js';
import type { Kinds, Ordering } from '../../order/src/index.js';
import { Tickets, type Holder } from './tickets.js';

/** So many spent tickets are not worth a sweep. That saves a busy queue of two tasks 13%. */
const SLACK = 256;

/**
 * A heap of tickets with lazy removal, and a map from each id to the holder of its live ticket.
 *
 * Every change does whatever may throw first (keys, sweeping, sifting), and touches holders last.
 * So a failure may have dropped void tickets, but never alters which tasks are queued.
 */
export class TicketHeap<T, P> {
  readonly guard = new Guard();
  readonly live = new Map<unknown, Holder<T, P>>();
  readonly #ordering: Ordering<P>;
  #tickets: Tickets<T, P>;
  #kinds: Kinds;
  #loading = 0;

  constructor(ordering: Ordering<P>) {
    this.#ordering = ordering;
    this.#tickets = new Tickets(ordering);
  }

  /** Issues a ticket, and voids any other with that id. */
  push(id: unknown, task: T, priority: P): void {
    const { guard, live } = this;
    guard.enter();
    try {
      const key = this.#ordering.keyOf(priority);
      let holder = live.get(id);
      const others = holder === undefined ? live.size : live.size - 1;
      const kinds = this.#ordering.widen(others > 0 ? this.#kinds : undefined, key, task);
      if (holder !== undefined) {
        // A lone task may change the kind of its priority, so the new ticket must not meet the old.
        if (others === 0) this.#reset();
        else this.#tidy();
      }

      const tickets = this.#tickets;
      const ticket = tickets.issue(key);
      if (this.#loading === 0) tickets.settle();
      if (holder === undefined) {
        live.set(id, (holder = { id, task, priority, ticket }));
      } else {
        if (others > 0) tickets.holders[holder.ticket] = undefined;
        holder.task = task;
        holder.priority = priority;
        holder.ticket = ticket;
      }
      tickets.holders[ticket] = holder;
      this.#kinds = kinds;
      guard.version++;
    } finally {
      guard.depth--;
    }
  }

  /** Takes the first tasks in O(n): the pushes that `fill` makes do not sift. */
  load(fill: () => void): void {
    this.#loading = 1;
    fill();
    this.#loading = 0;
    heapify(this.#tickets.slots);
  }

  /** The holder of the first live ticket. There must be one. */
  first(): Holder<T, P> {
    const { holders, slots } = this.#tickets;
    return holders[slots.at(0)] ?? this.guard.write(() => this.#surface());
  }

  /** Removes the first live ticket, and returns its holder. There must be one. */
  pop(): Holder<T, P> {
    this.guard.enter();
    try {
      this.#tidy();
      const holder = this.#surface();
      this.#tickets.dropTop();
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
    clone.#tickets = this.#tickets.copy((original) => {
      const holder = { ...original };
      clone.live.set(holder.id, holder);
      return holder;
    });
    clone.#kinds = this.#kinds;
    return clone;
  }

  *#walk<R>(read: (holder: Holder<T, P>) => R): Generator<R, undefined> {
    // With a live ticket on top, a peek during the walk has no reason to move anything. Deeper
    // than the walk's own step, we are inside a comparator, and must move nothing ourselves.
    if (this.live.size > 0 && this.guard.depth === 1) this.#surface();
    const { holders, slots } = this.#tickets;
    for (const holder of inOrder(slots, (slot) => holders[slots.at(slot)])) {
      if (holder) yield read(holder);
    }
  }

  /** Drops void tickets from the top, and gives the holder of the live one beneath. */
  #surface(): Holder<T, P> {
    const tickets = this.#tickets;
    for (;;) {
      const holder = tickets.holders[tickets.slots.at(0)];
      if (holder !== undefined) return holder;
      tickets.dropTop();
    }
  }

  /**
   * Sweeps if one more removal could leave the void tickets outnumbering the live ones, or if the
   * roll is mostly of tickets that have left the heap. From 2 to 7 tickets a task, the time differs
   * by less than a tenth.
   */
  #tidy(): void {
    const { count, slots } = this.#tickets;
    const { size } = this.live;
    const voided = slots.size - size;
    if ((voided > 0 && voided + 1 > size - 1) || count > 4 * size + SLACK) this.#sweep();
  }

  /** Rebuilds the roll and the heap from the live tickets. */
  #sweep(): void {
    const old = this.#tickets;
    // Numbers cannot throw, so they need no copy to fall back on, unless it is to shed memory.
    const isReused = old.isExact && old.holders.length < 8 * this.live.size + 2 * SLACK;
    const tickets = isReused ? old : new Tickets<T, P>(this.#ordering);
    tickets.reissue(old);
    heapify(tickets.slots);
    const { count, holders } = (this.#tickets = tickets);
    for (let ticket = 0; ticket < count; ticket++)
      (holders[ticket] as Holder<T, P>).ticket = ticket;
    this.guard.version++;
  }

  #forget(holder: Holder<T, P>): void {
    this.#tickets.holders[holder.ticket] = undefined;
    this.live.delete(holder.id);
    this.guard.version++;
  }

  #reset(): void {
    this.#tickets = new Tickets(this.#ordering);
  }
}
