export { AsyncMergeIterator, type AsyncMergeOptions } from './async-merge-iterator.js';
export { isTurnOverdue, nextTurn, stepOverruns } from './event-loop.js';
export { paged } from './paged.js';
export { checkSignal } from './reader-iterator.js';
export { has, isAsyncSource } from './shapes.js';
export { shield } from './shield.js';
export { batchesOf, through, type Stage } from './stage.js';
export type {
  AbortSignalLike,
  AsyncItemOf,
  AsyncSources,
  Batched,
  ReadableStreamLike,
  Source,
} from './types.js';
