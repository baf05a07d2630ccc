import {
  comparator,
  descending,
  Heap,
  MinMaxHeap,
  nlargest,
  nsmallest,
  PriorityQueue,
  type HeapOptions,
  type Order,
  type OrderOptions,
  type PriorityQueueOptions,
} from 'heapwise';
import { heapify, heappop, heappush, heappushpop, heapreplace } from 'heapwise/heapq';
import { typeOf } from './type-of.js';

interface Decimal {
  cmp(other: Decimal): number;
}
interface Row {
  name: string;
  due?: string;
  size: bigint;
  price: Decimal;
}
declare const row: Row;
declare const rows: Row[];

export function fields() {
  typeOf(new Heap(rows, (row) => [row.name, descending(row.size), row.due ?? Infinity])).is<
    Heap<Row>
  >();
  // @ts-expect-error: undefined is no key
  descending(row.due);
}

export function keyAndCompare() {
  const heap: Heap<Row> = new Heap(rows, {
    key: (row) => row.price,
    compare: (a, b) => (typeOf(a).is<Decimal>(), a.cmp(b)),
    stable: true,
  });
  typeOf(heap.pop()).is<Row>();
  const { compare } = new Intl.Collator('en');
  typeOf(new Heap<Row>([], { key: (row) => row.name, compare }).pop()).is<Row>();
  typeOf(
    new MinMaxHeap(rows, {
      key: (row) => row.price,
      compare: (a, b) => a.cmp(b),
      limit: 3,
    }).popMax(),
  ).is<Row>();
  typeOf(nsmallest(2, rows, { key: (row) => row.price, compare: (a, b) => a.cmp(b) })).is<Row[]>();
  typeOf(nlargest<Row>(2, rows, { key: (row) => row.name, compare })).is<Row[]>();
  rows.sort(comparator({ key: (row) => row.price, compare: (a, b) => a.cmp(b) }));

  const byName = { key: (row: Row) => row.name, compare };
  heapify(rows, byName);
  heappush(rows, row, byName);
  typeOf([
    heappop(rows, byName),
    heappushpop(rows, row, byName),
    heapreplace(rows, row, byName),
  ]).is<Row[]>();

  // @ts-expect-error: compare gets keys
  new Heap(rows, { key: (row) => row.size, compare });
}

export function bigintVerdicts() {
  typeOf(new Heap(rows, { compare: (a, b) => a.size - b.size })).is<Heap<Row>>();
  typeOf(new MinMaxHeap([1n], { compare: (a, b) => a - b }).popMin()).is<bigint>();
  typeOf(nsmallest(1, [1n], { compare: (a, b) => a - b })).is<bigint[]>();
  heapify(rows, { compare: (a, b) => a.size - b.size });
  new PriorityQueue<string, bigint>([], { compare: (a, b) => a - b });
}

export function members() {
  const queue = new PriorityQueue([[row, 1]], { id: (row) => row.name, distinct: false });
  typeOf(queue.improve(row, 0)).is<boolean>();
  typeOf(queue.getById('a')).is<Row | undefined>();
  typeOf(queue.deleteWhere((row, priority) => row.name.length > priority)).is<number>();
  const best = new MinMaxHeap(rows, (row) => row.size);
  typeOf([best.limit, best.deleteWhere((row) => row.size > 0n)]).is<number[]>();
  // @ts-expect-error: the limit is fixed
  best.limit = 3;
}

/** Code that takes options, hands them on and reads them, as it could before verdicts were widened. */
export function wrappers<T>(
  items: T[],
  order: Order<T>,
  options: HeapOptions<T>,
  queue: PriorityQueueOptions<T, T>,
) {
  items.sort(options.compare).sort(queue.compare).sort(comparator(order));
  const plain: OrderOptions<T> = options;
  typeOf(new Heap(items, order)).is<Heap<T>>();
  typeOf(new Heap(items, options)).is<Heap<T>>();
  typeOf(nsmallest(1, items, plain)).is<T[]>();
  class Timers extends Heap<T> {}
  const args: ConstructorParameters<typeof Heap<T>> = [items];
  return [new Timers(...args), new Timers([], order), new PriorityQueue([], queue)];
}
