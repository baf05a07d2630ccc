/** A loop copies about this many bytes in the time of one call into Node. */
const SHORT_COPY = 256;

/** A longer text is decoded alone: the call costs little beside it, and no copy stays behind. */
const LONG_TEXT = 1024;

/** Whole rows, end to end. Rows are held, spilled and read back a block at a time. */
export class Block {
  readonly capacity: number;
  readonly bytes: Buffer;
  readonly view: DataView;
  readonly #words: Int32Array;
  /** How many of the bytes are in use: always a multiple of four. */
  length = 0;
  /** The whole block, read as text. A slice of that costs far less than decoding each row. */
  #latin1 = '';
  #utf16 = '';

  constructor(capacity: number) {
    this.capacity = capacity;
    this.bytes = Buffer.alloc(capacity);
    this.view = new DataView(this.bytes.buffer);
    this.#words = new Int32Array(this.bytes.buffer);
  }

  hasRoom(bytes: number): boolean {
    return this.length + bytes <= this.capacity;
  }

  /** Adds a copy of the bytes from `start` to `end` of another block. */
  append(from: Block, start: number, end: number): void {
    const at = this.length;
    this.length += end - start;
    if (end - start > SHORT_COPY) {
      from.bytes.copy(this.bytes, at, start, end);
      return;
    }
    const source = from.#words;
    const target = this.#words;
    for (let i = start >> 2, j = at >> 2; i < end >> 2; i++, j++) target[j] = source[i] as number;
  }

  /** Reads `length` code units of Latin-1. */
  latin1(start: number, length: number): string {
    if (length > LONG_TEXT) return this.bytes.toString('latin1', start, start + length);
    if (this.#latin1.length < start + length)
      this.#latin1 = this.bytes.toString('latin1', 0, this.length);
    return this.#latin1.slice(start, start + length);
  }

  /** Reads `length` code units of UTF-16. */
  utf16(start: number, length: number): string {
    if (length > LONG_TEXT) return this.bytes.toString('utf16le', start, start + 2 * length);
    if (this.#utf16.length < start / 2 + length)
      this.#utf16 = this.bytes.toString('utf16le', 0, this.length);
    return this.#utf16.slice(start / 2, start / 2 + length);
  }

  clear(): void {
    this.length = 0;
    this.#latin1 = this.#utf16 = '';
  }
}
