import { TextDecoder } from 'node:util';
import { describe } from '../../order/src/index.js';

export const LF = 0x0a;
export const CR = 0x0d;

/** The UTF-32 marks come first, because one of them starts as UTF-16's does. */
const MARKS = [
  { encoding: 'utf-32', bytes: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32', bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
];

/** How compressed files start, read as Latin-1. Under a legacy encoding they would pass for text. */
const ARCHIVES = [
  {
    format: 'gzip',
    start: '\x1f\x8b',
    cure: 'Its header is damaged, or it was packed twice. Unpack it first.',
  },
  { format: 'zip', start: 'PK\x03\x04' },
  { format: 'xz', start: '\xfd7zXZ\0' },
  { format: 'zstd', start: '\x28\xb5\x2f\xfd' },
];

/** The standard name for a `TextDecoder` label, or for Node's own spelling of UTF-16. */
export function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(/^(utf16le|ucs2)$/i.test(label) ? 'utf-16le' : label).encoding;
  } catch {
    return undefined;
  }
}

/** The standard name for the `encoding` option. */
export function encodingNamed(label: string): string {
  const name = standardName(label);
  if (name !== undefined) return name;
  const cure = "Give a TextDecoder label, such as 'utf-16le' or 'windows-1252'.";
  throw new RangeError(`There is no encoding ${describe(label)}. ${cure}`);
}

/** The byte-order mark that the input called `name` starts with, if any. Throws for UTF-32's. */
export function findMark(start: Buffer, name: string): (typeof MARKS)[number] | undefined {
  const mark = MARKS.find(({ bytes }) => bytes.every((byte, i) => start[i] === byte));
  if (mark?.encoding !== 'utf-32') return mark;
  throw new TypeError(
    `Cannot read ${name}: it is UTF-32, which the encoding option does not cover. Convert it to UTF-8.`,
  );
}

/** Throws if the input called `name` starts as a compressed file does. */
export function refuseArchive(start: Buffer, name: string): void {
  const archive = ARCHIVES.find(
    (each) => start.toString('latin1', 0, each.start.length) === each.start,
  );
  if (!archive) return;
  const { format, cure = 'Unpack it first.' } = archive;
  throw new TypeError(`Cannot read ${name}: it is compressed with ${format}. ${cure}`);
}
