import type { Workload } from '../workload.js';
import { arrayWorkloads } from './arrays.js';
import { asyncMergeWorkloads } from './async-merges.js';
import { keyWorkloads } from './keys.js';
import { libraryWorkloads } from './libraries.js';
import { mergeWorkloads } from './merges.js';
import { pauseWorkloads } from './pauses.js';
import { queueWorkloads } from './queues.js';
import { selectionWorkloads } from './selections.js';
import { sizeWorkloads } from './sizes.js';
import { sortWorkloads } from './sorts.js';
import { useWorkloads } from './uses.js';

export const workloads: Workload[] = [
  ...libraryWorkloads,
  ...sizeWorkloads,
  ...keyWorkloads,
  ...useWorkloads,
  ...arrayWorkloads,
  ...queueWorkloads,
  ...selectionWorkloads,
  ...pauseWorkloads,
  ...mergeWorkloads,
  ...asyncMergeWorkloads,
  ...sortWorkloads,
];
