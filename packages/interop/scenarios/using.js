import { AsyncMergeIterator, MergeIterator } from 'heapwise';
import { same } from './expect.js';

const closed = [];

function* source(name) {
  try {
    yield* [1, 2];
  } finally {
    closed.push(name);
  }
}

{
  using merge = new MergeIterator([source('sync')]);
  same([merge.next().value, closed], [1, []]);
}
same(closed, ['sync']);

{
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue(1),
    cancel: () => void closed.push('async'),
  });
  await using merge = new AsyncMergeIterator([stream]);
  same([(await merge.next()).value, closed], [1, ['sync']]);
}
same(closed, ['sync', 'async']);
