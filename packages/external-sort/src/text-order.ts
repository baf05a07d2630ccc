// Orders rows by their first fields, code unit by code unit as `<` would, without making strings.
import type { Row } from './row.js';

export function compareTexts(a: Row, b: Row): number {
  const index = commonLength(a, b, a.length);
  return index < a.length && index < b.length
    ? a.charCodeAt(index) - b.charCodeAt(index)
    : a.length - b.length;
}

/** How many code units two texts start with alike, up to `limit`. */
export function commonLength(a: Row, b: Row, limit: number): number {
  const length = Math.min(a.length, b.length, limit);
  if (a.unitSize === b.unitSize) {
    // In one encoding, four bytes can be compared at a time.
    const viewA = a.block.view;
    const viewB = b.block.view;
    const startA = a.textStart;
    const startB = b.textStart;
    const bytes = length * a.unitSize;
    let offset = 0;
    for (; offset < bytes; offset += 4) {
      const difference =
        viewA.getInt32(startA + offset, true) ^ viewB.getInt32(startB + offset, true);
      if (difference === 0) continue;
      // The lowest bit that is set lies in the first byte that differs.
      offset += (31 - Math.clz32(difference & -difference)) >> 3;
      break;
    }
    return Math.min(offset >> (a.unitSize - 1), length);
  }
  let index = 0;
  while (index < length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return index;
}
