import type { Compare } from '../../order/src/index.js';

/** A queued task. It stays the same object, in the same place in the map, as its priority changes. */
export interface Holder<T, P> {
  readonly id: unknown;
  task: T;
  priority: P;
  ticket: number;
}

/**
 * A table of tickets, each a place in the queue. A ticket is a number, so the heap moves no pointers
 * and a change of priority makes no object.
 *
 * A ticket is live while it has a holder. Then it is void, and keeps only what the heap needs to
 * sift it. Once out of the heap it is free, to be issued again.
 */
export class Tickets<T, P> {
  // Ticket 0 exists from the start, so that V8 need not change the kind of any of these arrays.
  readonly holders: (Holder<T, P> | undefined)[] = [undefined];
  readonly keys: unknown[] = [NaN];
  readonly ages: number[] = [0];
  readonly #free: number[] = [0];

  /** Gives a ticket that has no holder yet. */
  issue(key: unknown, age: number): number {
    const ticket = this.#free.pop();
    if (ticket === undefined) {
      this.holders.push(undefined);
      this.keys.push(key);
      return this.ages.push(age) - 1;
    }
    this.keys[ticket] = key;
    this.ages[ticket] = age;
    return ticket;
  }

  free(ticket: number): void {
    // A number, so that an array of numeric keys stays unboxed.
    this.keys[ticket] = 0;
    this.#free.push(ticket);
  }

  /** Frees every ticket that has no holder. They are then issued in order, which suits the cache. */
  freeAllVoid(): void {
    this.#free.length = 0;
    for (let ticket = this.holders.length - 1; ticket >= 0; ticket--) {
      if (this.holders[ticket] === undefined) this.free(ticket);
    }
  }

  /** Orders tickets by key, and then first in, first out. */
  tie(compareKeys: Compare<unknown>): Compare<number> {
    const { keys, ages } = this;
    return (a, b) => compareKeys(keys[a], keys[b]) || (ages[a] as number) - (ages[b] as number);
  }
}
