import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { mergeLogs, type Options } from '../src/merge-logs/merge-logs.js';
import { seededRandom } from '../src/random.js';
import { collect, launch, programPath, scratchFolder } from './launch.js';

const { folder, save } = scratchFolder();
const merge = (paths: string[], options?: Options) => collect(mergeLogs(paths, options));
const at = (second: number) => new Date(Date.UTC(2025, 2, 14, 9, 0, second)).toISOString();
const longLog = Array.from({ length: 20_000 }, (_, i) => `${at(i)} entry ${i}\n`).join('');

test.each([false, true])(
  'the result equals a stable sort of all entries (sort: %s)',
  async (sort) => {
    const random = seededRandom(7);
    const logs = ['a.log', 'b.log', 'c.old'].map((name) => {
      const seconds = Array.from({ length: 500 }, () => Math.floor(random() * 400));
      if (!sort) seconds.sort((a, b) => a - b);
      const entries = seconds.map((second, i) => {
        const trace = random() < 0.2 ? [`Error: ${i}`, '', `    at ${at(0)}`] : [];
        return { name, second, lines: [`${at(second)} entry ${i}`, ...trace] };
      });
      const text = entries.flatMap((entry) => entry.lines).join('\n');
      return { entries, path: save(name, name === 'c.old' ? gzipSync(text) : text) };
    });
    const expected = logs
      .flatMap((log) => log.entries)
      .sort((a, b) => a.second - b.second)
      .flatMap(({ name, lines }) => lines.map((line) => `${name} | ${line}`));
    const paths = logs.map((log) => log.path);
    expect(await merge(paths, { sort })).toEqual(expected);
  },
);

test('times are compared as instants, to the nanosecond', async () => {
  const inOrder = [
    '2025-03-14 18:00:00+09:00 x',
    '[2025/03/14 04:00:01 -0500] x',
    '2025-03-14 09:00:02,5 UTC x',
    '2025-03-14T09:00:02.500000001Z x',
    '2025-03-14 10:00:03+01 x',
  ];
  const merged = await merge(inOrder.map((line, i) => save(`${i}.log`, line)).reverse());
  expect(merged).toEqual(inOrder.map((line, i) => `${i}.log | ${line}`));
});

test('a time with no zone is local, with a warning when others have one', () => {
  const paths = [save('z', '2025-03-14T09:00:00Z'), save('l', '2025-03-14 12:00:00')];
  const [east, west] = ['Asia/Tokyo', 'America/Lima'].map((TZ) =>
    launch('merge-logs', paths, { TZ }),
  );
  expect(east?.lines.map((line) => line[0])).toEqual(['l', 'z']);
  expect(west?.lines.map((line) => line[0])).toEqual(['z', 'l']);
  expect(east?.stderr).toContain('read as Asia/Tokyo');
});

test('lines before the first timestamp go with the first entry, and an empty file adds none', async () => {
  const paths = [save('a', `banner\n${at(2)}\n`), save('b', at(1)), save('c', '')];
  expect(await merge(paths)).toEqual([`b | ${at(1)}`, 'a | banner', `a | ${at(2)}`]);
});

test('a timestamp counts behind a colour code, or the mark of a file that was appended', async () => {
  const red = `\x1b[31m${at(5)}\x1b[0m failed`;
  const paths = [save('a', `${at(1)}\n\ufeff${at(3)}\n${red}`), save('b', `${at(2)}\n${at(4)}`)];
  expect(await merge(paths)).toEqual([
    `a | ${at(1)}`,
    `b | ${at(2)}`,
    `a | ${at(3)}`,
    `b | ${at(4)}`,
    `a | ${red}`,
  ]);
});

test('blank lines at the end of a file are dropped', async () => {
  expect(await merge([save('a', `${at(1)}\n\n  \n`)])).toEqual([`a | ${at(1)}`]);
});

test('another encoding is read by its mark, or by name', async () => {
  const line = `${at(1)} café`;
  expect(await merge([save('a', Buffer.from(`\ufeff${line}\r\n`, 'utf16le'))])).toEqual([
    `a | ${line}`,
  ]);
  const legacy = save('a', Buffer.from(`${line}\n`, 'latin1'));
  await expect(merge([legacy])).rejects.toThrow('--encoding windows-1252');
  expect(await merge([legacy], { encoding: 'windows-1252' })).toEqual([`a | ${line}`]);
});

test.each([
  ['is out of order', `${at(2)}\ntrace\n${at(1)}\n`, /bad: line 3 is earlier .* --sort/],
  ['has no timestamps', 'Mar 14 09:00:00 started\n', /bad: no line .* starts with a time/],
  ['has an ambiguous date', `${at(1)}\n03/04/2025 09:00:00 x`, /bad: line 2 starts '03\/04/],
  ['has an impossible date', '2025-02-30T09:00:00Z x', /bad: line 1 starts/],
  ['has a 12-hour clock', '2025-03-14 01:00:00.250 PM x', /bad: line 1 starts/],
  ['is cut short', gzipSync(longLog).subarray(0, 5000), /bad: its gzip data is damaged/],
])('a file that %s is named, with the cause', async (_, contents, message) => {
  await expect(merge([save('good', at(0)), save('bad', contents)])).rejects.toThrow(message);
});

test('a missing file gets one line and no output', () => {
  const missing = join(folder, 'missing.log');
  expect(launch('merge-logs', [save('good', at(0)), missing])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `Cannot read ${missing}: no such file or directory.\n`,
  });
});

test('with no arguments it merges the samples', () => {
  const { lines, stderr } = launch('merge-logs');
  expect(stderr).toBe('');
  expect(new Set(lines.map((line) => line.split(' ')[0])).size).toBe(3);
  const clocks = lines.flatMap((line) => /(?<=\d\d):\d\d:\d\d/.exec(line) ?? []);
  expect(clocks).toEqual([...clocks].sort());
});

test('it stops quietly when its reader closes the pipe', async () => {
  const child = spawn(process.execPath, [programPath('merge-logs'), save('long', longLog)]);
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([collect(child.stderr), once(child, 'close')]);
  expect({ errors, status }).toEqual({ errors: [], status: 0 });
});
