import type { FrozenKey } from './keys.js';

/**
 * Boils a key down to one double, its rank. Of two keys of one kind, the one with the lower rank
 * comes first. Equal ranks decide nothing, unless both keys are numbers.
 */
export function rankOf(key: FrozenKey): number {
  if (typeof key === 'number') return key;
  if (typeof key === 'string') return rankOfString(key);
  if (typeof key !== 'object') return Number(key);
  return Array.isArray(key) ? rankOf(key[0] ?? -Infinity) : 0;
}

/**
 * Packs the start of a string into a double's 53 bits: 7 bits for an ASCII code unit, and for any
 * other the escape 127 and then its 16 bits. Dropping the bits that do not fit keeps the order.
 */
function rankOfString(text: string): number {
  let rank = 0;
  let weight = 2 ** 53;
  for (let i = 0; i < text.length && weight > 1; i++) {
    const unit = text.charCodeAt(i);
    weight *= 2 ** -7;
    if (unit >= 127) {
      rank += Math.floor(127 * weight);
      weight *= 2 ** -16;
    }
    rank += Math.floor(unit * weight);
  }
  return rank;
}
