import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { utimesSync } from 'node:fs';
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

/** Merges a file for each of `inOrder`, named last first, and expects them back in order. */
function expectOrder(inOrder: string[], args: string[] = [], TZ = 'UTC') {
  const paths = inOrder.map((text, i) => save(String(i), text)).reverse();
  const { lines, stderr } = launch('merge-logs', [...paths, ...args], { TZ });
  expect(lines.map((line) => line.slice(4))).toEqual(inOrder.join('\n').split('\n'));
  return stderr;
}

test('a number or a word after a time is no zone', () => {
  const texts = ['-12 degrees', '+5 points', '-1234 EUR', 'GET /', 'POST /', 'INFO x'];
  expect(expectOrder(texts.map((text, i) => `2025-03-14 10:00:0${i} ${text}`))).toBe('');
});

test("PostgreSQL's offset in hours counts, and elsewhere gets a warning", () => {
  const times = [
    '10:00:00 +03 [71] LOG:  x',
    '07:00:01Z x',
    '17:00:02.5 +10 me@db ERROR:  x',
    '04:00:03 -03,"me","db",71',
    '07:00:04Z x',
  ];
  expect(expectOrder(times.map((time) => `2025-03-14 ${time}`))).toBe('');
  expect(expectOrder([at(1), '2025-03-14 10:00:00 +03 x'])).toContain('an unclear zone (+03)');
});

test('a zone counts by its name, and an unclear name gets a warning', () => {
  const times = ['10:00:00 CET', '09:00:01Z', '01:00:02 PST', '11:00:03 GMT+2', '14:30:04 +05:30'];
  expect(expectOrder(times.map((time) => `2025-03-14 ${time} x`))).toBe('');
  const unclear = ['2025-03-14 14:30:00 IST x', at(1)];
  expect(expectOrder(unclear, [], 'Asia/Kolkata')).toContain('an unclear zone (IST)');
});

test("syslog and Apache's logs are merged, with a warning of the year they lack", () => {
  const inOrder = [
    'Mar  4 09:26:50 host cron[1]: x',
    '192.0.2.1 - ann [04/Mar/2021:10:26:51 +0100] "GET / HTTP/1.1" 200 5',
    '[Thu Mar 04 09:26:52.120 2021] [core:error] x',
    'Mar  4 09:26:52.5 host x',
    'example.com:80 192.0.2.1 - - [04/Mar/2021:09:26:53 +0000] "GET /"',
  ];
  expect(expectOrder(inOrder, ['--year', '2021'])).toContain('no year, and start in 2021');
});

test('a time with no year follows the entry above it, into a new year too', () => {
  expectOrder([
    '2020-12-31 23:59:58 x\nDec 31 23:59:59 x\nJan  1 00:00:00 x',
    '2021-01-01 00:00:01 x',
  ]);
  expect(expectOrder(['Dec 31 23:59:59 x\nJan  1 00:00:00 x'])).toBe('');
});

test('a file with no year starts in the twelve months up to its last change', () => {
  const path = save('s', 'Dec 31 09:00:00 x');
  utimesSync(path, new Date(2021, 0, 5), new Date(2021, 0, 5));
  const dated = save('d', '2020-12-30 09:00:00\n2021-01-01 09:00:00');
  expect(launch('merge-logs', [path, dated]).lines.map((line) => line[0])).toEqual(['d', 's', 'd']);
});

test('- is standard input, plain or gzipped', () => {
  for (const input of [at(1), gzipSync(at(1))]) {
    const { lines } = launch('merge-logs', [save('a', at(2)), '-'], {}, input);
    expect(lines).toEqual([`- | ${at(1)}`, `a | ${at(2)}`]);
  }
  expect(launch('merge-logs', ['-', '-']).stderr).toContain('only once');
});

test('a failure does not wait for standard input to end', async () => {
  const child = spawn(process.execPath, [programPath('merge-logs'), '-', join(folder, 'missing')]);
  expect(await once(child, 'exit')).toEqual([1, null]);
});

test('a stray byte is read with --lossy, as its error advises', () => {
  const path = save('a', Buffer.concat([Buffer.from(`${at(1)} café `), Buffer.from([0xff])]));
  expect(launch('merge-logs', [path]).stderr).toContain('pass --lossy');
  expect(launch('merge-logs', [path, '--lossy']).lines).toEqual([`a | ${at(1)} café \ufffd`]);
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
  ['has no timestamps', 'started\n', /bad: no line .* starts with a time/],
  ['has an ambiguous date', `${at(1)}\n03/04/2025 09:00:00 x`, /bad: line 2 starts '03\/04/],
  ['has an impossible date', '2025-02-30T09:00:00Z x', /bad: line 1 starts/],
  ['has a date in words', `${at(1)}\nMar 14, 2025 9:00:00 AM x`, /bad: line 2 starts 'Mar/],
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
