// Faults that only a process of its own can meet. These run the built package.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useFolder } from '../../streams/test/folder.js';
import { range } from '../../order/test/model.js';
import { canSeeDescriptors, openIn } from '../../lines/test/descriptors.js';

const path = useFolder();
const program = join(__dirname, 'sort-file.js');
const text = (count, width) =>
  range(count).map((i) => `${String(i).padStart(6, '0').padEnd(width, '.')}\n`);

/** Runs a shell command in the test's folder, where `sort_file` is the program. */
function shell(command, variables = {}) {
  const script = `sort_file() { "$NODE" "$PROGRAM" "$@" .; }; ${command}`;
  const env = { ...process.env, NODE: process.execPath, PROGRAM: program, ...variables };
  return spawnSync('sh', ['-c', script], { cwd: path(), env, encoding: 'utf8' });
}

test('sorts 2,000 runs with 64 descriptors', () => {
  const lines = text(40_000, 4000);
  writeFileSync(path('data'), lines.toReversed().join(''));
  const { stderr } = shell('ulimit -n 64; sort_file data data');
  expect(parseInt(stderr)).toBeGreaterThanOrEqual(2000);
  expect(readFileSync(path('data'), 'latin1') === lines.join('')).toBe(true);
});

test.each([
  ['the spill file', 5000, /^failed: Cannot spill to .*EFBIG.*tmpDir/],
  ['the output', 500, /^failed: Cannot write out: .*EFBIG.*ulimit -f/],
])('fails, and leaves the old output alone, if %s cannot grow', (_, count, message) => {
  writeFileSync(path('data'), text(count, 100).join(''));
  writeFileSync(path('out'), 'precious');
  expect(shell('ulimit -f 20; sort_file data out').stderr).toMatch(message);
  expect([readFileSync(path('out'), 'utf8'), readdirSync(path())]).toEqual([
    'precious',
    ['data', 'out'],
  ]);
});

test.each([
  ['data', 0o200, /^failed: Cannot read data: permission is denied \(EACCES\)\. Give/],
  ['sub/out', 0o444, /^failed: Cannot write sub\/out: permission is denied \(EACCES\)\. Make/],
  ['sub', 0o555, /^failed: Cannot write sub\/out: permission is denied .*its folder writable/],
])('names the file and the cure if permission for %s is lacking', (name, mode, message) => {
  mkdirSync(path('sub'));
  writeFileSync(path('data'), 'a');
  writeFileSync(path('sub/out'), 'precious');
  for (const each of ['', 'data', 'sub', 'sub/out']) chmodSync(path(each), 0o777);
  chmodSync(path(name), mode);
  const { stderr } = shell('sort_file data sub/out', { UNPRIVILEGED: '1' });
  chmodSync(path(name), 0o777);
  expect(stderr).toMatch(message);
  expect([readFileSync(path('sub/out'), 'utf8'), readdirSync(path('sub'))]).toEqual([
    'precious',
    ['out'],
  ]);
});

test('a limit on file size that stops the spill is cured by raising it', () => {
  const lines = text(5000, 100);
  writeFileSync(path('data'), lines.toReversed().join(''));
  expect(shell('ulimit -f 20; sort_file data out').stderr).toMatch(/Cannot spill.*ulimit -f/);
  shell('ulimit -f 4000; sort_file data out');
  expect(readFileSync(path('out'), 'utf8') === lines.join('')).toBe(true);
});

test('a lack of descriptors is cured by raising their limit, or by holding fewer', () => {
  const crowded = (limit, files) =>
    shell(`ulimit -n ${limit}; "$NODE" "$CROWDED" ${files}`, {
      CROWDED: join(__dirname, 'crowded.js'),
    }).stdout;
  expect(crowded(64, 100)).toMatch(/^Cannot spill.*EMFILE.*Close some files.*ulimit -n/);
  expect([crowded(200, 100), crowded(64, 10)]).toEqual(['-9999\n', '-9999\n']);
});

test('leaves nothing when it is killed in mid-sort', async () => {
  const child = spawn(process.execPath, [program, '-', path('out'), path()]);
  await new Promise((resolve) => child.stdin.write(text(20_000, 100).join(''), resolve));
  const spilling = openIn(path(), child.pid).length;
  child.kill('SIGKILL');
  await once(child, 'close');
  expect([spilling, readdirSync(path())]).toEqual([canSeeDescriptors ? 1 : 0, []]);
});

test.each(['-', '/dev/stdout'])(
  'gives one error if the reader of %s closes the pipe early',
  (output) => {
    writeFileSync(path('data'), text(20_000, 100).join(''));
    const { stdout, stderr } = shell(`sort_file data ${output} | head -n 1`);
    expect([stdout, readdirSync(path())]).toEqual([text(1, 100)[0], ['data']]);
    expect(stderr).toMatch(/^failed: .*EPIPE.*\n$/);
  },
);

test('appends to /dev/stdout when that is a file', () => {
  shell('echo first > log; printf "b\\na" | sort_file - /dev/stdout >> log');
  expect(readFileSync(path('log'), 'utf8')).toBe('first\na\nb\n');
});
