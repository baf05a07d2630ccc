import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { check, range } from '../../order/test/model.js';
import { collect, tracked } from '../../streams/test/async-sources.js';
import { useFolder } from '../../streams/test/folder.js';
import { chunked, utf16le, utf8 } from './bytes.js';
import { expectNothingLeft } from './descriptors.js';

const path = useFolder(expectNothingLeft);
const read = (input, options?) => collect(readLines(input, options));
const textOf = (lines) => lines.map((line) => `${line}\n`).join('');
const noise = range(30_000).map(() => randomBytes(30).toString('base64'));

function saved(...parts) {
  writeFileSync(path('data'), Buffer.concat(parts));
  return path('data');
}

describe('readLines', () => {
  test('reads every member, wherever the members and the chunks are cut', () => {
    const bytes = utf8('é\r\n\n😀 one\ntwo');
    const property = fc.asyncProperty(
      fc.array(fc.nat(bytes.length), { maxLength: 4 }),
      fc.nat(5),
      fc.integer({ min: 1, max: 40 }),
      async (cuts, padding, size) => {
        const edges = [0, ...cuts.sort((a, b) => a - b)];
        const members = edges.map((edge, i) => gzipSync(bytes.subarray(edge, edges[i + 1])));
        const input = chunked(Buffer.concat([...members, Buffer.alloc(padding)]), size);
        expect(await read(input)).toEqual(['é', '', '😀 one', 'two']);
      },
    );
    return check(property, 100);
  });

  test('reads a large file from the gzip command, by any name, and a web stream', async () => {
    const packed = execFileSync('gzip', { input: textOf(noise), maxBuffer: Infinity });
    expect(await read(saved(packed))).toEqual(noise);
    expect(await read(new Blob([packed]).stream())).toEqual(noise);
    expect(await read(saved(gzipSync('')))).toEqual([]);
  });

  test('decodes what it has unpacked', async () => {
    expect(await read(saved(gzipSync(utf16le('\ufeffé\n'))))).toEqual(['é']);
    expect(await read(saved(gzipSync(utf16le('é\n'))), { encoding: 'utf-16le' })).toEqual(['é']);
    await expect(read(saved(gzipSync(Buffer.from([10, 0xff]))))).rejects.toThrow('data: line 2');
  });

  test('reads plain text by any name, even if it starts with a byte of the header', async () => {
    writeFileSync(path('plain.gz'), '\x1f');
    expect(await read(path('plain.gz'))).toEqual(['\x1f']);
    expect(await read(tracked([utf8('\x1f'), 'a']))).toEqual(['\x1fa']);
    await expect(read(tracked([gzipSync('a'), 'b']))).rejects.toThrow("gzip data, but got 'b'");
  });

  test('names a file that is torn at any byte, and gives no part of a line', async () => {
    const [first, second] = [gzipSync('one\nt'), gzipSync('wo\nthree')];
    const whole = Buffer.concat([first, second]);
    for (let length = 2; length < whole.length; length++) {
      if (length === first.length) continue;
      const seen = [];
      const reading = (async () => {
        for await (const line of readLines(saved(whole.subarray(0, length)))) seen.push(line);
      })();
      await expect(reading).rejects.toThrow(/Cannot read .*data: .*gzip/);
      expect(seen).toEqual(['one', 'two'].slice(0, seen.length));
      if (length > whole.length - 8) expect(seen).toHaveLength(2);
    }
  });

  const member = gzipSync('b\na\n');
  test.each([
    ['is cut short', [gzipSync(textOf(noise)).subarray(0, 700_000)], 'Z_BUF_ERROR'],
    ['fails its check', [member.subarray(0, -8), Buffer.alloc(8, 1)], 'Z_DATA_ERROR'],
    ['goes on in plain text', [member, utf8('more\n')], 'Z_DATA_ERROR'],
    ['has a short hole between members', [member, Buffer.alloc(1), member], 'Z_DATA_ERROR'],
    ['has a long hole between members', [member, Buffer.alloc(1e6), member], 'Z_DATA_ERROR'],
  ])('a file that %s is not replaced, even with lossy', async (_, parts, code) => {
    const lines = readLines(saved(...parts), { lossy: true });
    await expect(writeLines(path('data'), externalSort(lines))).rejects.toMatchObject({
      code,
      message: expect.stringContaining(`Cannot read ${path('data')}: its gzip data is damaged`),
    });
    expect(readFileSync(path('data')).equals(Buffer.concat(parts))).toBe(true);
  });

  describe('with 10 GB in one chunk', () => {
    const bomb = (fill) => Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(1e7, fill))));

    test('stops at maxLineLength', async () => {
      await expect(read(tracked([bomb('x')]), { maxLineLength: 1e6 })).rejects.toThrow(RangeError);
    });

    test('unpacks little more than is asked for', async () => {
      const source = tracked([bomb('line\n')]);
      const before = process.memoryUsage().arrayBuffers;
      const lines = readLines(source)[Symbol.asyncIterator]();
      await lines.next();
      await setTimeout(300);
      expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(64 * 2 ** 20);
      await lines.return();
      expect(source.closes).toBe(1);
    });
  });

  test('gives a line that was flushed without waiting for more', async () => {
    const input = new PassThrough();
    input.write(gzipSync('hi\n', { finishFlush: constants.Z_SYNC_FLUSH }));
    for await (const line of readLines(input)) if (line === 'hi') break;
    expect(input.destroyed).toBe(true);
  });
});

describe('writeLines', () => {
  test('packs a path that ends in .gz, unless it is told not to', async () => {
    await writeLines(pathToFileURL(path('out.gz')), tracked(noise));
    const unpacked = execFileSync('gzip', ['-dc', path('out.gz')], { maxBuffer: Infinity });
    expect(String(unpacked) === textOf(noise)).toBe(true);
    await writeLines(path('out.gz'), ['a'], { gzip: false });
    expect(readFileSync(path('out.gz'), 'utf8')).toBe('a\n');
    await writeLines(path('out'), ['a'], { gzip: true });
    expect(String(gunzipSync(readFileSync(path('out'))))).toBe('a\n');
  });

  test('sorts a gzipped file in place', async () => {
    writeFileSync(path('data.gz'), gzipSync('b\na\n'));
    await writeLines(path('data.gz'), externalSort(readLines(path('data.gz'))));
    expect(String(gunzipSync(readFileSync(path('data.gz'))))).toBe('a\nb\n');
  });

  test('adds a member to a stream with each call, and leaves a failed one torn', async () => {
    const stream = new PassThrough();
    const seen = [];
    const reading = (async () => {
      for await (const line of readLines(stream)) seen.push(line);
    })();
    for (const line of ['a', 'b']) await writeLines(stream, [line], { gzip: true });
    await expect(writeLines(stream, [...noise, 5], { gzip: true })).rejects.toThrow('a string');
    stream.end();
    await expect(reading).rejects.toThrow('It is cut short');
    expect(seen.slice(0, 3)).toEqual(['a', 'b', noise[0]]);
  });
});
