import { expected } from './arguments.js';
import { compareKeys, freeze, Turned, type FrozenKey } from './keys.js';
import { fit, type Kinds } from './kinds.js';
import type { Comparable, Key } from './types.js';

/** A key that is ordered back to front, or the kind of such keys. */
class Descending<K> extends Turned<K> {
  /** What an error calls it, even after a bundler has renamed the class. */
  static override readonly name = 'Descending';

  constructor(readonly key: K) {
    super();
  }

  freeze(item: unknown, depth: number): FrozenKey {
    const inner = freeze(this.key, item, depth);
    if (typeof inner === 'number' || typeof inner === 'bigint') return -inner;
    return inner instanceof Turned ? inner.key : new FrozenDescending(inner);
  }

  fit(kinds: Kinds = new Descending(undefined)): Kinds | false {
    if (!(kinds instanceof Turned)) return false;
    const inner = fit(kinds.key, this.key as FrozenKey);
    return inner === kinds.key ? kinds : inner && new Descending(inner);
  }

  refuse(): never {
    throw expected('a plain key for compare', this, 'To turn it round, pass { reverse: true }.');
  }

  /** A user's comparator that met this in a tuple would take it for `'[object Object]'`. */
  [Symbol.toPrimitive](): never {
    return this.refuse();
  }
}

/** Only a checked key can be compared, so another copy of the package refuses an unchecked one. */
class FrozenDescending extends Descending<FrozenKey> implements Comparable {
  static override readonly name = 'Descending';

  compareTo(other: FrozenDescending): number {
    return compareKeys(other.key, this.key);
  }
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
