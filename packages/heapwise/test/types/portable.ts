import {
  AsyncMergeIterator,
  EmptyError,
  Heap,
  MergeIterator,
  MinMaxHeap,
  MissingTaskError,
  PriorityQueue,
  UnsortedSourceError,
  comparator,
  nlargest,
  nsmallest,
  paged,
  type Batched,
  type Order,
} from 'heapwise';
import {
  heapify,
  heapify_max,
  heappop,
  heappop_max,
  heappush,
  heappush_max,
  heappushpop,
  heappushpop_max,
  heapreplace,
  heapreplace_max,
  merge,
} from 'heapwise/heapq';
import { typeOf } from './type-of.js';

interface Job {
  name: string;
  due: Date;
}
declare const job: Job;
declare const jobs: readonly Job[];

export function orders() {
  const byDue: Order<Job> = ({ due, name }) => [due, [name, 1n, true]] as const;
  typeOf(comparator(byDue)).is<(a: Job, b: Job) => number>();
  [job].sort(comparator((item) => item.due));
  new Heap(jobs, ({ name }) => ({
    name,
    compareTo: (other: Job) => name.localeCompare(other.name),
  }));
  new Heap(jobs, { compare: (a, b) => a.name.localeCompare(b.name), reverse: true });
  typeOf(nsmallest(2, jobs, (item) => item.due)).is<Job[]>();
  typeOf(nlargest(2, new Set(jobs), byDue)).is<Job[]>();

  // @ts-expect-error: a comparator goes in { compare }
  new Heap([1], (a: number, b: number) => a - b);
  // @ts-expect-error: a comparator returns a number
  new Heap([1], { compare: (a, b) => a < b });
  // @ts-expect-error: a plain object is no key
  new Heap(jobs, (item) => item);
  // @ts-expect-error: undefined is no key
  new Heap(jobs, (item) => item.name.at(0));
  // @ts-expect-error: no such option
  new Heap([1], { descending: true });
  // @ts-expect-error: the items come first
  new Heap((item: Job) => item.due);
}

export function heaps() {
  const heap = new Heap(jobs, { key: (item) => item.due, stable: true });
  typeOf(heap).is<Heap<Job>>();
  typeOf(new Heap([1, 2])).is<Heap<number>>();
  typeOf(new Heap([], (item: Job) => item.due)).is<Heap<Job>>();
  typeOf(heap.pop()).is<Job>();
  typeOf(heap.peek()).is<Job | undefined>();
  typeOf(heap.tryPop()).is<Job | undefined>();
  typeOf([...heap, ...heap.drain()]).is<Job[]>();

  const best = new MinMaxHeap(jobs, { limit: 3, onEvict: (item) => typeOf(item).is<Job>() });
  typeOf(best.popMax()).is<Job>();
  typeOf(best.peekMin()).is<Job | undefined>();

  // @ts-expect-error: not a Job
  heap.push('lint');
  // @ts-expect-error: size is read-only
  heap.size = 0;
  // @ts-expect-error: only a MinMaxHeap has a limit
  new Heap([1], { limit: 3 });
}

export function queues() {
  const plain = new PriorityQueue<string>();
  plain.push('lint');
  typeOf(plain.popEntry()).is<[string, number]>();
  typeOf(new PriorityQueue([['lint', 2]])).is<PriorityQueue<string, number>>();

  const dated = new PriorityQueue(new Map([[job, job.due]]), { id: (task) => task.name });
  dated.push(job, new Date());
  typeOf(dated.priorityOf(job)).is<Date | undefined>();
  typeOf([...dated.entries()]).is<[Job, Date][]>();

  // @ts-expect-error: the default priority, 0, is no Date
  dated.push(job);
  // @ts-expect-error: nor is it 1 or 2
  new PriorityQueue<string, 1 | 2>().push('lint');
  // @ts-expect-error: the priority is a number
  plain.push('lint', 'high');
}

export async function merges(cursor: AsyncIterable<Job>, pages: AsyncIterable<Job[]>) {
  const sync = new MergeIterator([jobs, new Set(jobs)], { key: (item) => item.due, unique: true });
  typeOf([...sync]).is<Job[]>();
  sync satisfies IterableIterator<Job>;

  typeOf(paged(pages)).is<Batched<Job>>();
  const mixed = new AsyncMergeIterator([cursor, paged(pages), jobs], (item) => item.due);
  mixed satisfies AsyncIterableIterator<Job> & Batched<Job>;
  for await (const item of mixed) typeOf(item).is<Job>();
  for await (const batch of mixed.batches()) typeOf(batch).is<Job[]>();
  typeOf(new AsyncMergeIterator([[Promise.resolve(1)]])).is<AsyncMergeIterator<number>>();

  // @ts-expect-error: an async source needs AsyncMergeIterator
  new MergeIterator([cursor]);
  // @ts-expect-error: sources, not items
  new MergeIterator([1, 2]);
  // @ts-expect-error: pages, not items
  paged(cursor);
}

