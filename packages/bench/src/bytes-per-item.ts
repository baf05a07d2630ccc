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
const heap = new Heap<Item>([], (item) => item.key);
const before = bytesInUse();
const measures: number[] = [];
for (let size = 1e5; size <= input.length; size = Math.ceil(size * 1.05)) {
  while (heap.size < size) heap.push(input[heap.size] as Item);
  measures.push((bytesInUse() - before) / heap.size);
}
console.log(JSON.stringify([Math.min(...measures), Math.max(...measures)]));
