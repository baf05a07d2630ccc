/**
 * The number that would be at `index` if `numbers` were sorted, which it scrambles. The pivots are
 * random, so it takes O(n) on any input.
 */
export function quickselect(numbers: Float64Array, index: number): number {
  for (let start = 0, end = numbers.length; ;) {
    const pivot = numbers[start + Math.floor(Math.random() * (end - start))]!;
    // Gathers the smaller numbers at the start, without a branch, and counts the equal ones.
    let split = start;
    let equal = 0;
    for (let i = start; i < end; i++) {
      const number = numbers[i]!;
      numbers[i] = numbers[split]!;
      numbers[split] = number;
      split += +(number < pivot);
      equal += +(number === pivot);
    }
    if (index < split) end = split;
    else if (index < split + equal) return pivot;
    else start = split;
  }
}
