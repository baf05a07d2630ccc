import { PriorityQueue } from 'heapwise';
import { exponential } from '../random.js';

/** All times are in minutes. */
export interface Customer {
  arrival: number;
  service: number;
  /** How long this customer will wait before giving up. */
  patience: number;
}

export interface Outcome {
  served: number;
  gaveUp: number;
  /** Among those who were served. */
  meanWait: number;
}

/** Customers whose times are exponential, with the given means. */
export function* randomCustomers(
  count: number,
  mean: { gap: number; service: number; patience: number },
  random: () => number,
): Generator<Customer> {
  for (let i = 0, arrival = 0; i < count; i++) {
    arrival += exponential(mean.gap, random);
    const service = exponential(mean.service, random);
    yield { arrival, service, patience: exponential(mean.patience, random) };
  }
}

/** An event is what to do, and its priority is when. */
type Event = () => void;

/** Serves customers, given in order of arrival, at one counter: first come, first served. */
export function simulate(customers: Iterable<Customer>): Outcome {
  const arrivals = customers[Symbol.iterator]();
  const events = new PriorityQueue<Event>();
  /** Who is waiting, in order, each with the event of giving up. */
  const line = new Map<Customer, Event>();
  let [now, served, gaveUp, totalWait] = [0, 0, 0, 0];
  let busy = false;

  function expectCustomer(): void {
    const next = arrivals.next();
    if (!next.done) events.push(() => arrive(next.value), next.value.arrival);
  }

  function arrive(customer: Customer): void {
    const giveUp: Event = () => {
      line.delete(customer);
      gaveUp++;
    };
    line.set(customer, giveUp);
    events.push(giveUp, now + customer.patience);
    if (!busy) serveNext();
    expectCustomer();
  }

  function serveNext(): void {
    const [first] = line;
    busy = first !== undefined;
    if (!first) return;
    const [customer, giveUp] = first;
    line.delete(customer);
    events.remove(giveUp); // Nobody gives up at the counter, so this event cancels that one.
    events.push(serveNext, now + customer.service);
    served++;
    totalWait += now - customer.arrival;
  }

  expectCustomer();
  while (!events.isEmpty) {
    const [event, time] = events.popEntry();
    now = time;
    event();
  }
  return { served, gaveUp, meanWait: totalWait / served };
}
