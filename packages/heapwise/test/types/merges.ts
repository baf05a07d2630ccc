import {
  AsyncMergeIterator,
  descending,
  MergeIterator,
  paged,
  type Group,
  type MergeOptions,
} from 'heapwise';
import { merge } from 'heapwise/heapq';
import { typeOf } from './type-of.js';

interface Visit {
  time: number;
  page: string;
}
interface Sale {
  time: number;
  cents: bigint;
}
type Event = Visit | Sale;
declare const visits: Visit[];
declare const sales: Generator<Sale>;
declare function collate(a: string, b: string): number;

export function orders() {
  typeOf(new MergeIterator([visits], (visit) => descending(visit.page)).toArray()).is<Visit[]>();
  const byPage = new MergeIterator([visits], {
    key: (visit) => visit.page,
    compare: (a, b) => (typeOf(a).is<string>(), collate(a, b)),
    unique: true,
  });
  typeOf(byPage.toArray()).is<Visit[]>();
  byPage satisfies MergeIterator<Visit>;
  new MergeIterator<Visit>([visits], { key: (visit) => visit.page, compare: collate });
  const byCents = new MergeIterator([sales], { compare: (a, b) => a.cents - b.cents });
  typeOf(byCents).is<MergeIterator<Sale>>();

  typeOf([...merge([visits], { key: (visit) => visit.page, compare: collate })]).is<Visit[]>();
  typeOf([...merge([sales], { compare: (a, b) => a.cents - b.cents })]).is<Sale[]>();
  merge<Visit>([visits], { key: (visit) => visit.page, compare: collate });

  // @ts-expect-error: the comparator is not one of these keys
  new MergeIterator([visits], { key: (visit: Visit) => visit.time, compare: collate });
  // @ts-expect-error: heapq's merge has no such option
  merge([visits], { unique: true });
}

export function differentRows() {
  const events = new MergeIterator([visits, sales], (event) => event.time);
  typeOf(events.toArray()).is<Event[]>();
  events satisfies MergeIterator<Event>;
  typeOf(new MergeIterator([[1], new Set([2n])]).toArray()).is<(number | bigint)[]>();
  const byCompare = new MergeIterator([visits, sales], { compare: (a, b) => a.time - b.time });
  typeOf([...byCompare]).is<Event[]>();
  const byBoth = new MergeIterator([visits, sales], {
    key: (event) => String(event.time),
    compare: (a, b) => (typeOf(a).is<string>(), collate(a, b)),
  });
  typeOf([...byBoth]).is<Event[]>();
  typeOf(new MergeIterator<Event>([visits, sales])).is<MergeIterator<Event>>();

  typeOf([...merge([visits, sales], (event) => event.time)]).is<Event[]>();
  const collated = merge([visits, sales], { key: (event) => `${event.time}`, compare: collate });
  typeOf([...collated]).is<Event[]>();

  // @ts-expect-error: a sale has no page
  new MergeIterator([visits, sales], (event) => event.page);
  // @ts-expect-error: nor is it a visit
  new MergeIterator([visits, sales], (visit: Visit) => visit.page);
  // @ts-expect-error: whatever the type argument says
  new MergeIterator<Visit>([visits, sales]);
  // @ts-expect-error: the same for heapq's
  merge<Visit>([visits, sales]);
}

export function groupsAndPages() {
  const events = new MergeIterator([visits, sales], (event) => event.time);
  typeOf(events.peek()).is<Event | undefined>();
  typeOf(events.nextPage(10)).is<Event[]>();
  events.groups() satisfies IterableIterator<Group<Event>>;
  for (const group of events.groups()) {
    typeOf(group).is<Group<Event>>();
    typeOf(group.items).is<Event[]>();
    typeOf(group.from(0)).is<Event[]>();
    // @ts-expect-error: a source is named by its place
    group.from(visits);
  }
  // @ts-expect-error: a page needs a size
  events.nextPage();
}

export async function asyncGroupsAndPages() {
  const events = new AsyncMergeIterator([paged([visits]), sales], (event) => event.time);
  typeOf(events.peek()).is<Promise<Event | undefined>>();
  typeOf(events.nextPage(10)).is<Promise<Event[]>>();
  events.groups() satisfies AsyncIterableIterator<Group<Event>>;
  for await (const group of events.groups()) typeOf(group).is<Group<Event>>();
}

export function generic<T>(sources: T[][], options: MergeOptions<T>, a: T, b: T) {
  typeOf(options.compare?.(a, b)).is<number | undefined>();
  const args: ConstructorParameters<typeof MergeIterator<T>> = [sources, options];
  const heapqArgs: Parameters<typeof merge<T>> = [sources];
  merge<T>(...heapqArgs) satisfies Iterable<T>;
  new MergeIterator<T>(...args) satisfies MergeIterator<T>;
  return new MergeIterator(sources, options) satisfies MergeIterator<T>;
}

export class Counted<T> extends MergeIterator<T> {
  count = 0;
  override next(): IteratorResult<T, undefined> {
    this.count++;
    return super.next();
  }
}
typeOf(new Counted([visits])).is<Counted<Visit>>();
