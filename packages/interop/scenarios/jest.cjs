// Jest runs this in a realm of its own, whose Date, Array and Uint8Array are not those of Node.
const assert = require('node:assert/strict');
const { EmptyError, Heap, PriorityQueue } = require('heapwise');
const { heappop } = require('heapwise/heapq');
const { externalSort, readLines, writeLines } = require('heapwise/node');

test('orders by date, and throws its own errors', () => {
  expect(new Heap([new Date(2), new Date(1)]).pop()).toEqual(new Date(1));
  expect(() => heappop([])).toThrow(EmptyError);
});

test('compares collections by what they hold', () => {
  const queueAt = (priority) => new PriorityQueue([['lint', priority]]);
  expect(queueAt(1)).toEqual(queueAt(1));
  expect(queueAt(1)).not.toEqual(queueAt(2));
  assert.deepEqual(new Heap([2, 1]), new Heap([1, 2]));
  assert.notDeepEqual(new Heap([1]), new Heap());
});

test('sorts objects on disk', async () => {
  const items = Array.from({ length: 5000 }, (_, n) => ({ at: new Date(-n), tags: [n] }));
  const sorted = [];
  const order = { key: (item) => item.at, memory: 65_536 };
  for await (const item of externalSort(items, order)) sorted.push(item);
  expect(sorted).toEqual(items.reverse());
});

test('writes and reads lines', async () => {
  await writeLines('jest.txt', ['cat', 'dog']);
  const lines = [];
  for await (const line of readLines('jest.txt')) lines.push(line);
  expect(lines).toEqual(['cat', 'dog']);
});
