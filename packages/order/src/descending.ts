import { expected } from './arguments.js';
import type { Key } from './types.js';

/** A key that is ordered back to front. Numbers need none: they are negated. */
export class Descending<K = unknown> {
  readonly key: K;

  constructor(key: K) {
    this.key = key;
  }

  /** A user's comparator that met this in a tuple would take it for `'[object Object]'`. */
  [Symbol.toPrimitive](): never {
    throw descendingError(this);
  }
}

export function descendingError(key: Descending): TypeError {
  return expected('a plain key for compare', key, 'To turn it round, pass { reverse: true }.');
}

/**
 * Turns one key round, alone or at any place in a tuple: the largest comes first, and `'ab'` before
 * `'a'`. Ties keep their order. The result is good only as a key or a priority, with no `compare`.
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
export function descending(key: Key): Key {
  return typeof key === 'number' ? 0 - key : (new Descending(key) as unknown as Key);
}
