export { MissingTaskError } from './errors.js';
export type { PriorityQueueOptions } from './options.js';
export { PriorityQueue } from './priority-queue.js';
