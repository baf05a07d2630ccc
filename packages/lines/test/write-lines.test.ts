import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  createReadStream,
  createWriteStream,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { PassThrough, Writable } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { STALL, tracked } from '../../streams/test/async-sources.js';
import { useFolder } from '../../streams/test/folder.js';
import { range } from '../../order/test/model.js';
import { expectNothingLeft } from './descriptors.js';

const path = useFolder(expectNothingLeft);
const failure = new Error('failure');
const read = (name) => readFileSync(path(name), 'utf8');
const many = range(40_000).map((i) => `line ${i}`);

describe('to a file', () => {
  test('writes UTF-8, and ends every line', async () => {
    await writeLines(pathToFileURL(path('out')), tracked(['é', '']), { eol: '\r\n' });
    expect(read('out')).toBe('é\r\n\r\n');
    await writeLines(path('out'), many);
    expect(read('out')).toBe(many.join('\n') + '\n');
    await writeLines(path('out'), []);
    expect(read('out')).toBe('');
  });

  test.each([
    [failure, 'failure'],
    [5, 'line 40001 to be a string, but got 5'],
    ['a\nb', 'line 40001 to hold no line break'],
    ['a\r', 'line 40001 to hold no line break'],
  ])('leaves the old one whole after %p', async (last, message) => {
    writeFileSync(path('out'), 'precious');
    const source = tracked([...many, last, 'more']);
    await expect(writeLines(path('out'), source)).rejects.toThrow(message);
    expect([read('out'), source.closes]).toEqual(['precious', 1]);
  });

  test.each(['out', 'out.gz'])('leaves %s whole, and no draft, after an abort', async (name) => {
    writeFileSync(path(name), 'precious');
    const controller = new AbortController();
    function* source() {
      for (let i = 0; i < 600_000; i++) yield `line ${i}`;
      controller.abort(null);
    }
    const { signal } = controller;
    await expect(writeLines(path(name), source(), { signal })).rejects.toBe(null);
    expect([read(name), readdirSync(path())]).toEqual(['precious', [name]]);
  });

  test('writes a byte-order mark even with no lines', async () => {
    await writeLines(path('out'), [], { bom: true });
    expect(readFileSync(path('out'), 'hex')).toBe('efbbbf');
  });

  test('writes lines of any width in order', async () => {
    const lines = [1, 170_000, 170_000, 2, 600_000, 0, 90_000].map((n) => '€'.repeat(n));
    await writeLines(path('out'), lines);
    expect(read('out') === lines.join('\n') + '\n').toBe(true);
  });

  test('sorts with keepCR as GNU sort does', async () => {
    writeFileSync(path('in'), '2\tfoo\rzap\n3\tend\r\n1\tstart\n\r\n\n3\tend\n\r');
    const sorted = externalSort(readLines(path('in'), { keepCR: true }));
    await writeLines(path('out'), sorted, { keepCR: true });
    const env = { ...process.env, LC_ALL: 'C' };
    expect(read('out')).toBe(execFileSync('sort', [path('in')], { env, encoding: 'utf8' }));
    await expect(writeLines(path('out'), ['\r', '\n'], { keepCR: true })).rejects.toThrow(
      'line 2 to hold no line break',
    );
  });

  test("copies every line of a stream that a 'data' listener also reads", async () => {
    await writeLines(path('in'), many);
    let seen = 0;
    const stream = createReadStream(path('in')).on('data', (chunk) => (seen += chunk.length));
    await writeLines(path('out'), readLines(stream));
    expect([read('out') === read('in'), seen]).toEqual([true, statSync(path('in')).size]);
    if (!stream.closed) await new Promise((resolve) => stream.on('close', resolve));
  });

  test('keeps its permissions, and gives a new one the usual', async () => {
    writeFileSync(path('usual'), '');
    await writeLines(path('out'), ['a']);
    expect(statSync(path('out')).mode).toBe(statSync(path('usual')).mode);
    chmodSync(path('out'), 0o762);
    await writeLines(path('out'), ['b']);
    expect(statSync(path('out')).mode & 0o777).toBe(0o762);
  });

  test('writes through symbolic links, even to a file that is not there yet', async () => {
    mkdirSync(path('sub'));
    symlinkSync('../target', path('sub/near'));
    symlinkSync(path('sub/near'), path('far'));
    for (const line of ['created', 'replaced']) {
      await writeLines(path('far'), [line]);
      expect([read('target'), lstatSync(path('far')).isSymbolicLink()]).toEqual([
        `${line}\n`,
        true,
      ]);
    }
  });

  test('writes a pipe or a device directly', async () => {
    execFileSync('mkfifo', [path('pipe')]);
    const [text] = await Promise.all([
      readFile(path('pipe'), 'utf8'),
      writeLines(path('pipe'), ['a']),
    ]);
    expect([text, statSync(path('pipe')).isFIFO()]).toEqual(['a\n', true]);
  });

  test.each([
    ['missing/out', 'ENOENT', 'its folder does not exist (ENOENT). Create the folder first'],
    ['dangling', 'ENOENT', 'its folder does not exist'],
    ['', 'EISDIR', 'it names a folder (EISDIR). Name a file in it.'],
    ['file/out', 'ENOTDIR', 'its path treats a file as a folder'],
    ['loop', 'ELOOP', 'its symbolic links form a loop'],
    ['long'.repeat(70), 'ENAMETOOLONG', 'its name is too long'],
  ])('names a path that cannot be written before it reads, case %#', async (name, code, reason) => {
    writeFileSync(path('file'), '');
    symlinkSync('loop', path('loop'));
    symlinkSync('missing/out', path('dangling'));
    const source = tracked(['a']);
    await expect(writeLines(path(name), source)).rejects.toMatchObject({
      code,
      cause: { code },
      message: expect.stringContaining(`Cannot write ${path(name)}: ${reason}`),
    });
    expect([source.reads, source.closes]).toEqual([0, 1]);
  });

  test('makes no file of a path that ends in a slash', async () => {
    await expect(writeLines(path('new/'), ['a'])).rejects.toThrow(`Cannot write ${path('new/')}`);
    expect(readdirSync(path())).toEqual([]);
  });

  test.each([[['a']], [many]])('names it if its folder goes meanwhile, case %#', async (lines) => {
    mkdirSync(path('sub'));
    function* source() {
      rmSync(path('sub'), { recursive: true });
      yield* lines;
    }
    await expect(writeLines(path('sub/out'), source())).rejects.toThrow(
      `Cannot write ${path('sub/out')}: its folder does not exist`,
    );
  });

  test("passes on the source's own error, even one from the file system", async () => {
    const missing = Object.assign(new Error('missing'), { code: 'ENOENT', syscall: 'open' });
    await expect(writeLines(path('out'), tracked([missing]))).rejects.toBe(missing);
  });
});

