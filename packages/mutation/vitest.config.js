// Stryker cannot stop Jest at the first failure, which would make a run take many hours. Vitest
// runs the same test files, and does stop.
import { resolve } from 'node:path';
import { BaseSequencer } from 'vitest/node';

/**
 * Quick files first, since most mutants die early. The files that are left out either belong to
 * other folders or run the built package, in which no mutant is active.
 */
const FILES = [
  'order/test/order',
  'heap/test/heapq',
  'merge/test/to-array',
  'merge/test/keys',
  'merge/test/merge-iterator',
  'heapwise/test/failure',
  'streams/test/async-merge-iterator',
  'streams/test/stage',
  'streams/test/taking-charge',
  'streams/test/streams',
  'streams/test/event-loop',
  'heap/test/top-k',
  'heap/test/min-max-heap',
  'heap/test/heap',
  'priority-queue/test/priority-queue',
  'heapwise/test/contract',
  'heap/test/python',
].map((name) => `packages/${name}.test.ts`);

class InOrder extends BaseSequencer {
  sort(files) {
    const position = ({ moduleId }) => FILES.findIndex((file) => moduleId.endsWith(file));
    return files.toSorted((a, b) => position(a) - position(b));
  }
}

export default {
  root: process.cwd(),
  resolve: {
    alias: [
      { find: /^heapwise$/, replacement: resolve('packages/heapwise/src/index.ts') },
      { find: /^heapwise\/(\w+)$/, replacement: resolve('packages/heapwise/src/$1.ts') },
    ],
  },
  test: {
    include: FILES,
    globals: true,
    setupFiles: 'packages/mutation/jest-global.js',
    testTimeout: 10_000,
    sequence: { sequencer: InOrder },
  },
};
