import {
  emptyError,
  INSPECT,
  preview,
  show,
  showPreview,
  type InspectArguments,
} from '../../heap/src/index.js';
import { checkItems, checkOptions, describe, expected, Ordering } from '../../order/src/index.js';
import { MissingTaskError } from './errors.js';
import { TicketHeap } from './ticket-heap.js';
import type { Holder } from './tickets.js';

/**
 * How a {@link PriorityQueue} orders its priorities and tells its tasks apart.
 *
 * @group Schedule tasks
 */
export interface PriorityQueueOptions<T, P> {
  /** Compares two priorities, as for `Array.prototype.sort`. Without it, they are {@link Key}s. */
  compare?: ((a: P, b: P) => number) | undefined;
  /** Puts the largest priority first. Equal ones stay first in, first out. */
  reverse?: boolean | undefined;
  /** What makes two tasks the same, matched as in a `Map`; the task itself by default. */
  id?: ((task: T) => unknown) | undefined;
}

const OPTIONS = { compare: 'function', reverse: 'boolean', id: 'function' };

/**
 * A queue of distinct tasks, lowest priority first, and first in, first out among equals. A task's
 * priority can be looked up or changed, and the task removed, without a search.
 *
 * | call | cost |
 * | --- | --- |
 * | `has`, `priorityOf`, `size` | O(1) |
 * | `delete`, `remove` | amortised O(1) |
 * | `push`, `pop` | amortised O(log n) |
 * | the constructor | O(n) |
 *
 * Removal is lazy: the task is let go at once, but its entry stays in the heap until it surfaces,
 * or until such entries outnumber the live ones. Till then its priority may still reach `compare`.
 * Whichever call `compare` throws in, the same tasks are queued afterwards.
 *
 * @typeParam T - The tasks.
 * @typeParam P - Their priorities.
 * @example
 * ```ts
 * const builds = new PriorityQueue<string>();
 * builds.push('docs', 5);
 * builds.push('lint', 2);
 * builds.push('test', 2);
 * builds.push('docs', 1); // now urgent
 * [...builds.drain()]; // => ['docs', 'lint', 'test']
 * ```
 * @group Schedule tasks
 */
export class PriorityQueue<T, P = number> implements Iterable<T> {
  #heap: TicketHeap<T, P>;
  readonly #id: ((task: T) => unknown) | undefined;

