export { Heap, type HeapOptions } from './heap.js';
export {
  heapify_max,
  heappop_max,
  heappush_max,
  heappushpop_max,
  heapreplace_max,
} from './heapq-max.js';
export { heapify, heappop, heappush, heappushpop, heapreplace } from './heapq.js';
export { MinMaxHeap, type MinMaxHeapOptions } from './min-max-heap.js';
export { nlargest, nsmallest } from './top-k.js';
