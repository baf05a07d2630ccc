// Each test meets an error, does what its message says, and gets the right result. The cures that
// need a process with limits of its own are in packages/interop.
import {
  createReadStream,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import fs from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip, gunzipSync, gzipSync } from 'node:zlib';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { collect } from '../../streams/test/async-sources.js';
import { useFolder } from '../../streams/test/folder.js';

const path = useFolder();
const read = async (input, options?) => collect(readLines(input, options));
const contents = (name) => readFileSync(path(name), 'utf8');

function saved(bytes) {
  writeFileSync(path('in'), bytes, 'latin1');
  return path('in');
}

afterEach(() => jest.restoreAllMocks());

describe('reading', () => {
  test.each([
    ['caf\xc3\xa9 \xff\n', '{ lossy: true }', { lossy: true }, 'café \ufffd'],
    ['\xef\xbb\xbfcaf\xc3\xa9 \xff', '{ lossy: true }', { lossy: true }, 'café \ufffd'],
    ['caf\xe9 \x80\n', "{ encoding: 'windows-1252' }", { encoding: 'windows-1252' }, 'café €'],
    ['a\0\n\0', "{ encoding: 'utf-16le' }", { encoding: 'utf-16le' }, 'a'],
    ['a\0b\0', "if not, { encoding: 'utf-8' }", { encoding: 'utf-8' }, 'a\0b\0'],
  ])('%j with %s', async (bytes, cure, options, line) => {
    await expect(read(saved(bytes))).rejects.toThrow(cure);
    expect(await read(path('in'), options)).toEqual([line]);
  });

  test('a long line with a higher maxLineLength', async () => {
    await expect(read(saved('abc'), { maxLineLength: 2 })).rejects.toThrow('raise maxLineLength');
    expect(await read(path('in'), { maxLineLength: 3 })).toEqual(['abc']);
  });

  test('gzip that was packed twice, unpacked first', async () => {
    await expect(read(saved(gzipSync(gzipSync('a'))))).rejects.toThrow(/twice. Unpack it first/);
    expect(await read(createReadStream(path('in')).pipe(createGunzip()))).toEqual(['a']);
    expect(await read(saved(gunzipSync(readFileSync(path('in')))))).toEqual(['a']);
  });

  test('a buffer through Readable.from', async () => {
    await expect(read(Buffer.from('a\nb'))).rejects.toThrow('use Readable.from()');
    expect(await read(Readable.from(Buffer.from('a\nb')))).toEqual(['a', 'b']);
  });

  test('a URL that is no file, as a stream', async () => {
    const url = new URL('data:,a%0Ab');
    await expect(read(url)).rejects.toThrow('pass a stream');
    expect(await read((await fetch(url)).body)).toEqual(['a', 'b']);
  });

  test("a readline interface's input", async () => {
    const lines = createInterface(new PassThrough().end('a\nb'));
    expect(() => readLines(lines)).toThrow('Pass readLines its input');
    expect(await read(lines.input)).toEqual(['a', 'b']);
  });

  test('a stream opened with no encoding', async () => {
    const options = { encoding: 'windows-1252' };
    const decoding = createReadStream(saved('\xe9'), 'utf8');
    await expect(read(decoding, options)).rejects.toThrow('Open it with no encoding');
    decoding.destroy();
    expect(await read(createReadStream(path('in')), options)).toEqual(['é']);
  });

  test.each(['utf8', 'latin1'])('gzip from a stream that no longer decodes %s', async (decodes) => {
    const decoding = createReadStream(saved(gzipSync('a')), decodes);
    await expect(read(decoding, { lossy: true })).rejects.toThrow(/in: it is gzip.*no encoding/);
    expect(await read(createReadStream(path('in')))).toEqual(['a']);
  });
});

describe('writing', () => {
  test.each([
    [[{ a: 1 }], 'JSON.stringify', [[JSON.stringify({ a: 1 })]], '{"a":1}\n'],
    [['a\nb'], 'Split it', ['a\nb'.split('\n')], 'a\nb\n'],
    [['a\rb'], '{ keepCR: true }', [['a\rb'], { keepCR: true }], 'a\rb\n'],
  ])('%j after %s', async (lines, cure, curedArguments, text) => {
    await expect(writeLines(path('out'), lines)).rejects.toThrow(cure);
    await writeLines(path('out'), ...curedArguments);
    expect(contents('out')).toBe(text);
  });

  test('a file in a folder that is created first', async () => {
    await expect(writeLines(path('new/out'), ['a'])).rejects.toThrow('Create the folder first');
    mkdirSync(path('new'));
    await expect(writeLines(path('new'), ['a'])).rejects.toThrow('Name a file in it');
    await writeLines(path('new/out'), ['a']);
    expect(contents('new/out')).toBe('a\n');
  });

  test('through a link that no longer loops', async () => {
    symlinkSync('link', path('link'));
    await expect(writeLines(path('link'), ['a'])).rejects.toThrow('Point them at a file');
    rmSync(path('link'));
    symlinkSync('out', path('link'));
    await writeLines(path('link'), ['a']);
    expect(contents('out')).toBe('a\n');
  });

  test('a busy file, sorted in place by way of a copy', async () => {
    const sortTo = (output) => writeLines(output, externalSort(readLines(path('in'))));
    jest.spyOn(fs, 'rename').mockRejectedValueOnce({ code: 'EBUSY' });
    await expect(sortTo(saved('b\na\n'))).rejects.toThrow(/another file.*fs\.copyFile/);
    await sortTo(path('other'));
    await fs.copyFile(path('other'), path('in'));
    expect(contents('in')).toBe('a\nb\n');
  });

  test("a FileHandle's stream, awaited before it is ended", async () => {
    const file = await fs.open(path('out'), 'w');
    await expect(writeLines(file, ['a'])).rejects.toThrow('pass its createWriteStream()');
    await expect(writeLines(new PassThrough().end(), ['a'])).rejects.toThrow('Await writeLines');
    const stream = file.createWriteStream();
    await writeLines(stream, ['a']);
    await finished(stream.end());
    expect(contents('out')).toBe('a\n');
  });

  test('a web stream through Writable.fromWeb', async () => {
    let text = '';
    const web = new WritableStream({ write: (chunk) => void (text += chunk) });
    await writeLines(Writable.fromWeb(web), ['a']);
    expect(text).toBe('a\n');
  });
});
