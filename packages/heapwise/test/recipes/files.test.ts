import { createWriteStream, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip, gunzipSync, gzipSync } from 'node:zlib';
import { readLines } from 'heapwise/node';
import { range } from '../../../order/test/model.js';
import { useFolder } from '../../../streams/test/folder.js';
import { load } from './page.cjs';

const path = useFolder();
const read = (name: string) => readFileSync(path(name), 'utf8');

/** Saves the input, beside an output that a failure must leave alone. */
function prepare(input: string | Buffer): [string, string] {
  writeFileSync(path('in'), input);
  writeFileSync(path('out'), 'old');
  return [path('in'), path('out')];
}

function expectNoTrace() {
  expect([read('out'), readdirSync(path()).sort()]).toEqual(['old', ['in', 'out']]);
}

describe('the CSV sort', () => {
  const { sortCsv } = load('Sort a large CSV file with a header');
  const latin = Buffer.from('name,score\nJosé,2\nZoë,1\n', 'latin1');
  const tidy = 'score\n9\n10\n';

  test.each([
    ['a repeated column', 'tag,tag,score\na,b,2\nc,d,1\n', 'tag,tag,score\nc,d,1\na,b,2\n'],
    ['a column named by a number', 'score,2024\n2,a\n1,b\n', 'score,2024\n1,b\n2,a\n'],
    ['a column with no name', ',score,\na,2,\nb,1,\n', ',score,\nb,1,\na,2,\n'],
    ['a header alone', 'name,score', 'name,score\n'],
    ['empty cells and ties', 'n,score\na,\nb,1.0\nc, \nd,1\n', 'n,score\nb,1.0\nd,1\na,\nc, \n'],
    ['a point as a decimal point', 'score\n30\n1.200\n', 'score\n1.200\n30\n'],
    ['signs, exponents and padding', 'score\n1e3\n 30\n-2.5\n', 'score\n-2.5\n 30\n1e3\n'],
    [
      'quotes, commas and line breaks in a field',
      'n,score\n"a\r\n\nb",3\n"c\rd",2\n"""e"",",1\n',
      'n,score\n"""e"",",1\n"c\rd",2\n"a\r\n\nb",3\n',
    ],
    ['a mark, CRLF and no last ending', '\ufeffscore\r\n10\r\n9', tidy],
    ['mixed endings and blank lines', '\nscore\r10\n\r\n9\r', tidy],
    ['UTF-16', Buffer.from('\ufeffscore\r\n10\r\n9\r\n', 'utf16le'), tidy],
    ['gzip', gzipSync('score\n10\n9\n'), tidy],
  ])('takes %s', async (_, input, output) => {
    await sortCsv(...prepare(input), 'score');
    expect(read('out')).toBe(output);
  });

  test('reads windows-1252 when it is told to', async () => {
    await sortCsv(...prepare(latin), 'score', 'windows-1252');
    expect(read('out')).toBe('name,score\nZoë,1\nJosé,2\n');
  });

  test('sorts a long file in place', async () => {
    const csv = (scores: number[]) => `n,score\n${scores.map((n) => `"é\n${n}",${n}\n`).join('')}`;
    const [input] = prepare(csv(range(20_000).reverse()));
    await sortCsv(input, input, 'score');
    expect(read('in')).toBe(csv(range(20_000)));
  });

  test.each([
    ['windows-1252', latin, /line 2.*encoding/s],
    ['a separator in a number', 'name,score\na,30\nb,"1,200"\n', /1,200/],
    ['a unit after a number', 'score\n30\n12 kg\n', /12 kg/],
    ['semicolons', 'name;score\na;1\n', /No column score in: name;score/],
    ['an empty file', '', /No column score/],
    ['a short row', 'name,score\na,1\nb\n', /line 3/],
    ['an unclosed quote', 'name,score\na,1\n"b,2\n', /Quote Not Closed/],
  ])('refuses %s, and leaves the output alone', async (_, input, message) => {
    await expect(sortCsv(...prepare(input), 'score')).rejects.toThrow(message);
    expectNoTrace();
  });

  test('names an input or an output that is not there', async () => {
    const [input, output] = prepare(tidy);
    await expect(sortCsv(path('typo'), output, 'score')).rejects.toThrow(/typo/);
    await expect(sortCsv(input, path('typo/out'), 'score')).rejects.toThrow(/typo/);
    expectNoTrace();
  });
});

describe('the NDJSON sort', () => {
  const { sortEvents } = load('Sort gzipped NDJSON with blank lines');
  const untidy = '\ufeff{"time":10,"n":1.0}\r\n\r\n \t\n{ "time": 9 }\n{"time":10}';
  const sorted = '{ "time": 9 }\n{"time":10,"n":1.0}\n{"time":10}\n';
  const long = range(50_000)
    .map((n) => `{"time":${-n}}\n`)
    .join('');

  test.each([
    ['plain text', untidy, sorted],
    ['gzip', gzipSync(untidy), sorted],
    [
      'two gzip files end to end',
      Buffer.concat([gzipSync(untidy.slice(0, 9)), gzipSync(untidy.slice(9))]),
      sorted,
    ],
    ['nothing', gzipSync(''), ''],
  ])('reads %s, and writes gzip', async (_, bytes, text) => {
    const [input] = prepare(bytes);
    await sortEvents(input, path('out.gz'));
    expect(gunzipSync(readFileSync(path('out.gz'))).toString()).toBe(text);
  });

  test.each([
    ['a torn line', '{"time":1}\n\n{"time":', /in:3$/],
    ['null', '{"time":1}\n\nnull\n{"time":2}', /in:3$/],
    ['a missing time', '{"time":1}\n\n{}\n{"time":2}', /in:3$/],
    ['times in quotes', '\n{"time":"9"}\n{"time":"10"}', /in:2$/],
    ['a torn gzip file', gzipSync(long).subarray(0, -9), /in\b.*gzip/],
  ])('says where it met %s, and leaves the output alone', async (_, input, message) => {
    await expect(sortEvents(...prepare(input))).rejects.toThrow(message);
    expectNoTrace();
  });

  test('leaves the output alone when it is aborted, even after the last line was read', async () => {
    const [, output] = prepare('');
    for (const event of ['data', 'end']) {
      const stop = new AbortController();
      const input = new PassThrough().end(gzipSync(long));
      const sorting = sortEvents(input, output, stop.signal);
      input.once(event, () => stop.abort());
      await expect(sorting).rejects.toMatchObject({ name: 'AbortError' });
      expectNoTrace();
    }
  });

  test('is right to warn that a pipeline runs lines together', async () => {
    const [input, output] = prepare('a\nb\n');
    await pipeline(readLines(input), createGzip(), createWriteStream(output));
    expect(gunzipSync(readFileSync(output)).toString()).toBe('ab');
  });
});
