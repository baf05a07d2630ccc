import type { Workload } from '../workload.js';
import { heapWorkloads } from './heaps.js';
import { mergeWorkloads } from './merges.js';
import { queueWorkloads } from './queues.js';
import { sortWorkloads } from './sorts.js';

export const workloads: Workload[] = [
  ...heapWorkloads,
  ...queueWorkloads,
  ...mergeWorkloads,
  ...sortWorkloads,
];
