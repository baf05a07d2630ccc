import {
  emptyError,
  Guard,
  INSPECT,
  isSame,
  preview,
  show,
  showPreview,
  type InspectArguments,
} from '../../heap/src/index.js';
import {
  checkItems,
  checkKind,
  checkOptions,
  checkTest,
  describe,
  expected,
  isExact,
  isNumber,
  Ordering,
  type FrozenKey,
  type Verdict,
} from '../../order/src/index.js';
import type { Backlog, Queued } from './backlog.js';
import { keyOfPriority } from './entry.js';
import { MissingTaskError } from './errors.js';
import { GeneralBacklog } from './general-backlog.js';
import { idOf, missingIdError, OmissionCheck } from './mistakes.js';
import { NumberBacklog } from './number-backlog.js';
import { RepeatBacklog } from './repeat-backlog.js';

/**
 * How a {@link PriorityQueue} orders its priorities and tells its tasks apart.
 *
 * @group Schedule tasks
 */
export interface PriorityQueueOptions<T, P, V extends Verdict = number> {
  /** Compares two priorities, as for `Array.prototype.sort`. Without it, they are {@link Key}s. */
  compare?: ((a: P, b: P) => V) | undefined;
  /** Puts the largest priority first. Equal ones stay first in, first out. */
  reverse?: boolean | undefined;
  /** What makes two tasks the same, matched as in a `Map`; the task itself by default. */
  id?: ((task: T) => unknown) | undefined;
  /**
   * With `false`, a task may be queued many times: `push` never replaces. The queue then keeps no
   * index, and is faster. A call that looks for a task or an id is O(n), and means the occurrence
   * that would pop first.
   */
  distinct?: boolean | undefined;
}

const OPTIONS = { compare: 'function', reverse: 'boolean', id: 'function', distinct: 'boolean' };

