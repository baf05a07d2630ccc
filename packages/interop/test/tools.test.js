import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../../scripts/run.js';
import { output, packedConsumer } from '../consumer.js';

const project = packedConsumer();
const node = (script, ...args) => output(project, process.execPath, join(root, script), ...args);

test('works in a CommonJS Jest with no transform', () => {
  const config = JSON.stringify({ testMatch: ['**/jest.cjs'], transform: {} });
  const results = JSON.parse(node('node_modules/jest/bin/jest.js', '--json', '--config', config));
  assert.equal(results.numPassedTests, 4);
});

for (const kind of ['bare', 'node', 'browser']) {
  test(`types infer on TypeScript 5.6, in a ${kind} project`, () => {
    const compiler = join(root, 'packages/interop/runtimes/node_modules/typescript');
    const result = node('packages/heapwise/test/types/compile.js', compiler, kind);
    assert.match(result, /^No errors on TypeScript 5\.6\./);
  });
}
