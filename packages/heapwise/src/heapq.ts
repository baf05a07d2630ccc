/**
 * Python's `heapq` functions, on plain arrays. After every call the array is, element for element,
 * what CPython would leave. An array cannot remember keys, so they are computed in each comparison;
 * for new code, {@link heapwise!Heap | Heap} is faster.
 *
 * Every call on one array needs the same order. A heap that was made by the `_max` functions, which
 * are those of Python 3.14, is for them alone.
 *
 * @module heapwise/heapq
 */
export {
  heapify,
  heapify_max,
  heappop,
  heappop_max,
  heappush,
  heappush_max,
  heappushpop,
  heappushpop_max,
  heapreplace,
  heapreplace_max,
  nlargest,
  nsmallest,
} from '../../heap/src/index.js';
export { merge } from '../../merge/src/index.js';
