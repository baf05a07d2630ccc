import { createReadStream, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createGunzip, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readLines } from 'heapwise/node';
import { collect, tracked } from '../../streams/test/async-sources.js';
import { useFolder } from '../../streams/test/folder.js';
import { check, expectError, range } from '../../order/test/model.js';
import { chunked, utf16be, utf16le, utf8 } from './bytes.js';
import { expectNothingLeft, openIn } from './descriptors.js';

const path = useFolder(expectNothingLeft);

function saved(bytes) {
  writeFileSync(path('data.txt'), bytes);
  return path('data.txt');
}

test.each([
  ['', []],
  ['\n', ['']],
  ['a', ['a']],
  ['\0', ['\0']],
  ['a\n\nb', ['a', '', 'b']],
  ['a\r\nb\rc\n\r€\r\r\n', ['a', 'b', 'c', '', '€', '']],
  ['\ufeff', []],
  ['\ufeff\ufeffa\u2028\ufffd\n\ufeff', ['\ufeffa\u2028\ufffd', '\ufeff']],
])('splits %j, however it is cut into chunks', async (text, lines) => {
  expect(await collect(readLines(pathToFileURL(saved(text))))).toEqual(lines);
  for (const size of [1, 2, 3])
    expect(await collect(readLines(chunked(utf8(text), size)))).toEqual(lines);
});

test.each([
  ['UTF-8', utf8, {}],
  ['UTF-8 with a mark', (text) => utf8(`\ufeff${text}`), { encoding: 'windows-1252' }],
  ['UTF-16LE with a mark', (text) => utf16le(`\ufeff${text}`), {}],
  ['UTF-16BE with a mark', (text) => utf16be(`\ufeff${text}`), { encoding: 'utf-8' }],
  ['UTF-16BE by name', (text) => utf16be(text), { encoding: 'utf-16be' }],
])('reads %s with every line ending', (_, encode, options) => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom('a', ' ', 'é', '€', '😀', '\u0a0d') }), {
    maxLength: 80,
    size: 'max',
  });
  const property = fc.asyncProperty(
    lines,
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.integer({ min: 1, max: 9 }),
    async (list, eol, size) => {
      expect(
        await collect(
          readLines(chunked(encode(list.map((line) => line + eol).join('')), size), options),
        ),
      ).toEqual(list);
    },
  );
  return check(property, 15);
});

test.each([
  ['windows-1252', [0x80, 0x93, 0xe9], '€“é'],
  ['shift_jis', [0x93, 0xfa, 0x96, 0x7b], '日本'],
  ['koi8-r', [0xc4, 0xc1], 'да'],
])('reads %s by name, and refuses it unnamed', async (encoding, bytes, text) => {
  const file = saved(Buffer.from([0x61, 10, ...bytes, 10]));
  expect(await collect(readLines(file, { encoding }))).toEqual(['a', text]);
  await expect(collect(readLines(file))).rejects.toThrow(
    /data\.txt: line 2 is not valid utf-8.*encoding option/,
  );
});

test('names the line of a bad byte wherever it falls, after yielding those before', async () => {
  const good = utf8('€é\r\n'.repeat(40_000));
  for (const [input, count] of [
    [createReadStream(saved(Buffer.concat([good, Buffer.from([0xff]), good]))), 40_000],
    ...[1, 2, 3, 5, 64].map((size) => [
      chunked(Buffer.concat([good.subarray(0, 72), good.subarray(0, 70)]), size),
      10,
    ]),
    [chunked(good.subarray(0, 8), 4), 1],
    [chunked(utf16le('\ufeffa\nb\n\ud800c\n'), 64), 2],
  ]) {
    let seen = 0;
    const reading = (async () => {
      for await (const batch of readLines(input).batches()) seen += batch.length;
    })();
    await expect(reading).rejects.toThrow(
      `${input.path ?? 'the input'}: line ${count + 1} is not valid`,
    );
    expect(seen).toBe(count);
    if (input.path && !input.closed) await new Promise((resolve) => input.on('close', resolve));
  }
});

test.each([
  [utf16le('one\ntwo\n'), "encoding: 'utf-16le'"],
  [utf16be('\nlong'.repeat(200)), "encoding: 'utf-16be'"],
  [Buffer.from([0xff, 0xfe, 0, 0, 10, 0, 0, 0]), 'UTF-32'],
  [Buffer.from([0, 0, 0xfe, 0xff, 0, 0, 0, 10]), 'UTF-32'],
])('recognises wide text that it was not told of, case %#', async (bytes, message) => {
  await expect(collect(readLines(saved(bytes)))).rejects.toThrow(message);
  await expect(collect(readLines(chunked(bytes, 1)))).rejects.toThrow(message);
});

