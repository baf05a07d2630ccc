// A batch is sorted in two stages. Ranks settle most of the order, quickly and with no callback.
// Rows of equal rank are then compared one with another, which may be slow, and so can pause.
import type { Pacer, Work } from './pacer.js';

/** Compares the rows at two indexes. */
export type CompareIndexes = (a: number, b: number) => number;

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

const bits = new DataView(new ArrayBuffer(8));

/** Gives the indexes of `ranks` in the order of a stable sort: by rank, and then by `compare`. */
export function* sortIndexes(
  ranks: Float64Array,
  compare: CompareIndexes,
  pacer: Pacer,
): Work<Int32Array> {
  const order = yield* radixSort(ranks, pacer);
  const scratch = new Int32Array(order.length);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && ranks[order[end]!] === ranks[order[start]!]) end++;
    if (end - start > 1) yield* mergeSort(order, scratch, start, end, compare, pacer);
  }
  return order;
}

/** The same by rank alone: by its bits, a digit at a time from the lowest. */
export function* radixSort(ranks: Float64Array, pacer: Pacer): Work<Int32Array> {
  let order: Int32Array = indexes(ranks.length);
  let next: Int32Array = new Int32Array(ranks.length);
  const starts = new Int32Array(DIGIT_MASK + 1);
  for (const words of toWords(ranks)) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (sortByDigit(words, shift, order, next, starts)) [order, next] = [next, order];
      if (pacer.look()) yield;
    }
  }
  return order;
}

function indexes(count: number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  return order;
}

/** Splits each rank into a low and a high word which, read with no sign, grow as it does. */
function toWords(ranks: Float64Array): Int32Array[] {
  const low = new Int32Array(ranks.length);
  const high = new Int32Array(ranks.length);
  for (let i = 0; i < ranks.length; i++) {
    // Adding zero turns -0 into 0.
    bits.setFloat64(0, ranks[i]! + 0);
    const flip = bits.getInt32(0) >> 31;
    high[i] = bits.getInt32(0) ^ (flip | 0x80000000);
    low[i] = bits.getInt32(4) ^ flip;
  }
  return [low, high];
}

/** A counting sort of `from` into `to`. It gives false, and does nothing, if all digits are equal. */
function sortByDigit(
  words: Int32Array,
  shift: number,
  from: Int32Array,
  to: Int32Array,
  starts: Int32Array,
): boolean {
  starts.fill(0);
  for (let i = 0; i < words.length; i++) starts[(words[i]! >>> shift) & DIGIT_MASK]!++;
  for (let digit = 0, start = 0; start < words.length; digit++) {
    const count = starts[digit]!;
    if (count === words.length) return false;
    starts[digit] = start;
    start += count;
  }
  for (let i = 0; i < from.length; i++) {
    const index = from[i]!;
    to[starts[(words[index]! >>> shift) & DIGIT_MASK]!++] = index;
  }
  return true;
}

/** Sorts `order` from `start` to `end`, by merging neighbouring stretches of doubling width. */
function* mergeSort(
  order: Int32Array,
  scratch: Int32Array,
  start: number,
  end: number,
  compare: CompareIndexes,
  pacer: Pacer,
): Work {
  for (let width = 1; start + width < end; width *= 2) {
    for (let middle = start + width; middle < end; middle += 2 * width) {
      if (pacer.step()) yield;
      // Equal keys, and input that is sorted already, take one comparison a merge.
      if (width > 2 && compare(order[middle]!, order[middle - 1]!) >= 0) continue;
      const stop = Math.min(middle + width, end);
      let next = middle - width;
      for (let i = next; i < middle; i++) scratch[i] = order[i]!;
      for (let left = next, right = middle; left < middle; next++) {
        const a = scratch[left]!;
        const b = right < stop ? order[right]! : a;
        // Arithmetic in place of a branch, which random input would mispredict every other time.
        const rightWins = right < stop ? +(compare(b, a) < 0) : 0;
        order[next] = a + (b - a) * rightWins;
        left += 1 - rightWins;
        right += rightWins;
        if (pacer.step()) yield;
      }
    }
  }
}
