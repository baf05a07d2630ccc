import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
export const gc = runInNewContext('gc');

/** Collects garbage, and gives the bytes still in use. */
export async function collectGarbage() {
  // A WeakRef holds its target until the current turn ends, and buffers are freed a cycle late.
  await setImmediate();
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
