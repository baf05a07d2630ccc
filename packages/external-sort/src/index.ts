export type { Codec } from './cargo.js';
export { externalSort, type ExternalSortOptions } from './external-sort.js';
export type { SortProgress } from './pacer.js';
export { readLines, type ReadLinesOptions } from './read-lines.js';
export { writeLines, type WriteLinesOptions } from './write-lines.js';
