import { keep, type Ordering } from '../../order/src/index.js';
import type { Queued } from './backlog.js';

/** A task in a `GeneralBacklog`. */
export class Entry<T, P> implements Queued<T, P> {
  /** A removed entry waits in the heap until it surfaces or is swept out. */
  isRemoved = false;

  constructor(
    public id: unknown,
    public task: T,
    readonly priority: P,
    readonly key: unknown,
  ) {}

  /** Marks it as removed, and lets go of its task. */
  remove(): void {
    this.id = this.task = undefined as T;
    this.isRemoved = true;
  }
}

/** Checks and freezes a priority, or refuses it in the name of its task. */
export function keyOfPriority(
  priority: unknown,
  task: unknown,
  ordering: Ordering<unknown>,
): unknown {
  const { key } = ordering;
  return keep(key(priority), task, ordering);
}
