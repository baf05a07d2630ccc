import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './launch.js';

const { folder, save } = scratchFolder();

function example(...args: string[]) {
  const script = join(__dirname, '../../../scripts/example.js');
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, [script, ...args], { encoding: 'utf8', env });
}

test('no name, or an unknown one, lists every example', () => {
  const [none, unknown] = [example(), example('citis')];
  expect([none.status, unknown.status]).toEqual([0, 1]);
  expect(unknown.stderr).toBe(`There is no example called 'citis'.\n${none.stdout}`);
  const names = readdirSync(join(__dirname, '../src')).filter((name) => !name.includes('.'));
  expect(none.stdout.match(/(?<=^ {2})\S+/gm)?.sort()).toEqual([...names, 'shards'].sort());
});

test('a relative path starts from where the command was typed', () => {
  save('data.ndjson', '{"k":2}\n{"k":1}\n');
  expect(example('sort-ndjson', 'data.ndjson', 'k').stdout).toBe('{"k":1}\n{"k":2}\n');
});
