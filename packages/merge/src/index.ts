export { Cursor, END, is } from './cursor.js';
export { UnsortedSourceError } from './errors.js';
export { GroupBuilder, type Group } from './group.js';
export { merge } from './heapq-merge.js';
export { LoserTree } from './loser-tree.js';
export { MergeIterator } from './merge-iterator.js';
export { ASYNC_DISPOSE, NativeAsyncIterator } from './protocols.js';
export {
  isAsyncIterable,
  openEach,
  refuseString,
  type Failure,
  type ItemOf,
  type MixedSources,
  type SourceList,
} from './sources.js';
export { MERGE_OPTIONS, Tournament, type MergeOptions } from './tournament.js';