test.each([
  ['zip', Buffer.from('504b03040a000000', 'hex'), 'Unpack it first.'],
  ['xz', Buffer.from('fd377a585a000004', 'hex'), 'Unpack it first.'],
  ['zstd', Buffer.from('28b52ffd04582100', 'hex'), 'Unpack it first.'],
])('recognises %s, even under an encoding that takes any byte', async (format, bytes, cure) => {
  for (const options of [{}, { encoding: 'windows-1252' }]) {
    await expect(collect(readLines(saved(bytes), options))).rejects.toThrow(
      `data.txt: it is compressed with ${format}.`,
    );
    await expect(collect(readLines(chunked(bytes, 1), options))).rejects.toThrow(cure);
  }
});

test('reads gzip through createGunzip, and UTF-16 that starts as gzip does', async () => {
  expect(await collect(readLines(createGunzip().end(gzipSync('a\nb'))))).toEqual(['a', 'b']);
  const file = saved(utf16le('\u8b1f\n'));
  expect(await collect(readLines(file, { encoding: 'utf-16' }))).toEqual(['\u8b1f']);
  saved(utf16le('\u8b1f\uff08'));
  expect(await collect(readLines(file, { encoding: 'utf-16' }))).toEqual(['\u8b1f\uff08']);
});

test('suggests no other encoding where a mark would override it', async () => {
  const file = saved(Buffer.concat([utf8('\ufeffa\n'), Buffer.from([0xe9, 10])]));
  await expect(collect(readLines(file, { encoding: 'windows-1252' }))).rejects.toThrow(
    'line 2 is not valid utf-8. Its byte-order mark overrides the encoding option',
  );
});

describe('a stream of strings', () => {
  test('gives the same lines however it is cut, even inside a character', async () => {
    const text = '\ufeff\ufeffa😀\r\n\0b\0\r\nc';
    for (const chunks of [[text], ['', ...text.split('')]]) {
      expect(await collect(readLines(Readable.from(chunks)))).toEqual(['\ufeffa😀', '\0b\0', 'c']);
    }
    const lines = range(30_000).map(String);
    expect(await collect(readLines(tracked([lines.join('\n')])))).toEqual(lines);
  });

  test('may hold bytes too', async () => {
    const chunks = [utf8('é'), 'a\n', utf8('b\n'), 'c', new Uint8Array([0x64])];
    expect(await collect(readLines(tracked(chunks)))).toEqual(['éa', 'b', 'cd']);
    await expect(collect(readLines(tracked([Buffer.from([0xc3]), 'a'])))).rejects.toThrow(
      'line 1 is not valid utf-8',
    );
  });

  test.each([
    ['utf-8', 'windows-1252', 'utf8'],
    ['UTF8', 'utf-16le', 'UTF-8'],
    ['latin1', 'shift_jis', 'latin1'],
    ['binary', 'utf-8', 'latin1'],
    ['ucs-2', 'utf-16be', 'utf16le'],
  ])('that decodes %s is refused as %s, and read as %s', async (decodes, wrong, right) => {
    const stream = new PassThrough({ encoding: decodes }).end('é\n', decodes);
    expect(() => readLines(stream, { encoding: wrong })).toThrow(
      `a stream that decodes ${decodes}`,
    );
    expect(await collect(readLines(stream, { encoding: right }))).toEqual(['é']);
  });

  test.each(['utf-8', 'UTF8'])(
    'from a file opened as %s is refused as another',
    async (decodes) => {
      const stream = createReadStream(saved('é'), decodes);
      expect(() => readLines(stream, { encoding: 'windows-1252' })).toThrow(TypeError);
      await new Promise((resolve) => stream.close(resolve));
    },
  );

  test('is refused if it has decoded the wrong encoding, or dropped the line endings', async () => {
    const stream = () => new PassThrough({ encoding: 'utf8' }).end('é\n');
    expect(await collect(readLines(stream(), { encoding: 'utf8' }))).toEqual(['é']);
    expect(() => readLines(stream(), { encoding: 'koi8-r' })).toThrow('Open it with no encoding');
    expect(() => readLines(createInterface(stream()))).toThrow('Pass readLines its input');
  });
});

