// A row is one item as bytes:
//
//   header   u32: the length of the text in code units, times eight, plus the three flags below
//   key      f64, if the key is a number, so that it is not computed again
//   text     Latin-1 if that will do, and otherwise UTF-16; padded to a multiple of four bytes
//
// Those are the two forms that V8 keeps strings in, so either is a plain copy, and lone surrogates
// survive. Rows never outlive the process, so this layout is free to change.
import type { Block } from './block.js';

const UTF16 = 1;
const HAS_KEY = 2;
const JSON_TEXT = 4;

const BEYOND_LATIN1 = /[\u0100-\uffff]/;

/** A place in a block, and the row that is there. It is moved from row to row. */
export class Row {
  block!: Block;
  start = 0;
  textStart = 0;
  end = 0;
  /** The code units in the text, and the bytes in each. */
  length = 0;
  unitSize = 1;
  /** The item and its key, once they have been worked out from the text. */
  decoded: { readonly item: unknown; readonly key: unknown } | undefined;
  #header = 0;

  moveTo(block: Block, start: number): this {
    const header = (this.#header = block.view.getInt32(start, true));
    this.block = block;
    this.start = start;
    this.textStart = start + (header & HAS_KEY ? 12 : 4);
    this.length = header >>> 3;
    this.unitSize = 1 + (header & UTF16);
    this.end = padded(this.textStart + this.length * this.unitSize);
    this.decoded = undefined;
    return this;
  }

  get size(): number {
    return this.end - this.start;
  }

  get isJson(): boolean {
    return (this.#header & JSON_TEXT) !== 0;
  }

  get hasKey(): boolean {
    return (this.#header & HAS_KEY) !== 0;
  }

  get key(): number {
    return this.block.view.getFloat64(this.start + 4, true);
  }

  get text(): string {
    const { block, textStart, length } = this;
    return this.unitSize === 1 ? block.latin1(textStart, length) : block.utf16(textStart, length);
  }

  unitAt(index: number): number {
    const { view } = this.block;
    return this.unitSize === 1
      ? view.getUint8(this.textStart + index)
      : view.getUint16(this.textStart + 2 * index, true);
  }
}

/** Rows that can be reached by their index. */
export interface RowList {
  readonly count: number;
  /** Moves `row` to the one at `index`, and gives it back. */
  find(index: number, row: Row): Row;
}

/** Somewhere to add rows. */
export interface RowSink {
  /** Gives a block with at least this many bytes free after its `length`. */
  reserve(bytes: number): Block;
}

/** Adds a new row to `sink`, and gives its size. */
export function writeRow(
  sink: RowSink,
  text: string,
  isJson: boolean,
  key: number | undefined,
): number {
  const isWide = BEYOND_LATIN1.test(text);
  const prefix = key === undefined ? 4 : 12;
  const size = padded(prefix + (isWide ? 2 : 1) * text.length);
  const block = sink.reserve(size);
  const { bytes, view, length: start } = block;

  const flags = (isWide ? UTF16 : 0) | (key === undefined ? 0 : HAS_KEY) | (isJson ? JSON_TEXT : 0);
  view.setInt32(start, (text.length << 3) | flags, true);
  if (key !== undefined) view.setFloat64(start + 4, key, true);
  if (text !== '') bytes.write(text, start + prefix, isWide ? 'utf16le' : 'latin1');
  block.length += size;
  return size;
}

function padded(bytes: number): number {
  return (bytes + 3) & ~3;
}