  /**
   * Makes a queue of `[task, priority]` pairs, as if each were pushed in turn.
   *
   * O(n).
   *
   * @throws `TypeError` if an option or a pair is malformed, or a priority is of no kind or the
   * wrong one.
   * @example
   * ```ts
   * const scores = new Map([['ada', 3], ['bo', 7]]);
   * new PriorityQueue(scores, { reverse: true }).peek(); // => 'bo'
   * ```
   */
  constructor(entries: Iterable<readonly [T, P]> = [], options: PriorityQueueOptions<T, P> = {}) {
    checkItems(entries);
    checkOptions(options, OPTIONS);
    this.#id = options.id;
    this.#heap = new TicketHeap(new Ordering<P>(options));
    this.#heap.load(() => {
      for (const entry of entries) {
        if (!Array.isArray(entry) || (entry as unknown[]).length !== 2) {
          throw expected('a [task, priority] pair', entry);
        }
        const [task, priority] = entry as [T, P];
        this.#heap.push(this.#idOf(task), task, priority);
      }
    });
  }

  /** How many tasks are queued. */
  get size(): number {
    return this.#heap.live.size;
  }

  /** Whether no task is queued. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** `'PriorityQueue'`. */
  get [Symbol.toStringTag](): string {
    return 'PriorityQueue';
  }

  /**
   * Queues a task behind others of the same priority, and returns the new size. If the same task is
   * queued already, this one replaces it. The priority is 0 if it is left out or `undefined`, which
   * the types allow only where 0 is a `P`.
   *
   * Amortised O(log n).
   *
   * @throws `TypeError` if the priority is of no kind or the wrong one.
   * @example
   * ```ts
   * const queue = new PriorityQueue<string>();
   * queue.push('lint', 5); // => 1
   * queue.push('lint', 2); // => 1
   * queue.priorityOf('lint'); // => 2
   * ```
   */
  push(task: T, ...priority: 0 extends P ? [priority?: P] : [priority: P]): number;
  push(task: T, priority = 0 as P): number {
    this.#heap.push(this.#idOf(task), task, priority);
    return this.size;
  }

  /**
   * The first task, or `undefined` if the queue is empty.
   *
   * O(1), once the removed entries ahead of it are dropped.
   *
   * @example
   * ```ts
   * new PriorityQueue([['docs', 5], ['lint', 2]]).peek(); // => 'lint'
   * ```
   */
  peek(): T | undefined {
    return this.size > 0 ? this.#heap.first().task : undefined;
  }

  /**
   * The first task's priority, or `undefined` if the queue is empty.
   *
   * O(1), once the removed entries ahead of it are dropped.
   *
   * @example
   * ```ts
   * new PriorityQueue([['docs', 5], ['lint', 2]]).peekPriority(); // => 2
   * ```
   */
  peekPriority(): P | undefined {
    return this.size > 0 ? this.#heap.first().priority : undefined;
  }

  /**
   * Removes and returns the first task.
   *
   * Amortised O(log n).
   *
   * @throws {@link EmptyError} if the queue is empty.
   * @example
   * ```ts
   * new PriorityQueue([['docs', 5], ['lint', 2]]).pop(); // => 'lint'
   * ```
   */
  pop(): T {
    if (this.size === 0) throw emptyError('pop', 'Check isEmpty first, or call tryPop().');
    return this.#heap.pop().task;
  }

  /**
   * Like {@link PriorityQueue.pop}, but returns `undefined` if the queue is empty.
   *
   * Amortised O(log n).
   *
   * @example
   * ```ts
   * new PriorityQueue<string>().tryPop(); // => undefined
   * ```
   */
  tryPop(): T | undefined {
    return this.size > 0 ? this.pop() : undefined;
  }

  /**
   * Removes the first task, and returns it with its priority.
   *
   * Amortised O(log n).
   *
   * @throws {@link EmptyError} if the queue is empty.
   * @example
   * ```ts
   * new PriorityQueue([['docs', 5], ['lint', 2]]).popEntry(); // => ['lint', 2]
   * ```
   */
  popEntry(): [T, P] {
    if (this.size === 0) throw emptyError('popEntry');
    return toPair(this.#heap.pop());
  }

  /**
   * Pops tasks for as long as there are any. The loop may push and delete, and `break` leaves the
   * rest.
   *
   * Amortised O(log n) a step.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([['build', 1], ['docs', 5]]);
   * const done: string[] = [];
   * for (const task of queue.drain()) {
   *   done.push(task);
   *   if (task === 'build') queue.push('test', 2);
   * }
   * done; // => ['build', 'test', 'docs']
   * ```
   */
  *drain(): IteratorObject<T, undefined> {
    while (this.size > 0) yield this.pop();
  }

  /**
   * Yields `[task, priority]` pairs in pop order, and removes nothing.
   *
   * O(k log k) for the first k, counting the removed entries that it skips.
   *
   * @throws `Error` at the next step if the queue changes.
   * @example
   * ```ts
   * [...new PriorityQueue([['docs', 5], ['lint', 2]]).entries()]; // => [['lint', 2], ['docs', 5]]
   * ```
   */
  entries(): IteratorObject<[T, P], undefined> {
    return this.#heap.inOrder(toPair);
  }

  /**
   * Whether this task, or one with the same `id`, is queued.
   *
   * O(1).
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([[{ pid: 7 }, 1]], { id: (task) => task.pid });
   * queue.has({ pid: 7 }); // => true
   * ```
   */
  has(task: T): boolean {
    return this.#heap.live.has(this.#idOf(task));
  }

  /**
   * A task's priority, as it was given, or `undefined` if the task is not queued.
   *
   * O(1).
   *
   * @example
   * ```ts
   * new PriorityQueue([['docs', 5]]).priorityOf('docs'); // => 5
   * ```
   */
  priorityOf(task: T): P | undefined {
    return this.#heap.live.get(this.#idOf(task))?.priority;
  }

  /**
   * Removes a task, and tells whether it was queued.
   *
   * Amortised O(1).
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([['docs', 5]]);
   * queue.delete('docs'); // => true
   * queue.delete('docs'); // => false
   * ```
   */
  delete(task: T): boolean {
    const holder = this.#heap.live.get(this.#idOf(task));
    if (holder) this.#heap.cancel(holder);
    return holder !== undefined;
  }

  /**
   * Removes a task that must be queued.
   *
   * Amortised O(1).
   *
   * @throws {@link MissingTaskError} if it is not.
   * @example
   * ```ts
   * const queue = new PriorityQueue([['docs', 5]]);
   * queue.remove('docs');
   * queue.isEmpty; // => true
   * ```
   */
  remove(task: T): void {
    if (this.delete(task)) return;
    throw new MissingTaskError(
      `Cannot remove ${describe(task)}: it is not queued. If that may happen, call delete().`,
    );
  }

  /**
   * Removes every task.
   *
   * O(1).
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([['docs', 5]]);
   * queue.clear();
   * queue.size; // => 0
   * ```
   */
  clear(): void {
    this.#heap.clear();
  }

  /**
   * An independent queue with the same tasks, priorities, order of ties and options.
   *
   * O(n).
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([['docs', 5]]);
   * queue.clone().pop(); // => 'docs'
   * queue.size; // => 1
   * ```
   */
  clone(): PriorityQueue<T, P> {
    const clone = new PriorityQueue<T, P>([], { id: this.#id });
    clone.#heap = this.#heap.clone();
    return clone;
  }

  /**
   * The tasks in a new array, in pop order.
   *
   * O(n log n).
   *
   * @example
   * ```ts
   * new PriorityQueue([['docs', 5], ['lint', 2]]).toArray(); // => ['lint', 'docs']
   * ```
   */
  toArray(): T[] {
    return [...this];
  }

  /**
   * The `[task, priority]` pairs in pop order. To restore a queue, pass the parsed array and the
   * options to the constructor. JSON itself turns an infinite priority into `null`.
   *
   * O(n log n).
   *
   * @example
   * ```ts
   * JSON.stringify(new PriorityQueue([['docs', 5], ['lint', 2]])); // => '[["lint",2],["docs",5]]'
   * ```
   */
  toJSON(): [T, P][] {
    return [...this.entries()];
  }

  /**
   * Shows the pairs in pop order, with large ones abridged.
   *
   * @example
   * ```ts
   * String(new PriorityQueue([['docs', 5]])); // => "PriorityQueue([['docs', 5]])"
   * ```
   */
  toString(): string {
    return show('PriorityQueue', this.toJSON());
  }

  /**
   * Yields the tasks in pop order, and removes nothing.
   *
   * O(k log k) for the first k, counting the removed entries that it skips.
   *
   * @throws `Error` at the next step if the queue changes.
   * @example
   * ```ts
   * const [next] = new PriorityQueue([['docs', 5], ['lint', 2]]);
   * next; // => 'lint'
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.#heap.inOrder((holder) => holder.task);
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const heap = this.#heap;
    const first = preview(
      heap.guard,
      heap.inOrder((holder) => holder),
      heap.live.values(),
    );
    return showPreview('PriorityQueue', this.size, first.map(toPair), args);
  }

  #idOf(task: T): unknown {
    const id = this.#id;
    return id === undefined ? task : id(task);
  }
}

function toPair<T, P>({ task, priority }: Holder<T, P>): [T, P] {
  return [task, priority];
}
