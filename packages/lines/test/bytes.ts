import { range } from '../../order/test/model.js';
import { tracked } from '../../streams/test/async-sources.js';

export const utf16le = (text) => Buffer.from(text, 'utf16le');
export const utf16be = (text) => utf16le(text).swap16();
export const utf8 = (text) => Buffer.from(text);

/** A source of `bytes`, `size` at a time. */
export function chunked(bytes, size) {
  return tracked(
    range(Math.ceil(bytes.length / size)).map((i) => bytes.subarray(i * size, (i + 1) * size)),
  );
}
