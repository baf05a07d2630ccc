import type { FrozenKey } from './keys.js';
import type { Ordering } from './ordering.js';
import { Ranker } from './ranker.js';

const plain = new Ranker();

/** One rank for a key that `keyOf` gave, which holds whatever keys come later. */
export function rankOf<T>(key: unknown, { comparator, sign }: Ordering<T>): number {
  if (comparator !== undefined) return 0;
  if (typeof key === 'number') return key * sign;
  plain.measure(key as FrozenKey, sign, false);
  return plain.rank;
}
