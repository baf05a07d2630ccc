// The budget bounds the sort, whatever the items are. Most of these run the built package.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { range } from '../../order/test/model.js';
import { sortSmall } from './sorting.js';

/** Gives how many items came out, in order, and the peak resident MiB. */
function sortMuch(shape, megabytes, budget, heap) {
  const program = join(__dirname, 'sort-much.js');
  const args = [`--max-old-space-size=${heap}`, program, shape, megabytes, budget];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stderr).toBe('');
  return stdout.split(' ').map(Number);
}

describe.each([40, 400])('made from %d MB, on a budget of 16 MiB and a heap of 96', (megabytes) => {
  test.each([
    ['lines filtered from a log', 20],
    ['slices from a plain generator', 5],
    ['slices in objects and tuple keys', 5],
    ['slices in keys with a comparator', 5],
    ['slices with a codec', 5],
    ['views of big buffers', 5],
    ['rows of 100 kB', 10],
    ['objects of 1 MB, by a slice', 1],
    ['objects of 1 MB, by a tuple', 1],
  ])('%s stay under 200 MiB', (shape, itemsPerMegabyte) => {
    const [count, resident] = sortMuch(shape, megabytes, 16, 96);
    expect(count).toBe(megabytes * itemsPerMegabyte);
    expect(resident).toBeLessThan(200);
  });
});

// With no limit on its heap, Node 24 lets dead lines gather, and has peaked at up to 343 MiB.
const heaps = process.versions.node.startsWith('20.') ? [96, 4096] : [96];

test.each(heaps)(
  '500 lines of 1 MB stay under 256 MiB, on a budget of 64 and a heap of %d',
  (heap) => {
    const [count, resident] = sortMuch('lines of 1 MB', 500, 64, heap);
    expect(count).toBe(500);
    expect(resident).toBeLessThan(256);
  },
);

test('wide objects that are decoded for their keys count twice', async () => {
  const rows = range(14).map((i) => ({ id: 14 - i, body: 'x'.repeat(4200) }));
  const runsBy = async (key, compare) => (await sortSmall(rows, { key, compare })).runs;
  expect(await runsBy((row) => row.id)).toBe(0);
  expect(await runsBy((row) => String(row.id))).toBe(0);
  expect(await runsBy((row) => [row.id])).toBe(0);
  expect(await runsBy(undefined, (a, b) => a.id - b.id)).toBeGreaterThan(0);
});
