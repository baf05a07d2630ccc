const { Heap } = require('heapwise');
const { merge } = require('heapwise/heapq');
const { externalSort } = require('heapwise/node');
const assert = require('node:assert/strict');

module.exports = async function sortThroughRequire() {
  const sorted = [];
  const merged = merge([new Heap([3, 1]), [2]]);
  for await (const n of externalSort(merged, { reverse: true })) sorted.push(n);
  assert.deepEqual(sorted, [3, 2, 1]);
  // Each runtime has its own node:assert.
  assert.deepEqual(new Heap(sorted), new Heap([1, 2, 3]));
  assert.notDeepEqual(new Heap(sorted), new Heap([1, 2]));
};
