import type { Group } from './group.js';
import { DISPOSE, NativeIterator } from './protocols.js';

/** The groups of a merge. A generator would not close it if left before its first step. */
export class GroupIterator<T> extends NativeIterator<Group<T>> {
  readonly #nextGroup: () => Group<T> | undefined;
  readonly #merge: { return(): unknown };

  constructor(nextGroup: () => Group<T> | undefined, merge: { return(): unknown }) {
    super();
    this.#nextGroup = nextGroup;
    this.#merge = merge;
  }

  override next(): IteratorResult<Group<T>, undefined> {
    const value = this.#nextGroup();
    return { value, done: value === undefined } as IteratorResult<Group<T>, undefined>;
  }

  override return(): IteratorResult<Group<T>, undefined> {
    this.#merge.return();
    return { value: undefined, done: true };
  }

  [DISPOSE](): void {
    this.return();
  }
}
