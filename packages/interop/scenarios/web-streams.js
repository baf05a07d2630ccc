import { AsyncMergeIterator, paged } from 'heapwise';
import { collect, errorOf, same } from './expect.js';

const cancelled = new Set();

/** A stream of these items, which then does as `end` says: by default, it stalls. */
function stream(name, items, end = () => undefined) {
  return new ReadableStream({
    pull: (controller) => (items.length > 0 ? controller.enqueue(items.shift()) : end(controller)),
    cancel: () => void cancelled.add(name),
  });
}
const close = (controller) => controller.close();

const mixed = [stream('whole', [1, 5], close), paged(stream('pages', [[2], [], [4]], close)), [3]];
same(await collect(new AsyncMergeIterator(mixed)), [1, 2, 3, 4, 5]);

for await (const item of new AsyncMergeIterator([stream('left', [1, 2])])) if (item === 1) break;
await new AsyncMergeIterator([stream('unread', [1])]).return();

const controller = new AbortController();
const pending = new AsyncMergeIterator([stream('stalled', [])], {
  signal: controller.signal,
}).next();
setTimeout(() => controller.abort('enough'), 10);
same(await errorOf(() => pending), 'enough');

const failing = stream('failing', [1], (source) => source.error('broken'));
same(
  await errorOf(() => collect(new AsyncMergeIterator([failing, stream('other', [2])]))),
  'broken',
);

same([...cancelled], ['left', 'unread', 'stalled', 'other']);

// Nothing here waits for I/O, so the timer can fire only if the merge gives way to it.
function* endless() {
  for (let n = 0; ; n++) yield n;
}
const timed = new AbortController();
setTimeout(() => timed.abort('too long'), 20);
const unending = new AsyncMergeIterator([endless()], { signal: timed.signal });
same(await errorOf(() => collect(unending)), 'too long');
