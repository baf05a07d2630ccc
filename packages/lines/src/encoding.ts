import { TextDecoder } from 'node:util';
import { describe } from '../../order/src/index.js';

/** How much of the start is searched for the zeros of UTF-16. */
const SAMPLE = 512;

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
    cure: 'Unpack it first, or pass a stream that has been through zlib.createGunzip().',
  },
  { format: 'zip', start: 'PK\x03\x04' },
  { format: 'xz', start: '\xfd7zXZ\0' },
  { format: 'zstd', start: '\x28\xb5\x2f\xfd' },
];

export function checkEncoding(label: string): void {
  try {
    new TextDecoder(label);
  } catch (cause) {
    const cure = "Give a TextDecoder label, such as 'utf-16le' or 'windows-1252'.";
    throw new RangeError(`There is no encoding ${describe(label)}. ${cure}`, { cause });
  }
}

/** Whether `start` is enough to choose an encoding. A short first line must not wait for more. */
export function isEnough(start: Buffer, declared: string | undefined): boolean {
  if (start.length >= SAMPLE) return true;
  const hasLine = start.length > 1 && (start.includes('\n') || start.includes('\r'));
  return hasLine && (declared !== undefined || findMark(start) !== undefined || !start.includes(0));
}

/** Chooses the encoding of the input called `name`, and says how many bytes of mark to skip. */
export function detect(
  start: Buffer,
  declared: string | undefined,
  name: string,
): { encoding: string; skip: number } {
  const mark = findMark(start);
  if (mark?.encoding === 'utf-32') {
    throw new TypeError(
      `Cannot read ${name}: it is UTF-32, which the encoding option does not cover. Convert it to UTF-8.`,
    );
  }
  if (mark) return { encoding: mark.encoding, skip: mark.bytes.length };
  refuseArchive(start, declared, name);
  if (declared !== undefined) return { encoding: declared, skip: 0 };

  const sample = start.subarray(0, SAMPLE);
  const guess = isMostlyZero(sample, 1) ? 'utf-16le' : isMostlyZero(sample, 0) && 'utf-16be';
  if (!guess) return { encoding: 'utf-8', skip: 0 };
  throw new TypeError(
    `Cannot read ${name}: from line 1, every other byte is zero, as in UTF-16 with no ` +
      `byte-order mark. If that is what it is, pass { encoding: '${guess}' }.`,
  );
}

function refuseArchive(start: Buffer, declared: string | undefined, name: string): void {
  // In UTF-16 the same bytes are ordinary characters.
  if (declared !== undefined && new TextDecoder(declared).encoding.startsWith('utf-16')) return;
  const text = start.toString('latin1', 0, SAMPLE);
  const archive = ARCHIVES.find((each) => text.startsWith(each.start));
  if (!archive) return;
  const { format, cure = 'Unpack it first.' } = archive;
  throw new TypeError(`Cannot read ${name}: it is compressed with ${format}. ${cure}`);
}

function findMark(start: Buffer): (typeof MARKS)[number] | undefined {
  return MARKS.find(({ bytes }) => bytes.every((byte, i) => start[i] === byte));
}

function isMostlyZero(sample: Uint8Array, parity: number): boolean {
  const bytes = sample.filter((_, i) => i % 2 === parity);
  return sample.length > 1 && bytes.filter((byte) => byte === 0).length > bytes.length / 2;
}

/** Decodes a stream of bytes up to the first that does not fit, so that its line can be named. */
export class StrictDecoder {
  failed = false;
  readonly encoding: string;
  readonly #decoder: TextDecoder;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.#decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  }

  write(bytes: Uint8Array): string {
    // Finish any character that the last chunk split. From there a fresh decoder can take over.
    let text = '';
    let done = 0;
    while (text === '' && done < bytes.length && !this.failed) {
      text = this.#decode(bytes.subarray(done, ++done));
    }
    if (this.failed) return '';
    const rest = bytes.subarray(done);
    return text + (this.#decode(rest) || this.#salvage(rest));
  }

  /** Fails if the bytes ended inside a character. */
  end(): string {
    return this.#decode(undefined);
  }

  #decode(bytes: Uint8Array | undefined): string {
    try {
      return this.#decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      this.failed = true;
      return '';
    }
  }

  /** After a failure in `bytes`, the text that came before it. */
  #salvage(bytes: Uint8Array): string {
    const fresh = new StrictDecoder(this.encoding);
    let text = '';
    for (let i = 0; this.failed && !fresh.failed && i < bytes.length; i++) {
      text += fresh.#decode(bytes.subarray(i, i + 1));
    }
    return text;
  }
}
