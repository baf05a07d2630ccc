import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../consumer.js';
import { sections } from './page.cjs';

const tests = [
  ...readdirSync(__dirname).map((name) => join(__dirname, name)),
  join(root, 'packages/interop/test/recipes.test.js'),
].map((path) => readFileSync(path, 'utf8'));

describe.each<[string, string]>([...sections])('%s', (heading, text) => {
  test('has tests of its own', () => {
    const quoted = `'${heading.replaceAll('\\', '\\\\')}'`;
    expect(tests.some((source) => source.includes(quoted))).toBe(true);
  });

  test('fits 80 columns, so that it does not scroll sideways', () => {
    const code = text.split('```').filter((_, index) => index % 2 === 1);
    expect(code.join('').match(/^.{81,}/gm)).toBeNull();
  });
});
