import { Heap } from 'heapwise';

/** Yields the median so far after each value, in O(log n) time a value. */
export function* runningMedian(values: Iterable<number>): Generator<number> {
  // The two halves meet at their tops. The lower holds the middle value when the count is odd.
  const lower = new Heap<number>([], { reverse: true });
  const upper = new Heap<number>();

  for (const value of values) {
    // The half that must not grow takes the value, and hands over whichever is nearest the middle.
    if (lower.size === upper.size) lower.push(upper.pushpop(value));
    else upper.push(lower.pushpop(value));

    const [below = value, above = value] = [lower.peek(), upper.peek()];
    yield lower.size > upper.size ? below : (below + above) / 2;
  }
}