// TypeScript infers `unknown` for each of these from a plain Iterable<Iterable<T>>.
export function nestedIterables(groups: Map<string, Job[]>, generator: Generator<Job>) {
  typeOf(new MergeIterator([[job], [job]], (item) => item.due)).is<MergeIterator<Job>>();
  typeOf(new MergeIterator(groups.values())).is<MergeIterator<Job>>();
  typeOf(new MergeIterator([generator, generator])).is<MergeIterator<Job>>();
  typeOf(new AsyncMergeIterator([[job], [job]])).is<AsyncMergeIterator<Job>>();
  typeOf(new AsyncMergeIterator(groups.values())).is<AsyncMergeIterator<Job>>();
  typeOf([...merge([[job], [job]], (item) => item.due)]).is<Job[]>();
}

export function python(array: Job[]) {
  heapify(array, (item) => item.due);
  typeOf([heappop(array), heappushpop(array, job), heapreplace(array, job)]).is<Job[]>();
  typeOf([...merge(['ad', 'bc'])]).is<string[]>();

  // @ts-expect-error: not a Job
  heappush(array, 'lint');
  // @ts-expect-error: the array is changed in place
  heapify(jobs);
}

export function maxHeaps(array: Job[], entries: [number, number, Job][]) {
  heapify_max(array, (item) => item.due);
  heappush_max(array, job, { key: (item) => item.name, compare: (a, b) => a.localeCompare(b) });
  typeOf([heappop_max(array), heappushpop_max(array, job), heapreplace_max(array, job)]).is<
    Job[]
  >();
  heappush(entries, [1, 0, job]);
  typeOf(heappop_max(entries)).is<[number, number, Job]>();

  // @ts-expect-error: not a Job
  heappush_max(array, 'lint');
}

export function errors(error: unknown) {
  if (error instanceof EmptyError || error instanceof MissingTaskError)
    return error satisfies RangeError;
  if (error instanceof UnsortedSourceError) typeOf([error.source, error.position]).is<number[]>();
}

export async function asyncOrders(
  cursor: AsyncIterable<Job>,
  alarms: AsyncIterable<{ at: number }>,
) {
  const boxed = new AsyncMergeIterator([cursor], {
    key: (item) => ({ item }),
    compare: (a, b) => (typeOf(a).is<{ item: Job }>(), BigInt(a === b)),
    unique: true,
  });
  boxed satisfies AsyncMergeIterator<Job>;
  new AsyncMergeIterator([[1n]], { compare: (a, b) => a - b });

  type Row = Job | { at: number };
  typeOf(new AsyncMergeIterator([cursor, alarms], (row: Row) => 'at' in row)).is<
    AsyncMergeIterator<Row>
  >();
  new AsyncMergeIterator<Row>([cursor, alarms], { key: (row) => row, compare: () => 0 });
  const mixed = new AsyncMergeIterator(
    [cursor, alarms, [Promise.resolve('end')]],
    (row) => row === 'end',
  );
  for await (const row of mixed) typeOf(row).is<Row | string>();
  const both = new AsyncMergeIterator([cursor, alarms], {
    key: (row) => ('at' in row ? 'alarm' : 'job'),
    compare: (a, b) => a.localeCompare(b),
  });
  for await (const row of both) typeOf(row).is<Row>();
  both satisfies AsyncMergeIterator<Row>;
  // @ts-expect-error: a job has no such field
  new AsyncMergeIterator([cursor, alarms], (row) => row.at);
  // @ts-expect-error: an alarm is no job
  new AsyncMergeIterator<Job>([cursor, alarms]);
}

export class Logged<T> extends AsyncMergeIterator<T> {}

export function genericAsync<T>(sources: AsyncIterable<T>[], arrays: T[][]) {
  const args: ConstructorParameters<typeof AsyncMergeIterator<T>> = [sources];
  new Logged<T>(...args) satisfies AsyncIterable<T>;
  new AsyncMergeIterator(arrays) satisfies AsyncMergeIterator<T>;
  return new AsyncMergeIterator(sources) satisfies AsyncMergeIterator<T>;
}
