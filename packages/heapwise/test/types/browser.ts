import { AsyncMergeIterator, Heap, MergeIterator, PriorityQueue, paged } from 'heapwise';
import { merge } from 'heapwise/heapq';
import { typeOf } from './type-of.js';

export function iteratorHelpers() {
  typeOf(new MergeIterator([[1]]).take(1).map(String).toArray()).is<string[]>();
  typeOf(
    merge([[1]])
      .drop(1)
      .toArray(),
  ).is<number[]>();
  typeOf(new Heap([1]).drain().find((n) => n > 0)).is<number | undefined>();
  typeOf(new PriorityQueue([['a', 1]]).entries().toArray()).is<[string, number][]>();
}

export async function disposal(stream: ReadableStream<number>, signal: AbortSignal) {
  using sync = new MergeIterator([[1]]);
  await using merged = new AsyncMergeIterator([stream, sync], { signal });
  typeOf(merged).is<AsyncMergeIterator<number>>();
  await using batches = paged([[1]]).batches();
  typeOf(await Array.fromAsync(batches)).is<number[][]>();

  // @ts-expect-error: it closes asynchronously, so it needs `await using`
  using wrong = new AsyncMergeIterator([stream]);
  await wrong.next();
}

export function webStreams(stream: ReadableStream<string>, pages: ReadableStream<string[]>) {
  const safari: Pick<ReadableStream<string>, 'getReader'> = stream;
  typeOf(new AsyncMergeIterator([safari, paged(pages)])).is<AsyncMergeIterator<string>>();
}
