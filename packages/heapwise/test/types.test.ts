import { join } from 'node:path';
import { node, root, useConsumer } from './consumer.js';

const consumer = useConsumer();

test.each([
  ['bare', 'ES2022 alone: no DOM, no Node'],
  ['node', "Node's types"],
  ['browser', 'a bundler, the DOM, iterator helpers and `using`'],
])('types infer in a strict %s project, with %s', (project) => {
  const compiler = join(root, 'node_modules/typescript');
  const output = node(consumer.folder, join(__dirname, 'types/compile.js'), compiler, project);
  expect(output).toMatch(/^No errors/);
});
