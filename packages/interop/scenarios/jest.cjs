// Jest runs this in a realm of its own, whose Date, Array and Uint8Array are not those of Node.
const { EmptyError, Heap } = require('heapwise');
const { heappop } = require('heapwise/heapq');
const { externalSort, readLines, writeLines } = require('heapwise/node');

test('orders by date, and throws its own errors', () => {
  expect(new Heap([new Date(2), new Date(1)]).pop()).toEqual(new Date(1));
  expect(() => heappop([])).toThrow(EmptyError);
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
