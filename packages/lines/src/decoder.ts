import { isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { CR, LF } from './encoding.js';

/** The legacy encodings in which a character or a shift can take more than two bytes. */
const LONG_SEQUENCES = ['gb18030', 'gbk', 'euc-jp', 'iso-2022-jp'];

/** No character of any encoding has more bytes. */
const MAX_CHARACTER = 4;

/** Decodes bytes that arrive in chunks. */
export interface Decoder {
  readonly encoding: string;
  /**
   * Whether a byte did not fit, which is never so if it is lossy. Every line before that byte has
   * been given, so that its own line can be named.
   */
  readonly failed: boolean;
  write(bytes: Buffer): string;
  /** Says that no character may still be unfinished. More bytes may follow all the same. */
  end(): string;
}

/** The decoder for an encoding, given by its standard name. */
export function decoderFor(encoding: string, lossy: boolean): Decoder {
  if (lossy && LONG_SEQUENCES.includes(encoding)) return new HoldingDecoder(encoding);
  return new ChunkDecoder(encoding, lossy);
}

/** A `TextDecoder` that fails gives none of its text, so this one has ways to find it. */
class ChunkDecoder implements Decoder {
  failed = false;
  readonly encoding: string;
  readonly #decoder: TextDecoder;

  constructor(encoding: string, lossy: boolean) {
    this.encoding = encoding;
    this.#decoder = new TextDecoder(encoding, { fatal: !lossy, ignoreBOM: true });
  }

  write(bytes: Buffer): string {
    if (this.encoding === 'utf-8' && isAscii(bytes)) {
      // On Node 20 this is six times as fast as a TextDecoder.
      const unfinished = this.end();
      return this.failed ? '' : unfinished + bytes.toString('latin1');
    }
    // It shifts between character sets, and a fresh decoder would not know which one is in force.
    if (this.encoding === 'iso-2022-jp') return this.#decodeInSteps(bytes, isBreak);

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

  end(): string {
    return this.#decode(undefined);
  }

  #decode(bytes: Buffer | undefined): string {
    try {
      return this.#decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      this.failed = true;
      return '';
    }
  }

  /** A failure loses only the text of its own step. */
  #decodeInSteps(bytes: Buffer, endsStep: (byte: number) => boolean): string {
    let text = '';
    for (let start = 0, end = 1; end <= bytes.length && !this.failed; end++) {
      if (end < bytes.length && !endsStep(bytes[end - 1] as number)) continue;
      text += this.#decode(bytes.subarray(start, end));
      start = end;
    }
    return text;
  }

  /** After a failure in `bytes`, the text that came before it. */
  #salvage(bytes: Buffer): string {
    if (!this.failed) return '';
    return new ChunkDecoder(this.encoding, false).#decodeInSteps(bytes, () => true);
  }
}

/**
 * A lossy decoder for long sequences. Node makes room for the text by the size of the chunk, and
 * throws if a character that earlier chunks began falls apart into more than fits. So a chunk that
 * may end inside a character keeps a few bytes back, to make the next one long enough.
 */
class HoldingDecoder implements Decoder {
  readonly failed = false;
  readonly encoding: string;
  readonly #decoder: TextDecoder;
  #held = Buffer.alloc(0);

  constructor(encoding: string) {
    this.encoding = encoding;
    this.#decoder = new TextDecoder(encoding);
  }

  write(chunk: Buffer): string {
    const bytes = Buffer.concat([this.#held, chunk]);
    // No character runs past a line break, so a line that has ended never waits.
    const afterBreak = Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    const isTailShort = bytes.length - afterBreak < 2 * MAX_CHARACTER;
    const length = isTailShort ? afterBreak : bytes.length - MAX_CHARACTER;
    this.#held = bytes.subarray(length);
    return this.#decoder.decode(bytes.subarray(0, length), { stream: true });
  }

  end(): string {
    const held = this.#held;
    this.#held = Buffer.alloc(0);
    return this.#decoder.decode(held);
  }
}

function isBreak(byte: number): boolean {
  return byte === LF || byte === CR;
}
