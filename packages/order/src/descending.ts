import { expected } from './arguments.js';
import type { Key } from './types.js';

/** The same in every copy of the package: a program may load both of its builds. */
const IS_DESCENDING = Symbol.for('heapwise.descending');

/** A key that is ordered back to front. */
export class Descending<K = unknown> {
  /** What an error calls it, even after a bundler has renamed the class. */
  static readonly name = 'Descending';

  constructor(readonly key: K) {}

  get [IS_DESCENDING](): boolean {
    return true;
  }

  /** A user's comparator that met this in a tuple would take it for `'[object Object]'`. */
  [Symbol.toPrimitive](): never {
    throw descendingError(this);
  }
}

/** Whether a user's key came from `descending`, in this copy of the package or another. */
export function isDescending(key: unknown): key is Descending {
  return typeof key === 'object' && (key as Descending | null)?.[IS_DESCENDING] === true;
}

/** The error for a descending key that was about to reach a user's comparator. */
export function descendingError(
  key: Descending,
  cure = 'To turn it round, pass { reverse: true }.',
): TypeError {
  return expected('a plain key for compare', key, cure);
}

/**
 * Turns one key round, alone or at any place in a tuple: the largest comes first, and `'ab'` before
 * `'a'`. Ties keep their order. A number gives its negative. Any other result is good only as
 * a key or a priority, with no `compare`.
 *
 * It turns `Infinity` round too. To put missing values last in a descending field, write
 * `descending(value ?? -Infinity)`.
 *
 * O(1). The key is checked where it is used, so that an error can name the item.
 *
 * @example
 * ```ts
 * const players = [
 *   { team: 'red', name: 'Al' },
 *   { team: 'blue', name: 'Bo' },
 *   { team: 'red', name: 'Cy' },
 * ];
 * const heap = new Heap(players, ({ team, name }) => [team, descending(name)]);
 * Array.from(heap, ({ name }) => name); // => ['Bo', 'Cy', 'Al']
 * ```
 * @group Order
 */
export function descending(key: number): number;
/**
 * Turns a key of any kind round, alone or at any place in a tuple.
 *
 * @group Order
 */
export function descending(key: Key): Key;
export function descending(key: Key): Key {
  return typeof key === 'number' ? 0 - key : (new Descending(key) as unknown as Key);
}
