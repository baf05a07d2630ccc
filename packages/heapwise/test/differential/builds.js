// The library as it is now, and as each release left it. The releases come from git's history.
import { buildSync } from 'esbuild';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../../../scripts/run.js';

/** Oldest first. A feature's `since` is an index into this. */
export const RELEASES = [
  { version: '0.1.0', commit: '25e2514' },
  { version: '0.2.0', commit: '6dbd712' },
];

/** Loads the main entry of a commit or, with none, of the working tree. */
export async function load(commit) {
  const folder = mkdtempSync(join(tmpdir(), 'heapwise-build-'));
  try {
    if (commit) unpack(commit, folder);
    const outfile = join(folder, 'heapwise.mjs');
    const entry = join(commit ? folder : root, 'packages/heapwise/src/index.ts');
    buildSync({ entryPoints: [entry], outfile, bundle: true, format: 'esm' });
    return await import(pathToFileURL(outfile));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function unpack(commit, folder) {
  const paths = ['tsconfig*.json', 'packages/*/src/*'];
  const archive = spawnSync('git', ['archive', commit, ...paths], {
    cwd: root,
    maxBuffer: 2 ** 26,
  });
  if (archive.status !== 0) {
    throw new Error(
      `Cannot read the release at commit ${commit}. This needs git and the whole history: ` +
        `in a shallow clone, run "git fetch --unshallow".\n${archive.error ?? archive.stderr}`,
    );
  }
  execFileSync('tar', ['-x', '-f', '-'], { cwd: folder, input: archive.stdout });
}
