/**
 * The number that would be at `index` if `numbers` were sorted, which it scrambles. The pivots are
 * random, so it takes O(n) on any input.
 */
export function quickselect(numbers: Float64Array, index: number): number {
  for (let start = 0, end = numbers.length; ;) {
    const pivot = numbers[start + Math.floor(Math.random() * (end - start))]!;
    const split = gather(numbers, start, end, pivot, 0);
    if (index < split) {
      end = split;
    } else if (split > start) {
      start = split;
    } else {
      // The pivot is the smallest, so only setting its equals aside makes progress.
      start = gather(numbers, start, end, pivot, 1);
      if (index < start) return pivot;
    }
  }
}

/**
 * Moves the numbers below `pivot` to the start, and its equals too if `equals` is 1. Returns where
 * they end. It has no branch to mispredict.
 */
function gather(
  numbers: Float64Array,
  start: number,
  end: number,
  pivot: number,
  equals: 0 | 1,
): number {
  for (let i = start; i < end; i++) {
    const number = numbers[i]!;
    numbers[i] = numbers[start]!;
    numbers[start] = number;
    start += +(number < pivot) | (equals & +(number <= pivot));
  }
  return start;
}
