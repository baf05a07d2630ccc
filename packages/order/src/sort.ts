import { isExact, type Ordering } from './ordering.js';
import { rankOf } from './rank-of.js';
import type { Compare } from './types.js';

/**
 * Gives the indexes of `keys` in the order of a stable sort: a merge sort that compares ranks, and
 * looks at a key only when two ranks are equal.
 *
 * @param sorted - How many keys at the start are known to be in order.
 * @param limit - How many indexes are wanted.
 */
export function sortKeys<T>(
  keys: readonly unknown[],
  ordering: Ordering<T>,
  sorted: number,
  limit: number,
): Int32Array {
  const ranks = new Float64Array(keys.length);
  const indexes = new Int32Array(keys.length);
  let exact = true;
  for (let i = 0; i < keys.length; i++) {
    ranks[i] = rankOf(keys[i], ordering);
    indexes[i] = i;
    exact &&= isExact(keys[i], ordering);
  }
  const tie = exact ? undefined : (a: number, b: number) => ordering.compare(keys[a], keys[b]);

  /** Sorts start..end into `to`. `from` holds the same indexes there, and is scratch space. */
  function sort(from: Int32Array, to: Int32Array, start: number, end: number): void {
    if (end - start < 2 || end <= sorted) return;
    const middle = start < sorted ? sorted : (start + end) >> 1;
    sort(to, from, start, middle);
    sort(to, from, middle, end);
    merge(ranks, tie, from, to, start, middle, end, Math.min(end, start + limit));
  }

  sort(indexes.slice(), indexes, 0, keys.length);
  return indexes.subarray(0, limit);
}

/** Merges start..middle and middle..end of `from` into start..stop of `to`. */
function merge(
  ranks: Float64Array,
  tie: Compare<number> | undefined,
  from: Int32Array,
  to: Int32Array,
  start: number,
  middle: number,
  end: number,
  stop: number,
): void {
  let left = start;
  let right = middle;
  let next = start;
  while (next < stop && left < middle && right < end) {
    const a = from[left]!;
    const b = from[right]!;
    // Arithmetic in place of a branch, which random input would mispredict every other time.
    let swap = +(ranks[b]! < ranks[a]!);
    if (ranks[b] === ranks[a] && tie !== undefined) swap = +(tie(b, a) < 0);
    to[next++] = a ^ ((a ^ b) & (0 - swap));
    left += 1 - swap;
    right += swap;
  }
  let rest = left < middle ? left : right;
  while (next < stop) to[next++] = from[rest++]!;
}
