import { Descending } from './descending.js';
import type { FrozenKey } from './keys.js';
import type { Ordering } from './ordering.js';
import { TextPacker } from './text-packer.js';

const packer = new TextPacker();

/** A double for a key that `keyOf` gave. The lower rank comes first; on a tie, ask the keys. */
export function rankOf<T>(key: unknown, { comparator, sign }: Ordering<T>): number {
  if (comparator !== undefined) return 0;
  return sign * (typeof key === 'number' ? key : ascendingRank(key as FrozenKey));
}

/** @param key - `undefined`, past the end of a tuple, comes before all. */
export function ascendingRank(key: FrozenKey = -Infinity): number {
  if (typeof key === 'string') return packer.pack(key, 0);
  if (typeof key !== 'object') return Number(key);
  if (Array.isArray(key)) return ascendingRank(key[0]);
  return key instanceof Descending ? -ascendingRank(key.key) : 0;
}