test('reads a web stream that has only getReader', async () => {
  const web = new Blob(['a\nb']).stream();
  expect(await collect(readLines({ getReader: () => web.getReader() }))).toEqual(['a', 'b']);
});

test('leaves a stream whole, and its errors caught, after a bad option', async () => {
  const stream = new PassThrough().end('a\n');
  expect(() => readLines(stream, { lossy: 1 })).toThrow('lossy');
  expect(await collect(readLines(stream))).toEqual(['a']);

  const missing = createReadStream(path('missing'));
  expect(() => readLines(missing, { encoding: 'ansi' })).toThrow(RangeError);
  await new Promise((resolve) => missing.on('close', resolve));
});

test('with keepCR, only LF ends a line', async () => {
  for (const size of [1, 2, 64]) {
    const lines = readLines(chunked(utf8('a\rb\r\n\r\n\nc\r'), size), { keepCR: true });
    expect(await collect(lines)).toEqual(['a\rb\r', '\r', '', 'c\r']);
  }
});

test('takes a line of maxLineLength, and refuses a longer one, even if it never ends', async () => {
  const options = { maxLineLength: 3 };
  expect(await collect(readLines(saved('abc\r\nabc'), options))).toEqual(['abc', 'abc']);
  await expect(collect(readLines(saved('abc\nabcd\n'), options))).rejects.toThrow(
    /line 2 is over 3 .*maxLineLength/,
  );
  const endless = new Readable({ read: () => endless.push('x'.repeat(999)) });
  await expect(collect(readLines(endless, { maxLineLength: 1e5 }))).rejects.toThrow(RangeError);
  expect(endless.destroyed).toBe(true);
});

test('gives a short first line without waiting for more', async () => {
  const input = new PassThrough();
  input.write('hi\n');
  for await (const line of readLines(input)) if (line === 'hi') break;
  expect(input.destroyed).toBe(true);
});

test('an abort rejects a stalled read with its reason, and closes the input', async () => {
  const [input, controller] = [new PassThrough(), new AbortController()];
  const reading = collect(readLines(input, { signal: controller.signal }));
  controller.abort('enough');
  await expect(reading).rejects.toBe('enough');
  expect(input.destroyed).toBe(true);
});

test('an abort rejects the next read of a file, even if lines are at hand', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const lines = readLines(saved('a\nb\n'), { signal })[Symbol.asyncIterator]();
  await lines.next();
  controller.abort('enough');
  await expect(lines.next()).rejects.toBe('enough');
  await expect(collect(readLines(path('missing'), { signal }))).rejects.toBe('enough');
  while (openIn(path()).length > 0) await setTimeout(5);
});

test('opens nothing until it is read, closes on break, and is read once', async () => {
  const lines = readLines(path('data.txt'));
  saved('a\nb\n');
  for await (const line of lines) if (line === 'a') break;
  await expect(collect(lines)).rejects.toThrow('only once');
});

test.each([
  ['missing', 'ENOENT', 'there is no such file (ENOENT). Check the path.'],
  ['', 'EISDIR', 'it names a folder (EISDIR). Name a file in it.'],
  ['data.txt/more', 'ENOTDIR', 'its path treats a file as a folder'],
  ['nul\0', 'ERR_INVALID_ARG_VALUE', "The argument 'path' must be"],
])('names the path %j, which cannot be read, and keeps the code', async (name, code, reason) => {
  saved('');
  await expect(collect(readLines(path(name)))).rejects.toMatchObject({
    code,
    cause: { code },
    message: expect.stringContaining(`Cannot read ${path(name)}: ${reason}`),
  });
});

test('refuses bad arguments', async () => {
  expectError(
    () => readLines('f', { encoding: 'ansi' }),
    RangeError,
    /no encoding 'ansi'.*TextDecoder label/,
  );
  expectError(() => readLines('f', { maxLineLength: 0 }), RangeError, 'maxLineLength');
  expectError(() => readLines('f', { signal: {} }), TypeError, 'Pass controller.signal');
  expectError(() => readLines('f', 'utf8'), TypeError, 'encoding, maxLineLength');
  expectError(() => readLines(''), TypeError, "a path or a stream of bytes, but got ''");
  expectError(() => readLines(new URL('data:,a')), TypeError, /file: URL.*pass a stream/);
  expectError(() => readLines(undefined), TypeError, 'a path or a stream of bytes');
  expectError(() => readLines(utf8('a')), TypeError, 'a path or a stream of bytes');
  await expect(collect(readLines(Readable.from([5])))).rejects.toThrow(
    'chunks of bytes or text, but got 5',
  );
});
