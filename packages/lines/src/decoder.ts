import { isAscii } from 'node:buffer';
import { TextDecoder } from 'node:util';

/**
 * Decodes bytes that arrive in chunks. Unless it is lossy, it gives the text up to the first byte
 * that does not fit and sets `failed`, so that the line of that byte can be named.
 */
export class Decoder {
  failed = false;
  readonly encoding: string;
  readonly #decoder: TextDecoder;

  constructor(encoding: string, lossy: boolean) {
    this.#decoder = new TextDecoder(encoding, { fatal: !lossy, ignoreBOM: true });
    this.encoding = this.#decoder.encoding;
  }

  write(bytes: Buffer): string {
    if (this.encoding === 'utf-8' && isAscii(bytes)) {
      // On Node 20 this is six times as fast as a TextDecoder.
      const unfinished = this.end();
      return this.failed ? '' : unfinished + bytes.toString('latin1');
    }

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

  /** Says that no character may still be unfinished. More bytes may follow all the same. */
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
    if (!this.failed) return '';
    const fresh = new Decoder(this.encoding, false);
    let text = '';
    for (let i = 0; !fresh.failed && i < bytes.length; i++) {
      text += fresh.#decode(bytes.subarray(i, i + 1));
    }
    return text;
  }
}
