export { EmptyError, emptyError } from './errors.js';
export { Guard } from './guard.js';
export { Heap, type HeapOptions } from './heap.js';
export {
  heapify_max,
  heappop_max,
  heappush_max,
  heappushpop_max,
  heapreplace_max,
} from './heapq-max.js';
export { heapify, heappop, heappush, heappushpop, heapreplace } from './heapq.js';
export { inOrder } from './iterate.js';
export { findFirst, isSame } from './lane-items.js';
export { heapifyLane, type Lane } from './lane.js';
export { copy, emptyLane, insert } from './lanes.js';
export { PairLane } from './pair-lane.js';
export { MinMaxHeap, type MinMaxHeapOptions } from './min-max-heap.js';
export { INSPECT, preview, show, showPreview, type InspectArguments } from './show.js';
export { nlargest, nsmallest } from './top-k.js';
