/** A queued task, as a backlog shows it. */
export interface Queued<T, P> {
  readonly id: unknown;
  readonly task: T;
  /** As it was given. */
  readonly priority: P;
  /** What was made of the priority when it came in. */
  readonly key: unknown;
}

/**
 * A queue's tasks, in a stable heap. A removed task's entry may stay there for a while. If a call
 * throws, the same tasks are queued as before.
 */
export interface Backlog<T, P> {
  readonly size: number;
  /** Whether `push` replaces a task that has the same id. */
  readonly isDistinct: boolean;
  /** Whether removed entries lie on top of the first task, until `surface` drops them. */
  readonly isBuried: boolean;

  surface(): void;
  /** The first task. There must be one, and it must not be buried. */
  first(): Queued<T, P>;
  /** The task with this id, or the first of several to pop. */
  find(id: unknown): Queued<T, P> | undefined;
  /** Yields the tasks in the order that they would pop. */
  inOrder(): Iterable<Queued<T, P>>;
  /** Yields them as they lie, with no comparison. */
  [Symbol.iterator](): Iterator<Queued<T, P>>;

  /** Pushes a number into a backlog of numbers, which needs no guard. Tells whether it did. */
  pushQuickly(id: unknown, task: T, priority: P): boolean;
  /** Pushes any other priority. Returns the backlog that now holds the tasks: this, or a more general copy. */
  push(id: unknown, task: T, priority: P): Backlog<T, P>;
  /** Like `push`, but leaves the heap out of order until `sweep`, to fill a new queue in O(n). */
  load(id: unknown, task: T, priority: P): Backlog<T, P>;
  /** Removes and returns the first task. There must be one. */
  pop(): T;
  /** Removes what `find` gives. There must be one. */
  delete(id: unknown): void;
  /** Makes the heap anew, without the removed entries, and without the tasks that `test` picks. */
  sweep(test?: (task: T, priority: P) => boolean): void;
  clear(): void;
  clone(): Backlog<T, P>;
}
