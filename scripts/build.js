// Builds dist/: ES modules, and CommonJS for the tools that cannot load them. Their maps point to
// the sources, which are packed too.
//
// npm runs this as `prepack`, and as `preprepare` whenever it installs a clone, which an install
// from git does too. A `prepare` script would serve both, but npm warns about a tarball with one.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, tsc } from './run.js';

const dist = join(root, 'dist');
const emit = ['-p', '.', '--noEmit', 'false', '--sourceMap', '--outDir'];
const commonjs = ['--module', 'commonjs', '--moduleResolution', 'bundler'];

rmSync(dist, { recursive: true, force: true });
tsc(...emit, 'dist/esm', '--removeComments', '--noCheck');
tsc(...emit, 'dist/cjs', ...commonjs, '--declaration', '--declarationMap');

// Declared twice, a class with #private fields would be two incompatible types.
for (const file of readdirSync(join(root, 'packages/heapwise/src'))) {
  const entry = `heapwise/src/${file.replace(/\.ts$/, '')}`;
  writeFileSync(join(dist, `esm/${entry}.d.ts`), `export * from '../../../cjs/${entry}.js';\n`);
}

// Written last: ready.js takes it as the mark of a finished build.
writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
