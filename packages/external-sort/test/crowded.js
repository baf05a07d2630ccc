// Spills with many files open: node crowded.js FILES. It opens that many, or as many as it can.
import { openSync } from 'node:fs';
import { externalSort } from 'heapwise/node';

const numbers = Array.from({ length: 10_000 }, (_, i) => -i);
const sorted = externalSort(numbers, { memory: 64 * 1024 })[Symbol.asyncIterator]();
try {
  for (let i = 0; i < process.argv[2]; i++) openSync(process.execPath);
} catch {
  // The limit is reached.
}
await sorted.next().then(
  ({ value }) => console.log(value),
  (error) => console.log(error.message),
);
