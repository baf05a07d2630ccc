import { describe } from './describe.js';
import type { Key } from './types.js';

/** A key that is ordered back to front. Numbers need none: they are negated. */
export class Descending<K = unknown> {
  readonly key: K;

  constructor(key: K) {
    this.key = key;
  }
}

/** What `descending` gives. A user's comparator would take it for `'[object Object]'` or `NaN`, and misorder. */
class DescendingKey extends Descending {
  [Symbol.toPrimitive](): never {
    throw new TypeError(
      `Cannot convert descending(${describe(this.key)}): it is good only as a key, with no compare. ` +
        'To turn a comparator round, pass { reverse: true }.',
    );
  }
}

/**
 * Turns one key round, alone or at any place in a tuple: the largest comes first, and `'ab'` before
 * `'a'`. Ties keep their order. The result is good only as a key or a priority.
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
  return typeof key === 'number' ? 0 - key : (new DescendingKey(key) as unknown as Key);
}