describe('to a stream', () => {
  test('leaves it open, with no listener behind', async () => {
    const stream = new PassThrough();
    await writeLines(stream, ['a', 'b']);
    expect([
      String(stream.read()),
      stream.writable,
      stream.listenerCount('error'),
      stream.listenerCount('close'),
    ]).toEqual(['a\nb\n', true, 0, 0]);
  });

  test('respects back-pressure, and notices a close while it waits', async () => {
    const stream = new PassThrough();
    const writing = writeLines(stream, many);
    await setTimeout(20);
    expect(stream.writableLength).toBeLessThan(70_000);
    stream.destroy();
    await expect(writing).rejects.toThrow(/closed|destroyed/);
  });

  test('reports a write that fails', async () => {
    const source = tracked(many);
    await expect(
      writeLines(new Writable({ write: (_, __, done) => done(failure) }), source),
    ).rejects.toBe(failure);
    expect(source.closes).toBe(1);
    await expect(writeLines(new PassThrough().end(), ['a'])).rejects.toThrow('write after end');
    await setImmediate();
  });

  test('waits for the last write, and reports its failure', async () => {
    const slow = (result) =>
      new Writable({ write: (_, __, done) => void setTimeout(5).then(() => done(result)) });
    const stream = slow();
    await writeLines(stream, ['a']);
    expect(stream.writableLength).toBe(0);
    await expect(writeLines(slow(failure), ['a'])).rejects.toBe(failure);
  });

  test('pulls wide lines from a generator only as they are taken', async () => {
    let pulled = 0;
    function* wide() {
      for (;;) yield 'x'.repeat(100_000 + pulled++);
    }
    const stream = new PassThrough();
    const writing = writeLines(stream, wide());
    await setTimeout(20);
    expect(pulled).toBe(1);
    stream.destroy(failure);
    await expect(writing).rejects.toBe(failure);
  });

  test('needs no callback from a write that takes none', async () => {
    const stream = new PassThrough();
    stream.write = (text) => PassThrough.prototype.write.call(stream, text);
    await writeLines(stream, ['a']);
    expect(String(stream.read())).toBe('a\n');
    // That write might still have failed.
    expect(() => stream.emit('error', failure)).not.toThrow();
  });

  test('waits for a file stream to open, even with no lines', async () => {
    const missing = createWriteStream(path('missing/out'));
    await expect(writeLines(missing, [])).rejects.toMatchObject({ code: 'ENOENT' });
    const stream = createWriteStream(path('out'));
    await writeLines(stream, []);
    expect([read('out'), stream.listenerCount('error')]).toEqual(['', 0]);
    await new Promise((resolve) => stream.close(resolve));
  });

  test('leaves no error uncaught if the source fails before the stream fails to open', async () => {
    const stream = createWriteStream(path('missing/out'));
    await expect(writeLines(stream, [5])).rejects.toThrow('line 1 to be a string');
    await new Promise((resolve) => stream.on('close', resolve));
  });

  test('reports its failure even while the source is stalled', async () => {
    await expect(
      writeLines(createWriteStream(path('missing/out')), tracked([STALL])),
    ).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

describe('to a web stream', () => {
  test('leaves it open and unlocked if the source fails', async () => {
    const chunks = [];
    const stream = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
    await expect(writeLines(stream, tracked(['a', failure]))).rejects.toBe(failure);
    await writeLines(stream, ['b']);
    expect(String(Buffer.concat(chunks))).toBe('a\nb\n');
  });

  test('reports its failure, in the last write or while the source is stalled', async () => {
    const fail = () => setTimeout(5).then(() => Promise.reject(failure));
    for (const [sink, source] of [
      [{ write: fail }, tracked(['a'])],
      [{ start: fail }, tracked([STALL])],
    ]) {
      const stream = new WritableStream(sink);
      await expect(writeLines(stream, source)).rejects.toBe(failure);
      expect([stream.locked, source.closes]).toEqual([false, 1]);
    }
  });

  test('is an error if it is closed or locked', async () => {
    const stream = new WritableStream();
    await stream.close();
    for (const lines of [[], ['a']]) {
      await expect(writeLines(stream, lines)).rejects.toThrow('closed before the last line');
    }
    stream.getWriter();
    const source = tracked(['a']);
    await expect(writeLines(stream, source)).rejects.toThrow('locked');
    expect(source.closes).toBe(1);
  });
});

test.each([
  [() => [path('out'), ['a'], { signal: new AbortController() }], 'Pass controller.signal'],
  [() => [path('out'), ['a'], { gzip: 9 }], 'gzip to be of type boolean'],
  [() => [path('out'), 'text'], "source of items, but got 'text'"],
  [() => [['a'], path('out')], 'Pass the output first'],
  [() => ['', ['a']], "a path or a writable stream, but got ''"],
  [() => [undefined, ['a']], 'but got undefined'],
  [() => [new URL('data:,a'), ['a']], "a file: URL, but got 'data:,a'"],
  [() => [path('out'), ['a'], { EOL: '' }], "got 'EOL'"],
])('refuses bad arguments, case %#', async (args, message) => {
  await expect(writeLines(...args())).rejects.toThrow(message);
  expect(readdirSync(path())).toEqual([]);
});

test('refuses a FileHandle, which looks like a stream', async () => {
  const file = await open(path('out'), 'w');
  await expect(writeLines(file, ['a'])).rejects.toThrow('pass its createWriteStream()');
  await file.close();
});
