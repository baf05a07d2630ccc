/**
 * Sorting more than fits in memory, and the lines that go in and out, for Node 20 and later.
 *
 * @module heapwise/node
 */
export {
  externalSort,
  readLines,
  writeLines,
  type Codec,
  type ExternalSortOptions,
  type ReadLinesOptions,
  type SortProgress,
  type WriteLinesOptions,
} from '../../external-sort/src/index.js';
