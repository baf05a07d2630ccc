import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export interface Footprint {
  /** The least and the most that a growing heap holds for an item with a numeric key. */
  bytesPerItem: [number, number];
  /** `Heap` alone, minified and gzipped. */
  bundleBytes: number;
}

/** The size of a module with all that it imports, minified and gzipped. */
export function bundleBytes(contents: string): number {
  const stdin = {
    contents,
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

export function measureFootprint(node: string): Footprint {
  const program = fileURLToPath(new URL('bytes-per-item.js', import.meta.url));
  const printed = execFileSync(node, [program], { encoding: 'utf8' });
  return {
    bytesPerItem: JSON.parse(printed) as [number, number],
    bundleBytes: bundleBytes("export { Heap } from 'heapwise';"),
  };
}
