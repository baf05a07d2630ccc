// The budget bounds the sort, whatever the items are. These run the built package.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Gives how many items came out, in order, and the peak resident MiB. */
function sortMuch(shape, megabytes, budget, heap) {
  const program = join(__dirname, 'sort-much.js');
  // The young generation is as large as Node 20 makes it. Later versions let more garbage gather.
  const flags = [`--max-old-space-size=${heap}`, '--max-semi-space-size=16'];
  const args = [...flags, program, shape, megabytes, budget];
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
  ])('%s stay under 200 MiB', (shape, itemsPerMegabyte) => {
    const [count, resident] = sortMuch(shape, megabytes, 16, 96);
    expect(count).toBe(megabytes * itemsPerMegabyte);
    expect(resident).toBeLessThan(200);
  });
});

test('500 lines of 1 MB stay under 256 MiB, on a budget of 64', () => {
  const [count, resident] = sortMuch('lines of 1 MB', 500, 64, 4096);
  expect(count).toBe(500);
  expect(resident).toBeLessThan(256);
});
