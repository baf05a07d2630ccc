/**
 * The number that would be at `index` if `numbers` were sorted, which it scrambles. The pivots are
 * random, so it takes O(n) on any input.
 *
 * The inner loop has no branch to mispredict. As a function of its own it is often left half
 * optimised by Node 24, and then takes five times as long.
 */
export function quickselect(numbers: Float64Array, index: number): number {
  let start = 0;
  let end = numbers.length;
  let pivot = NaN;
  let withEquals = 0;
  for (;;) {
    if (!withEquals) pivot = numbers[start + Math.floor(Math.random() * (end - start))]!;
    // Gathers the numbers below the pivot at the start.
    let split = start;
    for (let i = start; i < end; i++) {
      const number = numbers[i]!;
      numbers[i] = numbers[split]!;
      numbers[split] = number;
      split += +(number < pivot) | (withEquals & +(number <= pivot));
    }
    if (withEquals && index < split) return pivot;
    // If the pivot is the smallest, only setting its equals aside makes progress.
    withEquals = +(split === start);
    if (index < split) end = split;
    else start = split;
  }
}
