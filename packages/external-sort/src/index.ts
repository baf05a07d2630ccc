export type { Codec } from './cargo.js';
export { externalSort, type ExternalSortOptions } from './external-sort.js';
export type { SortProgress } from './pacer.js';
