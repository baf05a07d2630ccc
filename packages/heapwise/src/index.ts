/**
 * Heaps, priority queues and sorted merges, for any ES2022 runtime.
 *
 * @module heapwise
 */
export {
  EmptyError,
  Heap,
  MinMaxHeap,
  nlargest,
  nsmallest,
  type HeapOptions,
  type MinMaxHeapOptions,
} from '../../heap/src/index.js';
export {
  AsyncMergeIterator,
  MergeIterator,
  paged,
  UnsortedSourceError,
  type AbortSignalLike,
  type AsyncMergeOptions,
  type Batched,
  type MergeOptions,
  type Source,
  type SourceList,
} from '../../merge/src/index.js';
export {
  comparator,
  type Comparable,
  type Key,
  type NumericObject,
  type Order,
  type OrderOptions,
} from '../../order/src/index.js';
export {
  MissingTaskError,
  PriorityQueue,
  type PriorityQueueOptions,
} from '../../priority-queue/src/index.js';
