import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { runProgram, type Result } from './race.js';
import { OURS } from './workload.js';
import { LINES, sortFile } from './workloads/sorts.js';

const mebibytes = (bytes = NaN): string => `${(bytes / 2 ** 20).toFixed(0)} MiB`;

function bundleBytes(): number {
  const stdin = {
    contents: "export { Heap } from 'heapwise';",
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length;
}

/** Rows of what, measured, and limit. */
export function measureSizes(results: Result[]): string[][] {
  const [least, most] = runProgram('bytes-per-item.js') as [number, number];
  const peaks = new Map(
    results
      .filter((result) => result.ourPeakBytes > 0)
      .map((result) => [result.workload.title, result.ourPeakBytes]),
  );
  return [
    [
      'bytes held for an item with a numeric key, from 100,000 items to 1,000,000',
      `${least.toFixed(1)} to ${most.toFixed(1)}`,
      '24',
    ],
    [
      'bytes in a bundle of `Heap` alone, minified and gzipped',
      bundleBytes().toLocaleString('en'),
      '4,096',
    ],
    ...Array.from(peaks, ([title, bytes]) => [
      `peak resident memory, sorting ${title}`,
      mebibytes(bytes),
      '256 MiB',
    ]),
  ];
}

/** Rows of lines, seconds and peak memory, for the text file and one ten times its size. */
export async function measureTenfold(): Promise<string[][]> {
  const rows: string[][] = [];
  for (const count of [LINES, 10 * LINES]) {
    const { ms, peakBytes } = await sortFile(OURS, 'text', count);
    rows.push([count.toLocaleString('en'), (ms / 1000).toFixed(1), mebibytes(peakBytes)]);
  }
  return rows;
}
