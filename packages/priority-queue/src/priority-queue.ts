import {
  checkItems,
  checkKind,
  checkTest,
  describe,
  expected,
  isExact,
  isNumber,
  readOptions,
  toCachedKey,
  type FrozenKey,
  type Verdict,
} from '../../order/src/index.js';
import {
  emptyError,
  exposeContents,
  Guard,
  INSPECT,
  preview,
  show,
  showPreview,
  type InspectArguments,
  type OrderedCollection,
} from '../../store/src/index.js';
import { emptyQueue } from './choice.js';
import { MissingTaskError } from './errors.js';
import { idOf, MistakeCheck } from './mistakes.js';
import { OPTIONS, type PriorityQueueOptions } from './options.js';
import type { Queue, Queued } from './queue.js';

/**
 * A queue of tasks, lowest priority first, and first in, first out among equals. A task is queued
 * once, so its priority can be looked up or changed, and the task removed, without a search.
 *
 * **For Java's `PriorityQueue` or C++'s `priority_queue`, use a {@link Heap}.** Those order the
 * items themselves and keep repeats. Here `compare` gets priorities, and a second push of a task
 * replaces the first.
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
 * With `distinct: false` there is no index: a call that names a task is O(n), and removes at once.
 *
 * @typeParam T - The tasks.
 * @typeParam P - Their priorities.
 * @typeParam R - What the `priority` option gives, which lets `push` go without one. It is inferred;
 * if you name the types, name all three, as in `<Job, Date, Date>`.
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
export class PriorityQueue<T, P = number, R = never> implements OrderedCollection<T> {
  /** With numbers and no options, a `NumberQueue`. See `choice.ts` for the others. */
  #queue: Queue<T, P>;
  readonly #guard = new Guard();
  readonly #options: PriorityQueueOptions<T, P, Verdict>;
  #mistakes: MistakeCheck<T, P> | undefined;

  /**
   * Makes a queue of `[task, priority]` pairs, or a copy of another queue's. Each pair must have its
   * priority. Of two pairs with the same task, the later stands.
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
    entries: Iterable<readonly [T, P]> | PriorityQueue<T, P> = [],
    options: PriorityQueueOptions<T, P, Verdict> & {
      priority?: ((task: T) => R | NoInfer<P>) | undefined;
    } = {},
  ) {
    checkItems(entries);
    this.#options = readOptions(options, OPTIONS);
    this.#queue = emptyQueue(this.#options, this.#guard);
    if (this.#options.compare || this.#options.id) this.#mistakes = new MistakeCheck(this.#options);
    exposeContents(this);

    for (const entry of entriesOf(entries)) {
      const [task, priority] = readPair(entry);
      this.#append(task, priority);
    }
    this.#queue.heapify();
  }

  /**
   * Makes a queue of tasks whose priorities the `priority` option reads.
   *
   * O(n).
   *
   * @throws `TypeError` if `priority` is missing, or gives what cannot be ordered with the others.
   * @example
   * ```ts
   * const jobs = [{ name: 'docs', due: 5 }, { name: 'lint', due: 2 }];
   * const queue = PriorityQueue.from(jobs, { priority: (job) => job.due });
   * queue.push({ name: 'test', due: 1 });
   * queue.pop().name; // => 'test'
   * ```
   */
  static from<T, P>(
    tasks: Iterable<T>,
    options: PriorityQueueOptions<T, P, Verdict> & { priority: (task: T) => P },
  ): PriorityQueue<T, P, P> {
    checkItems(tasks);
    const queue = new PriorityQueue<T, P, P>([], options);
    if (queue.#options.priority === undefined) {
      throw expected('the option priority', options, 'Pass { priority: (task) => task.due }.');
    }
    for (const task of tasks) queue.#append(task, queue.#readPriority(task));
    queue.#queue.heapify();
    return queue;
  }

  /** How many tasks are queued. */
  get size(): number {
    return this.#queue.size;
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
   * queued already, this one replaces it. If the priority is left out or `undefined`, the
   * `priority` option gives it. Without that option it is 0, which the types allow only where 0 is
   * a `P`.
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
  push(
    task: T,
    ...priority: 0 extends P ? [priority?: P] : [R] extends [never] ? [priority: P] : [priority?: P]
  ): number;
  push(task: T, priority?: P): number {
    if (priority === undefined) this.#pushAlone(task);
    else this.#push(this.#idOf(task), task, priority);
    return this.size;
  }

  /**
   * Pushes `[task, priority]` pairs, or those of another queue, and returns the new size.
   *
   * Amortised O(log n) each.
   *
   * @throws `TypeError` if a pair is malformed, or as {@link PriorityQueue.push} does. The pairs
   * before it stay.
   * @example
   * ```ts
   * const queue = new PriorityQueue([['docs', 5]]);
   * queue.pushAll(new Map([['lint', 2], ['docs', 1]])); // => 2
   * queue.peek(); // => 'docs'
   * ```
   */
  pushAll(entries: Iterable<readonly [T, P]> | PriorityQueue<T, P>): number {
    checkItems(entries);
    // Read in full first, because the iterable may be drawing on this queue.
    for (const [task, priority] of Array.from(entriesOf(entries), readPair)) {
      this.#push(this.#idOf(task), task, priority);
    }
    return this.size;
  }

  /**
   * Pushes a task only if it is not queued, or `priority` comes strictly before the one that it
   * has, and tells whether it did. This is the decrease-key of Dijkstra's algorithm and A*. If the
   * priority is left out, the `priority` option gives it.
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
  improve(task: T, priority?: P): boolean {
    const given = priority === undefined ? this.#readPriority(task) : priority;
    const id = this.#idOf(task);
    const mistakes = this.#mistakes;
    if (mistakes) this.#guard.read(() => mistakes.checkNewcomer(this.#queue, id, task, given));
    const queued = this.#queue.find(id);
    if (queued !== undefined && !this.#isEarlier(given, task, queued)) return false;
    this.#push(id, task, given);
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
    return this.size > 0 ? this.#queue.peek() : undefined;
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
    return this.size > 0 ? this.#queue.first().priority : undefined;
  }

  /**
   * The first task with its priority, or `undefined` if the queue is empty.
   *
   * O(1), once the removed entries ahead of it are dropped.
   *
   * @example
   * ```ts
   * new PriorityQueue([['docs', 5], ['lint', 2]]).peekEntry(); // => ['lint', 2]
   * ```
   */
  peekEntry(): [T, P] | undefined {
    return this.size > 0 ? toPair(this.#queue.first()) : undefined;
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
    const { priority } = this.#queue.first();
    return [this.#pop(), priority];
  }

  /**
   * Pops tasks for as long as there are any. The loop may push and delete. After a `break`, the task
   * that the loop was given has gone, and the rest stay.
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
   * Pops tasks for as long as the first passes `test`. The one that fails stays. The loop may push
   * and delete.
   *
   * Amortised O(log n) a step.
   *
   * @throws `TypeError` if `test` is not a function.
   * @example
   * ```ts
   * const timers = new PriorityQueue([['backup', 90], ['ping', 5]]);
   * [...timers.drainWhile((_task, due) => due <= 30)]; // => ['ping']
   * ```
   */
  drainWhile(test: (task: T, priority: P) => boolean): IteratorObject<T, undefined> {
    checkTest(test);
    return this.#popWhile(test);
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
    return this.#guard.watch(this.#queue.inOrder(), toPair);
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
    return this.#queue.has(this.#idOf(task));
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
    return this.#queue.find(id)?.task;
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
    return this.#queue.find(this.#idOf(task))?.priority;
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
    return this.#delete(this.#idOf(task));
  }

  /**
   * Removes the task with this id, and tells whether there was one.
   *
   * Amortised O(1).
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([[{ pid: 7 }, 1]], { id: (task) => task.pid });
   * queue.deleteById(7); // => true
   * ```
   */
  deleteById(id: unknown): boolean {
    return this.#delete(id);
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
    const queue = this.#queue;
    const { size } = queue;
    this.#guard.write(() => queue.deleteWhere(test));
    if (queue.size < size) this.#guard.noteChange();
    return size - queue.size;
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
      if (this.size > 0) this.#guard.noteChange();
      this.#queue.clear();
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
  clone(): PriorityQueue<T, P, R> {
    const clone = new PriorityQueue<T, P, R>([], this.#options);
    clone.#queue = this.#queue.clone(clone.#guard);
    clone.#mistakes = this.#mistakes?.clone();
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
    // A subclass may iterate in a way of its own.
    if (this[Symbol.iterator] !== PriorityQueue.prototype[Symbol.iterator]) return [...this];
    return this.#sorted().map(({ task }) => task);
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
    if (this.entries !== PriorityQueue.prototype.entries) return [...this.entries()];
    return this.#sorted().map(toPair);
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
    return this.#guard.watch(this.#queue.inOrder(), ({ task }) => task);
  }

  /** @internal */
  [INSPECT](...args: InspectArguments): string {
    const first = preview(
      this.#guard,
      () => this.#guard.watch(this.#queue.inOrder(), (queued) => queued),
      this.#queue,
    );
    return showPreview('PriorityQueue', this.size, first.map(toPair), args);
  }

  #push(id: unknown, task: T, priority: P): void {
    this.#guard.lock();
    try {
      this.#mistakes?.checkPush(this.#queue, id, task, priority);
      const key = this.#queue.fits(priority) ? priority : this.#admit(priority, task);
      this.#queue.push(id, task, priority, key);
      this.#guard.noteChange();
    } finally {
      this.#guard.unlock();
    }
  }

  /** Pushes a task that came with no priority. */
  #pushAlone(task: T): void {
    const id = this.#idOf(task);
    if (this.#options.priority) {
      this.#push(id, task, this.#readPriority(task));
      return;
    }
    const mistakes = this.#mistakes;
    if (mistakes) this.#guard.write(() => mistakes.checkOmission(this.#queue, id, task));
    this.#push(id, task, 0 as P);
    mistakes?.noteOmission();
  }

  /** Adds a task to a new queue, which is out of order until `heapify`. */
  #append(task: T, priority: P): void {
    const id = this.#idOf(task);
    this.#mistakes?.checkPush(this.#queue, id, task, priority);
    const key = this.#queue.fits(priority) ? priority : this.#admit(priority, task);
    this.#queue.append(id, task, priority, key);
  }

  #pop(): T {
    this.#guard.lock();
    try {
      const task = this.#queue.pop();
      this.#guard.noteChange();
      return task;
    } finally {
      this.#guard.unlock();
    }
  }

  *#popWhile(test: (task: T, priority: P) => boolean): Generator<T, undefined> {
    while (this.#queue.size > 0) {
      const { task, priority } = this.#queue.first();
      if (!this.#guard.read(() => test(task, priority))) return;
      yield this.pop();
    }
  }

  #delete(id: unknown): boolean {
    // Deleting what is absent changes nothing, so a callback may do it.
    if (this.#guard.isLocked && !this.#queue.has(id)) return false;
    const wasQueued = this.#guard.write(() => this.#queue.delete(id));
    if (wasQueued) this.#guard.noteChange();
    return wasQueued;
  }

  #sorted(): Queued<T, P>[] {
    return this.#guard.read(() => this.#queue.sorted());
  }

  #idOf(task: T): unknown {
    const { id } = this.#options;
    return id === undefined ? task : idOf(task, id);
  }

  #readPriority(task: T): P {
    const read = this.#options.priority;
    const priority = read && this.#guard.read(() => read(task));
    if (priority !== undefined) return priority;
    const cure = read ? 'Have the priority option give one.' : 'Pass one, or call push().';
    throw expected(`a priority for ${describe(task)}`, priority, cure);
  }

  /** Checks and freezes a priority. If its kind needs another queue, `#queue` is then that one. */
  #admit(priority: P, task: T): unknown {
    const key = toCachedKey(priority, task, this.#queue.ordering);
    this.#queue = this.#queue.queueFor(key, task, this.#guard);
    return key;
  }

  /** Whether a priority comes strictly before the one that its task has in the queue. */
  #isEarlier(priority: P, task: T, queued: Queued<T, P>): boolean {
    const { ordering } = this.#queue;
    if (isNumber(priority) && isExact(queued.key, ordering)) {
      return ordering.compare(priority, queued.key) < 0;
    }
    return this.#guard.read(() => {
      const key = toCachedKey(priority, task, ordering);
      if (!ordering.comparator) checkKind(queued.key as FrozenKey, key as FrozenKey, task);
      return ordering.compare(key, queued.key) < 0;
    });
  }
}

/** A queue stands for its pairs, as a `Map` does. It may come from the package's other build. */
function entriesOf<T, P>(
  entries: Iterable<readonly [T, P]> | PriorityQueue<T, P>,
): Iterable<readonly [T, P]> {
  const queue = entries as Partial<PriorityQueue<T, P>>;
  return queue.popEntry && queue.entries ? queue.entries() : (entries as Iterable<[T, P]>);
}

/** Checks a pair, and copies it: an iterable may use one array for all. */
function readPair<T, P>(entry: readonly [T, P]): [T, P] {
  if (Array.isArray(entry) && (entry as unknown[]).length === 2) return [entry[0], entry[1]];
  throw expected('a [task, priority] pair', entry, 'For bare tasks, call PriorityQueue.from().');
}

function toPair<T, P>({ task, priority }: Queued<T, P>): [T, P] {
  return [task, priority];
}
