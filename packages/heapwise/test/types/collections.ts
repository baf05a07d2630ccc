import {
  descending,
  Heap,
  MinMaxHeap,
  orderedBy,
  PriorityQueue,
  type Key,
  type OrderedCollection,
} from 'heapwise';
import { typeOf } from './type-of.js';

interface Job {
  name: string;
  cost: number;
  due: Date;
}
declare const job: Job;
declare const jobs: readonly Job[];

export function keys() {
  const { compare } = new Intl.Collator('en');
  new Heap(jobs, (job) => [job.due, orderedBy(job.name, compare), descending(job.cost)]);
  new Heap(jobs, (job) => descending(orderedBy(job, (a, b) => a.cost - b.cost)));
  typeOf(orderedBy(1n, (a, b) => a - b)).is<Key>();
  typeOf(descending(job.cost)).is<number>();
  typeOf(descending(job.name)).is<Key>();
  new PriorityQueue<Job>().push(job, descending(job.cost));
  [job.name, job.cost].map(descending) satisfies Key;

  // @ts-expect-error: the comparator is of strings
  orderedBy(job.cost, compare);
  // @ts-expect-error: a comparator returns a number
  orderedBy(job.cost, (a, b) => a < b);
}

export function anyCollection() {
  const all: OrderedCollection<Job>[] = [
    new Heap(jobs, (job) => job.due),
    new MinMaxHeap(jobs, { key: (job) => job.due, stable: true, limit: 3 }),
    new PriorityQueue<Job, Date>(),
  ];
  for (const each of all) {
    typeOf([each.pop(), ...each, ...each.drain(), ...each.toArray()]).is<Job[]>();
    typeOf([...each.drainWhile((job) => job.cost > 0)]).is<Job[]>();
    typeOf([each.peek(), each.tryPop()]).is<(Job | undefined)[]>();
    typeOf([each.isEmpty, each.has(job), each.delete(job)]).is<boolean[]>();
    // @ts-expect-error: size is read-only
    each.size = 0;
  }
  const firstOf = <T>(collection: OrderedCollection<T>) => collection.pop();
  typeOf([firstOf(new Heap(jobs)), firstOf(new PriorityQueue([[job, 1]]))]).is<Job[]>();

  const ends = new MinMaxHeap(jobs, { key: (job) => [job], compare: () => 0, stable: true });
  typeOf([ends.pop(), ...ends.drain(), ...ends.drainWhile((job) => job.cost > 0)]).is<Job[]>();
  typeOf(ends.tryPop()).is<Job | undefined>();
  // @ts-expect-error: only a queue's test gets a priority
  ends.drainWhile((job: Job, priority: number) => job.cost > priority);
}

export function priorityOption() {
  const dated = PriorityQueue.from(jobs, { priority: (job) => job.due, id: (job) => job.name });
  typeOf(dated.popEntry()).is<[Job, Date]>();
  typeOf(dated.peekEntry()).is<[Job, Date] | undefined>();
  typeOf([dated.push(job), dated.push(job, new Date()), dated.pushAll([[job, job.due]])]).is<
    number[]
  >();
  typeOf([dated.improve(job), dated.deleteById('lint')]).is<boolean[]>();
  dated.drainWhile((task, due) => (typeOf(task).is<Job>(), typeOf(due).is<Date>(), true));
  dated.clone().push(job);
  dated satisfies PriorityQueue<Job, Date>;

  const empty = new PriorityQueue([], { priority: (job: Job) => job.due });
  typeOf(empty.popEntry()).is<[Job, Date]>();
  empty.push(job);
  PriorityQueue.from<Job, Date>([], { priority: (job) => job.due }).push(job);
  // TypeScript infers no type argument once some are named, so all three must be.
  new PriorityQueue<Job, Date, Date>([], { priority: (job) => job.due }).push(job);
  new PriorityQueue<Job>([], { priority: (job) => job.cost }).improve(job);

  const named = PriorityQueue.from(new Set(jobs), {
    priority: (job) => job.name,
    compare: (a, b) => (typeOf(a).is<string>(), a.localeCompare(b)),
  });
  typeOf(named.peekPriority()).is<string | undefined>();
  PriorityQueue.from(jobs, { priority: (job) => [job.cost, job.name] }).push(job);
  PriorityQueue.from(jobs, { priority: (job) => BigInt(job.cost), compare: (a, b) => a - b });

  // @ts-expect-error: from needs the option
  PriorityQueue.from(jobs, {});
  // @ts-expect-error: the priority is a date
  dated.push(job, 5);
  // @ts-expect-error: the constructor takes pairs
  new PriorityQueue(jobs, { priority: (job: Job) => job.due });
  // @ts-expect-error: so does pushAll
  dated.pushAll(jobs);
  // @ts-expect-error: the option gives no date
  new PriorityQueue<Job, Date>([], { priority: (job) => job.name });
}

export function queueAsEntries(queue: PriorityQueue<Job, Date>, cells: PriorityQueue<[1, 2]>) {
  typeOf(new PriorityQueue(queue).popEntry()).is<[Job, Date]>();
  typeOf(new PriorityQueue(cells).popEntry()).is<[[1, 2], number]>();
  new PriorityQueue<Job, Date>(queue, { reverse: true }).pushAll(queue);

  // @ts-expect-error: its tasks are no jobs
  queue.pushAll(cells);
}

export class WithField<T> extends MinMaxHeap<T> {
  limit = 3;
}
export class WithParameter<T> extends MinMaxHeap<T> {
  constructor(readonly limit: number) {
    super([], { limit });
  }
}
export class WithAssignment<T> extends MinMaxHeap<T> {
  limit: number;
  constructor(k: number) {
    super([], { limit: k });
    this.limit = k;
  }
}
export class WithGetter<T> extends MinMaxHeap<T> {
  get limit(): number {
    return 3;
  }
}
