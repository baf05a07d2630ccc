import { transformSync } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { root } from '../../../scripts/run.js';
import { output, packedConsumer } from '../consumer.js';

const EVERYWHERE = ['collections', 'web-streams', 'files', 'commonjs', 'using-compiled'];
const MODERN = [...EVERYWHERE, 'iterator-helpers', 'using'];

// Only heapwise/node needs these.
const DENO_PERMISSIONS = ['--allow-read', '--allow-write', '--allow-env', '--allow-sys=uid'];

const RUNTIMES = [
  ['Node 20', ['node-20/bin/node'], EVERYWHERE],
  ['Node 22', ['node-22/bin/node'], [...EVERYWHERE, 'iterator-helpers']],
  ['Node 24', ['node-24/bin/node'], MODERN],
  ['Node 26', ['node-26/bin/node'], MODERN],
  ['Bun', ['.bin/bun', '--no-install'], MODERN],
  ['Deno', ['.bin/deno', 'run', ...DENO_PERMISSIONS], MODERN],
];

const project = packedConsumer();
const using = readFileSync(join(project, 'using.js'), 'utf8');
writeFileSync(join(project, 'using-compiled.js'), transformSync(using, { target: 'es2022' }).code);

for (const [name, [command, ...flags], scenarios] of RUNTIMES) {
  describe(name, () => {
    for (const scenario of scenarios) {
      test(scenario, () => {
        // The last word shows that the scenario did not stall, which not every runtime reports.
        writeFileSync(join(project, 'main.js'), `import './${scenario}.js'; console.log('done');`);
        const runtime = join(root, 'packages/interop/runtimes/node_modules', command);
        assert.equal(output(project, runtime, ...flags, 'main.js'), 'done');
      });
    }
  });
}
