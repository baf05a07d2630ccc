import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { paged } from 'heapwise';
import { readLines } from 'heapwise/node';
import { seededRandom } from '../src/random.js';
import { sortNdjson, type Options } from '../src/sort-ndjson/sort-ndjson.js';
import { collect, launch, programPath, scratchFolder } from './launch.js';

const { folder, save } = scratchFolder();

function sort(lines: string[], field: string, options?: Options): Promise<string[]> {
  const path = save('input.ndjson', lines.join('\n'));
  const input = { name: 'input', lines: readLines(path), fractionRead: () => 0.5 };
  return collect(paged(sortNdjson(input, field, options)));
}

test('a file larger than memory, sorted in place, equals a stable sort', () => {
  const random = seededRandom(3);
  const records = Array.from({ length: 40_000 }, (_, id) => ({
    id,
    user: { age: Math.floor(random() * 100) },
    note: 'é'.repeat(40),
  }));
  const text = () => records.map((record) => `${JSON.stringify(record)}\n`).join('');
  const path = save('big.ndjson', text());
  const result = launch('sort-ndjson', [path, 'user.age', '--memory', '1', '--output', path]);
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: '' });
  records.sort((a, b) => a.user.age - b.user.age);
  expect(readFileSync(path, 'utf8')).toBe(text());
});

test('lines come out as they went in, blank ones aside, and ties keep their order', async () => {
  const [a, b, c] = ['{ "k": "a" }', '{"k":"b","n":1.0}', '{"n":2,"k":"b"}'];
  expect(await sort([b, '', a, ' ', c], 'k', { reverse: true })).toEqual([b, c, a]);
});

test('files that were joined with their byte-order marks are read as one', async () => {
  expect(await sort(['\ufeff{"k":2}', '\ufeff{"k":1}'], 'k')).toEqual(['{"k":1}', '{"k":2}']);
});

test('integers too long for a double are ordered exactly', async () => {
  const numbers = ['1.5', '1741944413000000001', '1741944413000000002', '1e30'];
  const lines = numbers.map((number) => `{"note":"\\"7","k":${number}}`);
  expect(await sort([...lines].reverse(), 'k')).toEqual(lines);
});

test.each([
  ['{"k":', 'line 3 is not JSON'],
  ['{"K":1}', "line 3 has no field 'k'"],
  ['null', "line 3 has no field 'k'"],
  ['{"k":[]}', "line 3 has [] for 'k'"],
  ['{"k":"2"}', "line 3 has a string for 'k', but the lines above have numbers"],
])('the line %s is refused by its number', async (line, message) => {
  await expect(sort(['{"k":1}', '', line], 'k')).rejects.toThrow(`Cannot read input: ${message}`);
});

test('a failure prints one line, and leaves the output file as it was', () => {
  const text = '{"k":2}\n{"k":1}\n{}\n';
  const path = save('bad.ndjson', text);
  expect(launch('sort-ndjson', [path, 'k', '--output', path])).toMatchObject({
    status: 1,
    stderr: `Cannot read ${path}: line 3 has no field 'k': {}\n`,
  });
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test('it reads a file or standard input, plain or gzipped', () => {
  const text = '{"k":2}\n{"k":1}\n';
  for (const bytes of [text, gzipSync(text)]) {
    expect(launch('sort-ndjson', [save('in', bytes), 'k']).lines).toEqual(['{"k":1}', '{"k":2}']);
    expect(launch('sort-ndjson', ['-', 'k'], {}, bytes).lines).toEqual(['{"k":1}', '{"k":2}']);
  }
});

test('a gzipped file that is sorted in place stays gzipped', () => {
  const path = save('events.gz', gzipSync('{"k":2}\n{"k":1}\n'));
  expect(launch('sort-ndjson', [path, 'k', '--output', path]).status).toBe(0);
  expect(gunzipSync(readFileSync(path)).toString()).toBe('{"k":1}\n{"k":2}\n');
});

test('Ctrl-C leaves the output file as it was, and no draft', async () => {
  const output = save('kept.ndjson', 'old');
  const files = readdirSync(folder);
  const args = [programPath('sort-ndjson'), '-', 'k', '--output', output];
  const child = spawn(process.execPath, args, { timeout: 30_000, killSignal: 'SIGKILL' });
  // This is more than a pipe holds, so the program is reading by the time that it has gone.
  child.stdin.write('{"k":1}\n'.repeat(200_000), () => child.kill('SIGINT'));
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect([readFileSync(output, 'utf8'), readdirSync(folder)]).toEqual(['old', files]);
});

test.each([
  [1, 2],
  ['a', 'b'],
])('nulls come after %j and %j, in either direction', async (x, y) => {
  const [low, high, none, other] = [x, y, null, null].map((k, id) => JSON.stringify({ k, id }));
  expect(await sort([none, high, other, low], 'k')).toEqual([low, high, none, other]);
  const reversed = await sort([none, low, other, high], 'k', { reverse: true });
  expect(reversed).toEqual([high, low, none, other]);
});

test('an output that cannot be written is named', () => {
  const path = save('good.ndjson', '{"k":1}');
  const output = `${path}.folder/sorted`;
  const { stderr } = launch('sort-ndjson', [path, 'k', '--output', output]);
  expect(stderr).toContain(`Cannot write ${output}: its folder does not exist`);
});

test.each([
  [['9', '10'], 1],
  [['2025-03-14T09:00:00+02:00', '2025-03-14T08:00:00+00:00'], 1],
  [['2025-03-14T09:00:00Z', '2025-03-14T08:00:00Z'], 0],
  [['09', '10'], 0],
  [['9', '10', 'J'], 0],
])('sorting the strings %j gives %d warnings', async (values, warnings) => {
  const warn = jest.spyOn(console, 'error').mockReturnValue();
  try {
    const lines = values.map((k) => JSON.stringify({ k }));
    expect(await sort(lines, 'k')).toEqual([...lines].sort());
    expect(warn).toHaveBeenCalledTimes(warnings);
  } finally {
    warn.mockRestore();
  }
});

test('on a terminal it draws a bar, and clears it at the end', async () => {
  const { isTTY } = process.stderr;
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  process.stderr.isTTY = true;
  try {
    await sort(['{"k":2}', '{"k":1}'], 'k');
    const drawn = write.mock.calls.map(([text]) => text).join('');
    expect(drawn).toMatch(/Reading █{12}░{12} +50%.*\rWriting █{24} 100%/);
    expect(write).toHaveBeenLastCalledWith('\r\x1b[K');
  } finally {
    process.stderr.isTTY = isTTY;
    write.mockRestore();
  }
});

test('with no arguments it sorts made-up orders', () => {
  const records = launch('sort-ndjson').lines.filter((line) => line.startsWith('{'));
  const cents = records.map((line) => JSON.parse(line).cents);
  expect(cents).toHaveLength(6);
  expect(cents).toEqual([...cents].sort((a, b) => a - b));
});
