import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import { seededRandom } from '../src/random.js';
import { launch, programPath, scratchFolder } from './launch.js';

const { folder, save } = scratchFolder();

type Contents = string | Uint8Array;
const diff = (before: Contents, after: Contents, ...options: string[]) =>
  launch('diff', [save('old', before), save('new', after), 'id', ...options]);

test.each([
  ['CSV', (rows: object[]) => stringify(rows, { header: true })],
  ['gzipped NDJSON', (rows: object[]) => gzipSync(rows.map((r) => JSON.stringify(r)).join('\n'))],
])('two %s exports that are larger than memory are compared as two maps are', (_, encode) => {
  const random = seededRandom(5);
  const ids = Array.from({ length: 20_000 }, (_, n) => String((n * 7919) % 20_000));
  const note = () => `${random() < 0.02 ? 'odd' : 'usual'}, "é"\n${'x'.repeat(40)}`;
  const [before, after] = [ids, [...ids].reverse()].map(
    (order) => new Map(order.filter(() => random() < 0.98).map((id) => [id, { id, note: note() }])),
  );
  const expected = ids.sort().flatMap((id) => {
    const [was, now] = [before, after].map((rows) => JSON.stringify(rows.get(id)));
    if (was === now) return [];
    return was && now ? [`< ${was}`, `> ${now}`] : was ? [`- ${was}`] : [`+ ${now}`];
  });
  const count = (mark: string) => expected.filter((line) => line.startsWith(mark)).length;

  expect(
    diff(encode([...before.values()]), encode([...after.values()]), '--memory', '1'),
  ).toMatchObject({
    status: 0,
    lines: expected,
    stderr: `${count('+')} added, ${count('-')} removed, ${count('<')} changed\n`,
  });
});

const CSV = 'id,name\n1,"a,\nb"\n2,é\n';

test.each([
  ['a mark, CRLF and no last ending', CSV, '\ufeffid,name\r\n1,"a,\r\nb"\r\n2,é'],
  ['blank lines and empty rows', CSV, `\n\n${CSV},\n\n`],
  ['the order of columns, and quotes', CSV, 'name,"id"\n"é","2"\n"a,\nb",1\n'],
  ['semicolons', CSV, 'id;name\n1;"a,\nb"\n2;é\n'],
  ['tabs, in UTF-16', CSV, Buffer.from('\ufeffid\tname\n1\t"a,\nb"\n2\té\n', 'utf16le')],
  ['CSV against NDJSON', CSV, '{"id":"2","name":"é"}\n{"id":"1","name":"a,\\nb"}'],
  [
    'the spelling of JSON',
    '{"id":1,"a":{"x":1,"y":"é"}}',
    '\n { "a":{"y":"\\u00e9","x":1.0}, "id":1 }',
  ],
  ['a header alone, against nothing', 'id,name\n', ''],
])('no difference is made by %s', (_, before, after) => {
  const stderr = '0 added, 0 removed, 0 changed\n';
  expect(diff(before, after)).toMatchObject({ status: 0, stdout: '', stderr });
});

test.each([
  ['the first of two columns of one name', 'id,tag,tag\n1,a,c', 'id,tag,tag\n1,b,c'],
  ['a column called __proto__', 'id,__proto__\n1,a', 'id,__proto__\n1,b'],
  ['a new column', 'id\n1', 'id,name\n1,'],
  [
    'the last digit of a long number',
    '{"id":1,"t":1741944413000000001}',
    '{"id":1,"t":1741944413000000002}',
  ],
  [
    'quotes round a long number',
    '{"id":1,"t":1741944413000000001}',
    '{"id":1,"t":"1741944413000000001"}',
  ],
  ['quotes round the key', '{"id":1}', '{"id":"1"}'],
  ['a null for an absent field', '{"id":1}', '{"id":1,"a":null}'],
])('a row is changed by %s', (_, before, after) => {
  expect(diff(before, after).stderr).toBe('0 added, 0 removed, 1 changed\n');
});

test('keys that a double would confuse are told apart', () => {
  const [before, after] = ['{"id":9007199254740992}', '{"id":9007199254740993}'];
  expect(diff(before, after).lines).toEqual([`- ${before}`, `+ ${after}`]);
  expect(diff('id\n007', 'id\n7').lines).toEqual(['- {"id":"007"}', '+ {"id":"7"}']);
});

test.each([
  ['a repeated key', 'id\n1\n2\n1', /new has several rows whose 'id' is "1"/],
  ['no such column', 'ID,name\n', /new: its header must name 'id' once, but is \["ID","name"\]/],
  ['two such columns', 'id,id\n1,2', /new: its header must name 'id' once/],
  ['no such field', '\n{"id":1}\n{}', /new: line 3 has no field 'id'/],
  ['a short row', '\nid,name\n1,a\n2\n', /new: .*line 4/],
  ['an unclosed quote', 'id,name\n1,"a\n', /new: Quote Not Closed/],
  ['a torn gzip file', gzipSync(CSV).subarray(0, -4), /new: .*gzip/],
  ['windows-1252', Buffer.from(CSV, 'latin1'), /new: .*line 4.*--encoding/],
])('%s is an error that names the file', (_, after, message) => {
  expect(diff(CSV, after)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('it reads another encoding, and standard input', () => {
  const latin = Buffer.from(CSV, 'latin1');
  const args = [save('old', latin), '-', 'id', '--encoding', 'windows-1252'];
  const { lines } = launch('diff', args, {}, gzipSync(latin.subarray(0, -4)));
  expect(lines).toEqual(['- {"id":"2","name":"é"}']);
});

test('a missing file or argument is named', () => {
  const path = save('old', CSV);
  expect(launch('diff', [path, `${folder}/typo`, 'id']).stderr).toMatch(/typo: no such file/);
  expect(launch('diff', [path, path]).stderr).toMatch(/^Name two files.*\nUsage/);
  expect(launch('diff', ['-', '-', 'id']).stderr).toMatch(/^Name - only once/);
});

test('on a terminal it draws a bar, and clears it before the totals', () => {
  const terminal = 'data:text/javascript,process.stderr.isTTY = true';
  const args = [
    '-c',
    '"$0" "$@" > out',
    process.execPath,
    '--import',
    terminal,
    programPath('diff'),
  ];
  const { stderr } = spawnSync('sh', args, { cwd: folder, encoding: 'utf8' });
  expect(stderr).toMatch(/\rReading █{24} 100%.*\rComparing █{24} 100% {2}8 rows/s);
  expect(stderr.split('\r').at(-1)).toBe('\x1b[K1 added, 1 removed, 1 changed\n');
});

test('with no arguments it compares the samples', () => {
  const starts = launch('diff').lines.map((line) => line.split(',')[0]);
  const keys = ['< B-200', '> B-200', '- H-110', '+ N-450'];
  expect(starts).toEqual(keys.map((key) => key.replace(/ (.*)/, ' {"sku":"$1"')));
});
