export { UnsortedSourceError } from './errors.js';
export { MergeIterator } from './merge-iterator.js';
export type { SourceList } from './sources.js';
export type { MergeOptions } from './tournament.js';
export { merge } from './heapq-merge.js';
export { AsyncMergeIterator, type AsyncMergeOptions } from './async-merge-iterator.js';
export type { AbortSignalLike, Batched, Source } from './async-types.js';
export { batchesOf, paged, through, type Stage } from './batched.js';
export { LoserTree, NONE } from './loser-tree.js';
