// Bundles the mutated library and its tests into one file, so that a worker starts quickly.
// Stryker runs this in its copy of the checkout.
import { build } from 'esbuild';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { inlineProbes } from './probes.js';

const inFolder = (folder) =>
  readdirSync(`packages/${folder}/test`)
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `${folder}/test/${name}`);

// The files that are left out belong to other folders, or run the built package.
const files = [
  ...['order', 'heap', 'priority-queue', 'merge'].flatMap(inFolder),
  'heapwise/test/failure.test.ts',
  'heapwise/test/contract.test.ts',
  ...inFolder('streams'),
  'heapwise/test/sources.test.ts',
  // Each case there starts Python, which takes longer than the rest of its folder.
].filter((file) => file !== 'heap/test/python.test.ts');

// A suite for each file keeps its hooks to itself.
const suites = files.map((file) => `describe('${file}', () => void require('./${file}'));`);

function load({ path }) {
  const contents = inlineProbes(readFileSync(path, 'utf8'))
    .replaceAll('__dirname', JSON.stringify(dirname(path)))
    // Stryker prints `(x as number)++` without its parentheses, which does not parse.
    .replaceAll(/ as number(?=\+\+|--)/g, '');
  return { contents, loader: 'ts' };
}

await build({
  stdin: {
    contents: [
      `require('./mutation/jest-globals.js');`,
      `require('./mutation/hooks.js');`,
      ...suites,
    ].join('\n'),
    resolveDir: 'packages',
  },
  outfile: 'packages/mutation/dist/tests.cjs',
  bundle: true,
  platform: 'node',
  target: 'es2022',
  packages: 'external',
  plugins: [{ name: 'load', setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, load) }],
  alias: {
    heapwise: './packages/heapwise/src/index.ts',
    'heapwise/heapq': './packages/heapwise/src/heapq.ts',
    'heapwise/node': './packages/heapwise/src/node.ts',
  },
});
