/**
 * Sorting more than fits in memory, and the lines that go in and out, for Node 20 and later.
 *
 * @module heapwise/node
 */
export {
  externalSort,
  type Codec,
  type ExternalSortOptions,
  type SortProgress,
} from '../../external-sort/src/index.js';
export {
  readLines,
  writeLines,
  type ReadLinesOptions,
  type WritableStreamLike,
  type WriteLinesOptions,
} from '../../lines/src/index.js';
