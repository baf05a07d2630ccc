import { isUint8Array } from 'node:util/types';
import { expected } from '../../order/src/index.js';
import { decoderFor, type Decoder } from './decoder.js';
import { findMark, refuseArchive } from './encoding.js';
import { guessUtf16, isFullSample } from './unmarked-utf16.js';

/** Decoded, this stays under the 128 KiB past which V8 gives a string pages of its own. */
const PIECE = 60 * 1024;

/**
 * A piece runs on to the end of its line, up to this size. A long line in small pieces would fill
 * V8's young generation, which on Node 24 costs 60 MiB.
 */
const MAX_PIECE = 8 * PIECE;

/** Turns the chunks of one input into text, in the encoding that its start calls for. */
export class InputDecoder {
  readonly #name: string;
  readonly #declared: string | undefined;
  readonly #lossy: boolean;
  /** The first bytes, until there are enough to judge the encoding for good. */
  #start: Buffer | undefined = Buffer.alloc(0);
  #decoder: Decoder | undefined;
  #hasMark = false;

  /** `name` is for errors, and `declared` is the encoding option. */
  constructor(name: string, declared: string | undefined, lossy: boolean) {
    this.#name = name;
    this.#declared = declared;
    this.#lossy = lossy;
  }

  /** What is wrong with the bytes after the latest text, and the cure; `undefined` if they fit. */
  get problem(): string | undefined {
    if (!this.#decoder?.failed) return undefined;
    const otherCure = this.#hasMark
      ? 'Its byte-order mark overrides the encoding option.'
      : 'If the whole input is in another encoding, name that in the encoding option, ' +
        "as in { encoding: 'windows-1252' }.";
    return (
      `is not valid ${this.#decoder.encoding}. ${otherCure} ` +
      'If only a few bytes are damaged, pass { lossy: true } to read them as U+FFFD.'
    );
  }

  *write(chunk: unknown): Generator<string> {
    if (isUint8Array(chunk)) {
      yield* this.#writeBytes(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
    } else if (typeof chunk !== 'string') {
      throw expected('chunks of bytes or text', chunk, 'Pass a path, or a stream of either.');
    } else if (chunk !== '') {
      yield* this.#writeText(chunk);
    }
  }

  /** Yields the text of any bytes that were held back. */
  *end(): Generator<string> {
    if (this.#start) yield* this.#judge(this.#start);
    yield (this.#decoder as Decoder).end();
  }

  *#writeText(chunk: string): Generator<string> {
    const skip = this.#start?.length === 0 && chunk.startsWith('\ufeff') ? 1 : 0;
    yield* this.end();
    for (let offset = skip; offset < chunk.length; offset += PIECE) {
      yield chunk.slice(offset, offset + PIECE);
    }
  }

  *#writeBytes(bytes: Buffer): Generator<string> {
    const decoder = this.#decoder;
    if (this.#start) {
      const start = (this.#start = Buffer.concat([this.#start, bytes]));
      if (isFullSample(start)) yield* this.#judge(start);
      else if (!decoder && this.#hasPlainLine(start)) yield* this.#begin(start);
    }
    // Without one, these bytes were part of the start.
    if (decoder) yield* decodeInPieces(decoder, bytes);
  }

  /** A short first line must not wait for more, unless a zero byte casts doubt on it. */
  #hasPlainLine(start: Buffer): boolean {
    const hasLine = start.length > 1 && (start.includes('\n') || start.includes('\r'));
    return hasLine && (!start.includes(0) || this.#knowsEncoding(start));
  }

  #knowsEncoding(start: Buffer): boolean {
    return findMark(start, this.#name) !== undefined || this.#declared !== undefined;
  }

  /** Throws if the input is UTF-16 that nothing announces, and otherwise lets go of its start. */
  *#judge(start: Buffer): Generator<string> {
    this.#start = undefined;
    if (!this.#knowsEncoding(start)) {
      refuseArchive(start, this.#name);
      refuseUtf16(start, this.#name);
    }
    if (!this.#decoder) yield* this.#begin(start);
  }

  *#begin(start: Buffer): Generator<string> {
    const mark = findMark(start, this.#name);
    const encoding = mark?.encoding ?? this.#declared ?? 'utf-8';
    // In UTF-16 the bytes that start an archive are ordinary characters.
    if (!encoding.startsWith('utf-16')) refuseArchive(start, this.#name);
    this.#hasMark = mark !== undefined;
    this.#decoder = decoderFor(encoding, this.#lossy);
    yield* decodeInPieces(this.#decoder, start.subarray(mark?.bytes.length));
  }
}

function* decodeInPieces(decoder: Decoder, bytes: Buffer): Generator<string> {
  for (let offset = 0; offset < bytes.length;) {
    const rest = bytes.subarray(offset, offset + MAX_PIECE);
    const length = rest.indexOf('\n', PIECE) + 1 || rest.length;
    yield decoder.write(rest.subarray(0, length));
    offset += length;
  }
}

function refuseUtf16(start: Buffer, name: string): void {
  const guess = guessUtf16(start);
  if (!guess) return;
  throw new TypeError(
    `Cannot read ${name}: from line 1, it looks like UTF-16 with no byte-order mark. ` +
      `If that is what it is, pass { encoding: '${guess}' }; if not, { encoding: 'utf-8' }.`,
  );
}
