// Sorts items that are heavier than they look: node sort-much.js SHAPE MEGABYTES BUDGET_MIB.
// It checks the result, and prints the count of items and the peak resident MiB.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { externalSort, readLines } from 'heapwise/node';

const [shape, megabytes, budget] = process.argv.slice(2);
const bytes = megabytes * 1e6;

/** Twenty characters that are different for each `i`, and in no order. */
const label = (i) => `ERROR ${String((i * 7919) % 100_003).padStart(14, '0')}`;
const buffer = (i, size) => {
  const filled = Buffer.alloc(size, '.');
  filled.write(label(i));
  return filled;
};
const text = (i, size) => buffer(i, size).toString('latin1');
const start = (string) => string.slice(0, 20);

/** A source that makes each of its items from `size` bytes. */
function* each(size, make) {
  for (let i = 0; i < bytes / size; i++) yield make(i, size);
}

async function* errorsInLog() {
  async function* log() {
    yield* each(50_000, (i, size) =>
      buffer(i, size)
        .fill('\n', 100, 101)
        .fill('\n', size - 1),
    );
  }
  for await (const line of readLines(log())) if (line.startsWith('ERROR')) yield line;
}

/** Gives lines of 1 MB as a file is read: through one buffer, so the source leaves no garbage. */
async function* wideLines() {
  const line = Buffer.alloc(1e6, '.').fill('\n', 1e6 - 1);
  for (let i = 0; i < bytes / line.length; i++) {
    line.write(label(i));
    yield line;
  }
}

const compare = (a, b) => (a < b ? -1 : +(a > b));
const slices = (wrap) => each(200_000, (i, size) => wrap(start(text(i, size))));

/** By name: the source, the order, and how to find the label of an item. */
const shapes = {
  'lines filtered from a log': () => [errorsInLog(), {}, start],
  'slices from a plain generator': () => [slices(String), {}, start],
  'slices in objects and tuple keys': () => [
    slices((name) => ({ name })),
    { key: (row) => [row.name] },
    (row) => row.name,
  ],
  'slices in keys with a comparator': () => [
    slices((name) => new Map([[0, name]])),
    { key: (row) => ({ row }), compare: (a, b) => compare(a.row.get(0), b.row.get(0)) },
    (row) => row.get(0),
  ],
  'slices with a codec': () => [
    slices((name) => [name]),
    { codec: { stringify: ([name]) => name, parse: (name) => [name] } },
    ([name]) => name,
  ],
  'views of big buffers': () => [
    each(200_000, (i, size) => buffer(i, size).subarray(0, 20)),
    { compare: Buffer.compare },
    String,
  ],
  'rows of 100 kB': () => [each(100_000, text), {}, start],
  'lines of 1 MB': () => [readLines(wideLines()), {}, start],
  'objects of 1 MB, by a slice': () => [
    each(1e6, (i, size) => ({ body: text(i, size) })),
    { key: (row) => start(row.body) },
    (row) => start(row.body),
  ],
  'objects of 1 MB, by a tuple': () => [
    each(1e6, (i, size) => ({ body: text(i, size) })),
    { key: (row) => [start(row.body)] },
    (row) => start(row.body),
  ],
};

const [source, order, labelOf] = shapes[shape]();
let count = 0;
let previous = '';
for await (const item of externalSort(source, { ...order, memory: budget * 2 ** 20 })) {
  assert(previous < labelOf(item));
  previous = labelOf(item);
  count++;
}

// On Linux, maxRSS would include the peak of the parent process.
const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
const peak = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
console.log(count, Math.round(peak / 1024));