/**
 * A queue of tasks, lowest priority first, and first in, first out among equals. A task is queued
 * once, so its priority can be looked up or changed, and the task removed, without a search.
 *
 * | call | cost |
 * | --- | --- |
 * | `has`, `priorityOf`, `getById`, `size` | O(1) |
 * | `delete`, `remove` | amortised O(1) |
 * | `push`, `improve`, `pop` | amortised O(log n) |
 * | the constructor, `deleteWhere` | O(n) |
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
  #backlog: Backlog<T, P>;
  #ordering: Ordering<unknown>;
  readonly #guard = new Guard();
  readonly #id: ((task: T) => unknown) | undefined;
  #omissions: OmissionCheck<P> | undefined;

  /**
   * Makes a queue of `[task, priority]` pairs, as if each were pushed in turn.
   *
   * O(n).
   *
   * @throws `TypeError` if an option or a pair is malformed, or a priority cannot be ordered with
   * the others.
   * @example
   * ```ts
   * const scores = new Map([['ada', 3], ['bo', 7]]);
   * new PriorityQueue(scores, { reverse: true }).peek(); // => 'bo'
   * ```
   */
  constructor(
    entries: Iterable<readonly [T, P]> = [],
    options: PriorityQueueOptions<T, P, Verdict> = {},
  ) {
    checkItems(entries);
    checkOptions(options, OPTIONS);
    const { compare, reverse, id, distinct = true } = options;
    // Under a comparator, only what a key function gives is checked for mistakes.
    const key = compare && ((priority: unknown) => priority);
    const ordering = (this.#ordering = new Ordering({ key, compare, reverse, stable: true }));
    if (compare || (id && !distinct)) this.#backlog = new GeneralBacklog(ordering, distinct);
    else this.#backlog = distinct ? new NumberBacklog(ordering) : new RepeatBacklog(ordering);
    this.#id = id;
    this.#omissions = compare && new OmissionCheck(compare);

    for (const entry of entries) {
      if (!Array.isArray(entry) || (entry as unknown[]).length !== 2) {
        throw expected('a [task, priority] pair', entry);
      }
      const [task, priority] = entry as [T, P];
      const id = this.#idOf(task);
      if (id === undefined && distinct) this.#checkMissingId(task);
      this.#backlog = this.#backlog.load(id, task, priority);
    }
    if (this.#backlog.size > 1) this.#backlog.sweep();
  }

  /** How many tasks are queued. */
  get size(): number {
    return this.#backlog.size;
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
   * @throws `TypeError` if the priority cannot be ordered with the others, if it is left out and
   * `compare` makes `NaN` of 0, or if the task would replace another because neither has an `id`.
   * @example
   * ```ts
   * const queue = new PriorityQueue<string>();
   * queue.push('lint', 5); // => 1
   * queue.push('lint', 2); // => 1
   * queue.priorityOf('lint'); // => 2
   * ```
   */
  push(task: T, ...priority: 0 extends P ? [priority?: P] : [priority: P]): number;
  push(task: T, priority?: P): number {
    const id = this.#idOf(task);
    if (id === undefined || this.#omissions !== undefined)
      this.#checkPush(id, task, priority === undefined);
    this.#push(id, task, priority === undefined ? (0 as P) : priority);
    return this.size;
  }

  /**
   * Pushes a task only if it is not queued, or `priority` comes strictly before the one that it
   * has, and tells whether it did. This is the decrease-key of Dijkstra's algorithm and A*.
   *
   * Amortised O(log n).
   *
   * @throws `TypeError` if the priority is missing, or cannot be ordered with the others.
   * @example
   * ```ts
   * const distances = new PriorityQueue([['Bern', 90]]);
   * distances.improve('Bern', 120); // => false
   * distances.improve('Bern', 75); // => true
   * distances.priorityOf('Bern'); // => 75
   * ```
   */
  improve(task: T, priority: P): boolean {
    if (priority === undefined)
      throw expected(`a priority for ${describe(task)}`, priority, 'Pass one, or call push().');
    const id = this.#idOf(task);
    if (id === undefined) this.#checkMissingId(task);
    const queued = this.#find(id);
    if (queued !== undefined && !this.#isEarlier(task, priority, queued)) return false;
    if (this.#omissions !== undefined) this.#checkPush(id, task, false);
    this.#push(id, task, priority);
    return true;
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
    return this.size > 0 ? this.#first().task : undefined;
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
    return this.size > 0 ? this.#first().priority : undefined;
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
    return this.#pop();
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
    const { priority } = this.#first();
    return [this.#pop(), priority];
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
    return this.#inOrder(toPair);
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
    return this.#find(this.#idOf(task)) !== undefined;
  }

  /**
   * The queued task with this id, or `undefined` if there is none.
   *
   * O(1).
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([[{ pid: 7, name: 'lint' }, 1]], { id: (task) => task.pid });
   * queue.getById(7)?.name; // => 'lint'
   * ```
   */
  getById(id: unknown): T | undefined {
    return this.#find(id)?.task;
  }

  /**
   * A task's priority, or `undefined` if the task is not queued. It is the very `Date` or array
   * that was given: changing that moves nothing, but shows here.
   *
   * O(1).
   *
   * @example
   * ```ts
   * new PriorityQueue([['docs', 5]]).priorityOf('docs'); // => 5
   * ```
   */
  priorityOf(task: T): P | undefined {
    return this.#find(this.#idOf(task))?.priority;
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
    const id = this.#idOf(task);
    if (this.#find(id) === undefined) return false;
    this.#guard.write(() => this.#backlog.delete(id));
    this.#guard.version++;
    return true;
  }

  /**
   * Removes every task that passes `test`, and returns how many did. If `test` throws, none goes.
   *
   * O(n).
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([['docs', 5], ['lint', 2]]);
   * queue.deleteWhere((_task, priority) => priority > 3); // => 1
   * ```
   */
  deleteWhere(test: (task: T, priority: P) => boolean): number {
    checkTest(test);
    const backlog = this.#backlog;
    const { size } = backlog;
    this.#guard.write(() => {
      // So that `test` may peek.
      backlog.surface();
      backlog.sweep(test);
    });
    if (this.size < size) this.#guard.version++;
    return size - this.size;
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
    this.#guard.write(() => {
      if (this.size > 0) this.#guard.version++;
      this.#backlog.clear();
    });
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
    clone.#backlog = this.#backlog.clone();
    clone.#ordering = this.#ordering;
    clone.#omissions = this.#omissions?.clone();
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
   * options to the constructor. JSON itself turns an infinite priority into `null`, and cannot keep
   * a {@link descending} one that is not a number.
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
    return this.#inOrder(({ task }) => task);
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const first = preview(
      this.#guard,
      this.#inOrder((queued) => queued),
      this.#backlog,
    );
    return showPreview('PriorityQueue', this.size, first.map(toPair), args);
  }

  #idOf(task: T): unknown {
    return this.#id === undefined ? task : idOf(task, this.#id);
  }

  #push(id: unknown, task: T, priority: P): void {
    const guard = this.#guard;
    if (guard.depth > 0 || !this.#backlog.pushQuickly(id, task, priority)) {
      this.#pushGuarded(id, task, priority);
    }
    guard.version++;
  }

  #pushGuarded(id: unknown, task: T, priority: P): void {
    this.#guard.enter();
    try {
      this.#backlog = this.#backlog.push(id, task, priority);
    } finally {
      this.#guard.depth--;
    }
  }

  #pop(): T {
    const guard = this.#guard;
    guard.enter();
    try {
      const task = this.#backlog.pop();
      guard.version++;
      return task;
    } finally {
      guard.depth--;
    }
  }

  #first(): Queued<T, P> {
    if (this.#backlog.isBuried) this.#guard.write(() => this.#backlog.surface());
    return this.#backlog.first();
  }

  #find(id: unknown): Queued<T, P> | undefined {
    const backlog = this.#backlog;
    // With no index, the search compares the priorities of the occurrences.
    return backlog.isDistinct ? backlog.find(id) : this.#guard.read(() => backlog.find(id));
  }

  #isEarlier(task: T, priority: P, queued: Queued<T, P>): boolean {
    const ordering = this.#ordering;
    if (isNumber(priority) && isExact(queued.key, ordering))
      return ordering.compare(priority, queued.key) < 0;
    return this.#guard.read(() => {
      const key = keyOfPriority(priority, task, ordering);
      if (!ordering.comparator) checkKind(queued.key as FrozenKey, key as FrozenKey, task);
      return ordering.compare(key, queued.key) < 0;
    });
  }

  #inOrder<R>(read: (queued: Queued<T, P>) => R): Generator<R, undefined> {
    return this.#guard.watch(this.#walk(read));
  }

  *#walk<R>(read: (queued: Queued<T, P>) => R): Generator<R, undefined> {
    // With a live entry on top, a peek during the walk has no reason to move anything. Deeper than
    // the walk's own step, we are inside a comparator, and must move nothing ourselves.
    if (this.#guard.depth === 1) this.#backlog.surface();
    for (const queued of this.#backlog.inOrder()) yield read(queued);
  }

  #checkPush(id: unknown, task: T, isOmitted: boolean): void {
    const { size, isDistinct } = this.#backlog;
    if (id === undefined && isDistinct) this.#checkMissingId(task);
    const omissions = this.#omissions;
    if (omissions === undefined || omissions.isLawful) return;
    const isAlone = size === 0 || (size === 1 && isDistinct && this.#find(id) !== undefined);
    const other = isAlone ? undefined : () => [...this.#backlog][0]?.task;
    this.#guard.write(() => omissions.check(task, isOmitted, other));
  }

  #checkMissingId(task: T): void {
    const queued = this.#find(undefined);
    if (queued && !isSame(queued.task, task)) throw missingIdError(task, queued.task);
  }
}

function toPair<T, P>({ task, priority }: Queued<T, P>): [T, P] {
  return [task, priority];
}
