import type { Ordering } from '../../order/src/index.js';
import { attempt, CopyCheck, copyError, FAILED, hasChanged, type Original } from './copy-check.js';
import type { Pacer, Work } from './pacer.js';
import { copyPlainData } from './plain-data.js';
import type { Entry } from './row.js';

/** So many items are held on trial. Each may be a slice that keeps far more than itself alive. */
const TRIAL = 100;

/**
 * Checks that copies are ordered as their items are and, once one is not, holds the items.
 *
 * Some comparators tie a copy with everything, and show that only on two items that differ. By then
 * the earlier items are needed too, so the first few are held on trial.
 */
export class Originals<T> {
  readonly #check: CopyCheck;
  readonly #keyOf: (item: T) => unknown;
  #state: 'on trial' | 'let go' | 'needed' = 'on trial';
  /** By ticket. */
  #held: (Original | undefined)[] = [];

  constructor(ordering: Ordering<T>, keyOf: (item: T) => unknown) {
    this.#check = new CopyCheck(ordering);
    this.#keyOf = keyOf;
  }

  /** Takes a new item, and gives what is to be compared in its place: its copy, or itself. */
  add(ticket: number, original: Original): Entry {
    if (ticket >= TRIAL) this.#endTrial();
    const copy = this.#state === 'needed' ? undefined : this.#faithfulCopy(original);
    if (!copy) this.#state = 'needed';
    if (this.#state !== 'let go') this.#held[ticket] = original;
    return copy ?? original;
  }

  /** Gives an item itself, if its copy will not do. */
  get(ticket: number): Entry | undefined {
    return this.#state === 'needed' ? this.#held[ticket] : undefined;
  }

  /** Holds no item any longer, as the input does not fit in memory. Throws if they are needed. */
  letGo(): void {
    this.#endTrial();
    if (this.#state !== 'needed') return;
    throw copyError(this.#held.at(-1) as Original, 'the input does not fit in memory');
  }

  /** Throws if an item that is needed has changed since it arrived. */
  *checkUnchanged(pacer: Pacer): Work {
    if (this.#state !== 'needed') return;
    for (const held of this.#held) {
      if (held && hasChanged(held)) throw copyError(held, 'this one changed after it was read');
      if (pacer.step()) yield;
    }
  }

  #endTrial(): void {
    if (this.#state !== 'on trial') return;
    this.#state = 'let go';
    this.#held = [];
  }

  #faithfulCopy(original: Original): Entry | undefined {
    const copy = attempt(() => this.#copy(original));
    if (copy === FAILED) return undefined;
    const copyAgain = (): unknown => this.#copy(original).key;
    if (!this.#check.tiesWithCopy(original.key, copy.key, copyAgain)) return undefined;
    if (this.#check.agreesWithEarlier(original, copy.key)) return copy;
    if (this.#state === 'on trial') return undefined;
    throw copyError(original, 'only copies are left of those before it');
  }

  #copy(original: Original): Entry {
    const item = copyPlainData(original.item, original.text) as T;
    return { item, key: this.#keyOf(item) };
  }
}
