import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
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

// An editor's hover shows the first overload, which is seldom the plain one.
test('the hover of each function opens with a verb, which says what it does', () => {
  const options = { module: ts.ModuleKind.NodeNext, types: [] };
  const entries = ['heapwise', 'heapwise/heapq', 'heapwise/node'].map(
    (name) => ts.resolveModuleName(name, join(project, 'main.ts'), options, ts.sys).resolvedModule,
  );
  const files = entries.map(({ resolvedFileName }) => resolvedFileName);
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const hovers = files
    .map((file) => checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap((entry) => checker.getExportsOfModule(entry))
    .flatMap((symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().slice(0, 1))
    .map((form) => ts.displayPartsToString(form.getDocumentationComment(checker)));
  assert.ok(hovers.length > 15);
  for (const hover of hovers) assert.match(hover, /^[A-Z][a-z]+s /);
});
