export { MissingTaskError } from './errors.js';
export { PriorityQueue, type PriorityQueueOptions } from './priority-queue.js';
