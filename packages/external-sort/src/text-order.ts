// Orders rows by their first fields, code unit by code unit as `<` would, without making strings.
import type { Row } from './row.js';

export function compareTexts(a: Row, b: Row): number {
  const index = commonLength(a, b, a.length);
  return index < a.length && index < b.length
    ? a.unitAt(index) - b.unitAt(index)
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
  while (index < length && a.unitAt(index) === b.unitAt(index)) index++;
  return index;
}

/**
 * Packs the code units from `start` on into a number, so that a lower number means an earlier text.
 * As in UTF-8, ASCII takes one byte of it, most alphabets two, and the rest three.
 */
export function rankText(row: Row, start: number): number {
  let rank = 0;
  let weight = 2 ** 48;
  for (let i = start; i < row.length && weight > 1; i++) {
    const unit = row.unitAt(i);
    if (unit < 0x80) rank += unit * (weight *= 2 ** -8);
    else if (unit < 0x4000) rank += Math.floor((0x8000 + unit) * (weight *= 2 ** -16));
    else rank += Math.floor((0xc00000 + unit * 0x40) * (weight *= 2 ** -24));
  }
  return rank;
}
