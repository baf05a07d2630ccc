export { isAsyncIterable } from '../../merge/src/index.js';
export { AsyncMergeIterator, type AsyncMergeOptions } from './async-merge-iterator.js';
export type { AbortSignalLike, Batched, Source } from './async-types.js';
export { batchesOf, paged, through, type Stage } from './batched.js';
export { shield } from './channel.js';
