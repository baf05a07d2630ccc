// UTF-16 with no byte-order mark often passes for UTF-8, and would be read as garbage. It shows in
// the high bytes of its code units, which are nearly all the same within one script.

import { decoderFor } from './decoder.js';
import { CR, LF } from './encoding.js';

/** How many bytes of the start are judged. */
const SAMPLE = 512;

/** A log that was truncated under its writer starts with zeros. This many are looked past. */
const MAX_START = 64 * 1024;

type Utf16 = 'utf-16le' | 'utf-16be';

/** Whether more bytes after `start` could no longer change the guess. */
export function isFullSample(start: Buffer): boolean {
  return start.length >= MAX_START || sampleOf(start).length === SAMPLE;
}

/** The UTF-16 that an input with this start seems to be in, if any. */
export function guessUtf16(start: Buffer): Utf16 | undefined {
  const sample = sampleOf(start);
  const little = likeness(sample, 'utf-16le');
  const big = likeness(sample, 'utf-16be');
  if (Math.max(little, big) <= 0.5) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/** Leaves out runs of zeros, which are padding in any encoding. Even offsets stay even. */
function sampleOf(start: Buffer): Buffer {
  const text = start.toString('latin1', 0, MAX_START);
  const unpadded = text.replace(/\0{4,}/g, (zeros) => ' '.repeat(zeros.length % 2));
  return Buffer.from(unpadded.slice(0, SAMPLE), 'latin1');
}

/** The share of the sample's code units that speak for `encoding`, from 0 to 1. */
function likeness(sample: Buffer, encoding: Utf16): number {
  const units = Array.from({ length: sample.length >> 1 }, (_, i) =>
    encoding === 'utf-16le' ? sample.readUInt16LE(2 * i) : sample.readUInt16BE(2 * i),
  );
  const share = (...scripts: ((high: number) => boolean)[]): number =>
    units.filter((unit) => scripts.some((isIn) => isIn(unit >> 8))).length / (units.length || 1);

  if (units.includes(LF) || units.includes(CR)) {
    // A line break with a zero byte beside it is rare in UTF-8, so weaker signs will do.
    return isUtf8(sample) ? share(isLatin, readsAsControl, readsAsText) : 1;
  }
  // An LF with no zero beside it ends a line of UTF-8, whose fields a control code may separate.
  return sample.includes(LF) ? share(isLatin) : share(isLatin, readsAsControl);
}

function isLatin(high: number): boolean {
  return high === 0;
}

/** From Greek and Cyrillic to Arabic, and from Thai to Mongolian. */
function readsAsControl(high: number): boolean {
  return (high >= 0x03 && high <= 0x06) || (high >= 0x0e && high <= 0x18);
}

/** The scripts of India, whose high bytes are tabs and line breaks, and kana, whose is a '0'. */
function readsAsText(high: number): boolean {
  return (high >= 0x09 && high <= 0x0d) || high === 0x30;
}

/** The sample may end inside a character. */
function isUtf8(sample: Buffer): boolean {
  const decoder = decoderFor('utf-8', false);
  decoder.write(sample);
  return !decoder.failed;
}
