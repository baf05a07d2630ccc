// What the tests of externalSort share.
import { externalSort } from 'heapwise/node';
import { collect } from '../../streams/test/async-sources.js';

export const MEMORY = 64 * 1024;
export const padded = (n, width = 100) => String(n).padStart(width, '0');

/** Sorts on the smallest budget, and gives the items and the last report. */
export async function sortSmall(source, options) {
  let report;
  const onProgress = (progress) => (report = progress);
  const batches = await collect(
    externalSort(source, { memory: MEMORY, onProgress, ...options }).batches(),
  );
  return { items: batches.flat(), runs: report.runs, total: report.items };
}
