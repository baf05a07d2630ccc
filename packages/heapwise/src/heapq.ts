/**
 * Python's `heapq` functions, on plain arrays. After every call the array is, element for element,
 * what CPython would leave. An array cannot remember keys, so they are computed in each comparison;
 * for new code, {@link heapwise!Heap | Heap} is faster.
 *
 * @module heapwise/heapq
 */
export {
  heapify,
  heappop,
  heappush,
  heappushpop,
  heapreplace,
  nlargest,
  nsmallest,
} from '../../heap/src/index.js';
export { merge } from '../../merge/src/index.js';
