import fc from 'fast-check';
import { readLines } from 'heapwise/node';
import { check } from '../../order/test/model.js';
import { collect, STALL, tracked } from '../../streams/test/async-sources.js';
import { chunked, utf16be, utf16le, utf8 } from './bytes.js';

const SIZES = [1, 2, 7, 1e6];
const read = (bytes, size, options?) => collect(readLines(chunked(bytes, size), options));
const linesOf = (text) => text.replace(/\n$/, '').split('\n');
const zeros = (count) => '\0'.repeat(count);

describe('UTF-16 with no mark', () => {
  describe.each([
    ['utf-16le', utf16le],
    ['utf-16be', utf16be],
  ])('in %s', (encoding, encode) => {
    test.each([
      ['Russian', 'Ошибка\nГотово\n'],
      ['Russian with no line break', 'Ошибка'],
      ['Russian capitals', 'ЖАЖДА\nБЕДА\n'],
      ['Serbian, which holds the byte of an LF', 'Његош\nЊива\n'],
      ['a long first line', `${'Ошибка '.repeat(100)}\n`],
      ['Greek', 'Σφάλμα\nΈτοιμο\n'],
      ['Hebrew', 'שגיאה\nמוכן\n'],
      ['Arabic', 'خطأ\nجاهز\n'],
      ['Hindi', 'त्रुटि\nतैयार\n'],
      ['Thai', 'ผิดพลาด\nพร้อม\n'],
      ['kana', 'あいう\nかきく\n'],
      ['Chinese', '错误\n完成\n'],
      ['Korean', '오류\n완료\n'],
      ['English after zeros', `${zeros(2048)}one\ntwo\n`],
    ])('is refused with the name that reads it: %s', async (_, text) => {
      for (const size of [2, 64, 1e6]) {
        await expect(read(encode(text), size)).rejects.toThrow(`pass { encoding: '${encoding}' }`);
        expect(await read(encode(text), size, { encoding })).toEqual(linesOf(text));
      }
      await expect(read(encode(text), 1)).rejects.toThrow('Cannot read');
      await expect(read(encode(text), 64, { lossy: true })).rejects.toThrow('looks like UTF-16');
    });
  });

  test.each(['utf16le', 'UTF16LE', 'ucs2'])("is read by Node's name %s", async (encoding) => {
    expect(await read(utf16le('é\n'), 1, { encoding })).toEqual(['é']);
  });
});

test.each([
  ['a log truncated under its writer', `${zeros(4096)}b one\na two\n`],
  ['an odd number of zeros', `${zeros(4095)}a\n`],
  ['a line and then zeros', `ab\nc\n${zeros(600)}`],
  ['zeros in the middle', `a\n${zeros(300)}b\n`],
  ['names that end in a zero', './one\0./two\0./three\0'],
  ['records that end in LF and a zero', 'commit one\n\0commit two\n\0'],
  ['digits between tabs', '1\t2\t3\n4\t5\t6\n'],
  ['digits between control codes', '1\x012\x013\n4\x045\x046\x047\x048\n'],
  ['letters between unit separators', 'a\x1fb\x1fc\x1f'],
  ['a letter a line', 'a\nb\nc\n'],
  ['round numbers', '10203040\n'],
  ['bold type by backspace', 'N\bNA\bAM\bME\bE\n'],
  ['Russian', 'Ошибка\nГотово\n'],
])('UTF-8 is not taken for UTF-16: %s', async (_, text) => {
  for (const size of SIZES) expect(await read(utf8(text), size)).toEqual(linesOf(text));
});

test('more zeros than are looked past are UTF-8 too', async () => {
  const text = `${zeros(200_000)}a\nb\n`;
  expect(await read(utf8(text), 4096)).toEqual(linesOf(text));
});

describe('lossy', () => {
  test('equals a TextDecoder, however the bytes are cut', () => {
    const byte = fc.constantFrom(0x61, 0x61, 0x0a, 0xc3, 0xa9, 0xe2, 0x82, 0xf0, 0x9f, 0xff);
    const property = fc.asyncProperty(
      fc.array(byte, { maxLength: 40 }),
      fc.integer({ min: 1, max: 9 }),
      async (list, size) => {
        const bytes = Buffer.from([0x61, 0x0a, ...list]);
        const expected = linesOf(new TextDecoder().decode(bytes));
        expect(await read(bytes, size, { lossy: true })).toEqual(expected);
      },
    );
    return check(property, 200);
  });

  test('covers other encodings, and text after a mark', async () => {
    expect(await read(utf16le('\ufeffa\ud800\n'), 1, { lossy: true })).toEqual(['a\ufffd']);
    const options = { encoding: 'shift_jis', lossy: true };
    expect(await read(Buffer.from([0x93, 0xfa, 0x93]), 1, options)).toEqual(['日\ufffd']);
  });
});

test('a character that is cut off by plain ASCII is an error on its own line', async () => {
  const bytes = Buffer.from('a\nb\xc3c\nd\n', 'latin1');
  for (const size of [1, 4]) await expect(read(bytes, size)).rejects.toThrow('line 2 is not valid');
});

describe.each([
  ['gb18030', [0x81, 0x30, 0x84, 0x39, 0xc8, 0xd5]],
  ['gbk', [0x81, 0x30, 0x84, 0x39, 0xc8, 0xd5]],
  ['euc-jp', [0x8f, 0x8e, 0xb0, 0xa1, 0xc6, 0xfc]],
  ['iso-2022-jp', [0x1b, 0x24, 0x28, 0x42, 0x44, 0x46, 0x7c]],
  ['shift_jis', [0x93, 0xfa, 0x81]],
  ['big5', [0xa4, 0xe9, 0x81]],
  ['euc-kr', [0xc0, 0xcf, 0x81]],
  ['utf-16le', [0, 0xd8, 0xdc]],
])('lossy %s', (encoding, parts) => {
  test('equals a TextDecoder that has all the bytes, however they are cut', () => {
    const byte = fc.constantFrom(...parts, ...parts, 0x61, 0x0a, 0xff);
    const property = fc.asyncProperty(
      fc.array(byte, { maxLength: 60, size: 'max' }),
      fc.constantFrom(1, 1, 2, 3, 9),
      async (list, size) => {
        const bytes = Buffer.from([0x61, 0x0a, ...list]);
        const expected = linesOf(new TextDecoder(encoding).decode(bytes));
        expect(await read(bytes, size, { encoding, lossy: true })).toEqual(expected);
      },
    );
    return check(property, 200);
  });
});

test('lossy keeps back no line that has ended', async () => {
  const source = tracked([utf8('a\nb'), utf8('\r'), STALL]);
  const lines = readLines(source, { encoding: 'gb18030', lossy: true })[Symbol.asyncIterator]();
  expect([(await lines.next()).value, (await lines.next()).value]).toEqual(['a', 'b']);
  await lines.return();
});

test.each(['\n', '\r'])(
  'ISO-2022-JP is right up to a bad byte, with lines ended by %j',
  async (eol) => {
    // The second line's yen sign comes from a shift that the first one made.
    const text = ['\x1b$BF|K\\8l\x1b(J', '\\5', '\xff', 'more'].join(eol);
    for (const size of SIZES) {
      const seen = [];
      const lines = readLines(chunked(Buffer.from(text, 'latin1'), size), {
        encoding: 'iso-2022-jp',
      });
      const reading = (async () => {
        for await (const line of lines) seen.push(line);
      })();
      await expect(reading).rejects.toThrow('line 3 is not valid iso-2022-jp');
      expect(seen).toEqual(['日本語', '¥5']);
    }
  },
);
