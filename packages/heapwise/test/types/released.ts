// Code that compiled on 0.2.0, where a queue had two type parameters and no priority option.
import {
  descending,
  Heap,
  MinMaxHeap,
  PriorityQueue,
  type Key,
  type MinMaxHeapOptions,
  type PriorityQueueOptions,
} from 'heapwise';
import { typeOf } from './type-of.js';

export function wrapQueue<T, P>(options: PriorityQueueOptions<T, P>, task: T, priority: P) {
  let queue = new PriorityQueue([], options);
  queue.push(task, priority);
  const plain: PriorityQueue<T, P> = queue;
  plain.push(task, priority);
  queue = plain.clone();
  class Jobs extends PriorityQueue<T, P> {}
  const args: ConstructorParameters<typeof PriorityQueue<T, P>> = [[], options];
  return [queue, new Jobs(...args)] satisfies PriorityQueue<T, P>[];
}

export function wrapDates(options: PriorityQueueOptions<string, Date>) {
  let queue = new PriorityQueue([], options);
  const plain: PriorityQueue<string, Date> = queue;
  queue = new PriorityQueue<string, Date>();
  return [plain, queue];
}

type TaskOf<Q> = Q extends PriorityQueue<infer T, infer P> ? [T, P] : never;
const headOf = <T, P>(queue: PriorityQueue<T, P>) => queue.popEntry();

export function readTypes(pairs: [string, Date][], cells: PriorityQueue<[string, number], Date>) {
  const queue = new PriorityQueue(pairs, { reverse: true });
  typeOf(queue).is<PriorityQueue<string, Date>>();
  typeOf(headOf(queue)).is<TaskOf<typeof queue>>();
  typeOf(new PriorityQueue(queue.entries())).is<PriorityQueue<string, Date>>();
  typeOf(new PriorityQueue(queue.toJSON())).is<PriorityQueue<string, Date>>();
  typeOf(new PriorityQueue(new Heap(pairs))).is<PriorityQueue<string, Date>>();
  typeOf(new PriorityQueue(cells.toArray())).is<PriorityQueue<string, number>>();
  typeOf(new PriorityQueue()).is<PriorityQueue<unknown, number>>();
}

export class Logged extends PriorityQueue<string> {
  constructor(...args: ConstructorParameters<typeof PriorityQueue<string>>) {
    super(...args);
    this.push('start');
  }
  override push(task: string, priority = task.length): number {
    return super.push(task, priority);
  }
  override improve(task: string, priority: number): boolean {
    return super.improve(task, priority);
  }
  override clone(): Logged {
    return new Logged(this.entries());
  }
}

export class Largest<T> extends MinMaxHeap<T> {
  constructor(options: MinMaxHeapOptions<T>) {
    super([], options);
  }
  peek(): T | undefined {
    return this.peekMax();
  }
  pop(): T {
    return this.popMax();
  }
  *drain(): Generator<T> {
    while (!this.isEmpty) yield this.popMax();
  }
}

export const turned: ((key: Key) => Key)[] = [descending];
export const byName = new Heap(['a', 'b'], descending);
