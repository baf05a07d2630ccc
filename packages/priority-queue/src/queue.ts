import type { Ordering } from '../../order/src/index.js';
import type { Guard } from '../../store/src/index.js';

/** A queued task, as a queue shows it. */
export interface Queued<T, P> {
  /** What makes two tasks the same. */
  readonly id: unknown;
  readonly task: T;
  /** As it was given. */
  readonly priority: P;
  /** The priority, checked and frozen. */
  readonly key: unknown;
}

/**
 * The tasks of a `PriorityQueue`, in a heap in which a counter breaks ties. If a call throws, the
 * same tasks are queued as before. The caller holds the lock during a change.
 */
export interface Queue<T, P> {
  readonly ordering: Ordering<unknown>;
  readonly size: number;

  /** Whether it can take this priority as its own key, with no further check. */
  fits(priority: unknown): boolean;
  /**
   * Gives a queue with the same tasks that can take a frozen key: this one, or a copy. It may refuse
   * the key, in the name of `task`, if it differs in kind from the others.
   */
  queueFor(key: unknown, task: T, guard: Guard): Queue<T, P>;

  /** The first task. There must be one. */
  peek(): T;
  /** The same, with its priority. */
  first(): Queued<T, P>;
  has(id: unknown): boolean;
  /** The task with this id, or the first of several to pop. */
  find(id: unknown): Queued<T, P> | undefined;
  /** The tasks in the order that they would pop, found lazily. */
  inOrder(): IterableIterator<Queued<T, P>>;
  /** The same, all at once and faster. */
  sorted(): Queued<T, P>[];
  /** The tasks as they lie, with no comparison. */
  [Symbol.iterator](): Iterator<Queued<T, P>>;

  /** @param key - The priority if it `fits`, or else the key that `queueFor` was given. */
  push(id: unknown, task: T, priority: P, key: unknown): void;
  /** Removes and returns the first task. There must be one. */
  pop(): T;
  /** Removes what `find` gives, and tells whether it gave anything. */
  delete(id: unknown): boolean;
  deleteWhere(test: (task: T, priority: P) => boolean): void;
  clear(): void;

  /** To fill a new queue in O(n), `append` each task as if to push it, and then `heapify`. */
  append(id: unknown, task: T, priority: P, key: unknown): void;
  heapify(): void;
  /** A copy, for the collection that has this guard. */
  clone(guard: Guard): Queue<T, P>;
}
