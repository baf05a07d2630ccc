// Prints the least and the most bytes that a growing Heap holds for an item, beyond the item.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Heap } from 'heapwise';
import { items, type Item } from './inputs.js';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;

function bytesInUse(): number {
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const input = items(1e6);
const newHeap = (): Heap<Item> => new Heap<Item>([], (item) => item.key);

function growTo(heap: Heap<Item>, size: number): void {
  while (heap.size < size) heap.push(input[heap.size] as Item);
}

/** So that compiled code is not counted. In a function, so that its heap is garbage afterwards. */
function warmUp(): void {
  growTo(newHeap(), input.length);
}

warmUp();
const heap = newHeap();
const before = bytesInUse();
const measures: number[] = [];
for (let size = 1e5; size <= input.length; size = Math.ceil(size * 1.05)) {
  growTo(heap, size);
  measures.push((bytesInUse() - before) / heap.size);
}
const range = [Math.min(...measures), Math.max(...measures)];
console.log(JSON.stringify(range.map((bytes) => Math.round(10 * bytes) / 10)));
