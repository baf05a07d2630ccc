export { externalSort, type ExternalSortOptions } from './external-sort.js';
export type { SortProgress } from './pacer.js';
export type { Codec } from './item-format.js';
