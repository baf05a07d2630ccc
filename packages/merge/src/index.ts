export { UnsortedSourceError } from './errors.js';
export { MergeIterator } from './merge-iterator.js';
export type { MergeOptions } from './tournament.js';
export { merge } from './heapq-merge.js';
