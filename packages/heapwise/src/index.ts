/**
 * Heaps, priority queues and sorted merges, for any ES2022 runtime.
 *
 * @module heapwise
 */
export {
  Heap,
  MinMaxHeap,
  nlargest,
  nsmallest,
  type HeapOptions,
  type MinMaxHeapOptions,
} from '../../heap/src/index.js';
export {
  MergeIterator,
  UnsortedSourceError,
  type Group,
  type ItemOf,
  type MergeOptions,
  type MixedSources,
  type SourceList,
} from '../../merge/src/index.js';
export {
  comparator,
  descending,
  orderedBy,
  type Comparable,
  type Key,
  type KeyAndCompare,
  type NumericObject,
  type Order,
  type OrderOptions,
  type Verdict,
} from '../../order/src/index.js';
export {
  MissingTaskError,
  PriorityQueue,
  type PriorityQueueOptions,
} from '../../priority-queue/src/index.js';
export { EmptyError, type OrderedCollection } from '../../store/src/index.js';
export {
  AsyncMergeIterator,
  paged,
  type AbortSignalLike,
  type AsyncItemOf,
  type AsyncMergeOptions,
  type AsyncSources,
  type Batched,
  type ReadableStreamLike,
  type Source,
} from '../../streams/src/index.js';
