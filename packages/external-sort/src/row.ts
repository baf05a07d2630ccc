// A row is one item as bytes: a field for its key, unless it is its own, and then a field for the item.
// A field is:
//
//   header    u32: the length of the content in units, times eight, plus its role and its encoding
//   content   an f64 (a number, or a ticket), or text padded to a multiple of four bytes
//
// Text is Latin-1 if that will do, and otherwise UTF-16. Those are the two forms that V8 keeps
// strings in, so either is a plain copy, and lone surrogates survive. Rows never outlive the
// process, so this layout is free to change.
import type { Block } from './block.js';

const HEADER = 4;
const UTF16 = 1;

// The roles of a field.
const ROLE_MASK = 6;
export const TEXT_ITEM = 0;
export const DATA_ITEM = 2;
const TEXT_KEY = 4;
const NUMBER_KEY = 6;

// Both of these fields hold eight bytes.
const NUMBER_HEADER = (8 << 3) | NUMBER_KEY;
const TICKET_HEADER = (4 << 3) | NUMBER_KEY | UTF16;

const BEYOND_LATIN1 = /[\u0100-\uffff]/;

/** How an item is written: as a string or its codec's text, or else as plain data. */
export type ItemRole = typeof TEXT_ITEM | typeof DATA_ITEM;

/** Stands for a key that a row cannot hold. */
export interface Ticket {
  readonly ticket: number;
}

/** What a row can hold for its key. */
export type StoredKey = number | string | Ticket;
export type KeyType = 'number' | 'text' | 'ticket';

/** An item, and its key. */
export interface Entry {
  readonly item: unknown;
  readonly key: unknown;
}

/** A place in a block, and the row that is there. It is moved from row to row. */
export class Row {
  block!: Block;
  start = 0;
  end = 0;
  /** The content of the first field: where it starts, its units, and the bytes in each. */
  textStart = 0;
  length = 0;
  unitSize = 1;
  /** What the row's ticket stands for, once that has been worked out. */
  entry: Entry | undefined;
  #header = 0;
  #itemStart = 0;

  moveTo(block: Block, start: number): this {
    const header = block.view.getInt32(start, true);
    this.block = block;
    this.start = this.#itemStart = start;
    this.end = start + fieldSize(header);
    this.textStart = start + HEADER;
    this.length = header >>> 3;
    this.unitSize = 1 + (header & UTF16);
    this.entry = undefined;
    this.#header = header;
    if (this.hasKey) {
      this.#itemStart = this.end;
      this.end += fieldSize(block.view.getInt32(this.end, true));
    }
    return this;
  }

  get size(): number {
    return this.end - this.start;
  }

  get hasKey(): boolean {
    return (this.#header & ROLE_MASK) >= TEXT_KEY;
  }

  get keyType(): KeyType {
    if (this.#header === NUMBER_HEADER) return 'number';
    return this.#header === TICKET_HEADER ? 'ticket' : 'text';
  }

  /** The first field, if it is a number or a ticket. */
  get number(): number {
    return this.block.view.getFloat64(this.start + HEADER, true);
  }

  /** The first field, if it is text. */
  get text(): string {
    return readText(this.block, this.start);
  }

  get itemRole(): ItemRole {
    return (this.block.view.getInt32(this.#itemStart, true) & ROLE_MASK) as ItemRole;
  }

  get itemText(): string {
    return readText(this.block, this.#itemStart);
  }

  /** A code unit of the first field. With `length`, this lets a row be read as its text would be. */
  charCodeAt(index: number): number {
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

export function keyTypeOf(key: StoredKey | undefined): KeyType {
  if (typeof key === 'number') return 'number';
  return typeof key === 'object' ? 'ticket' : 'text';
}

/** Adds a new row to `sink`, and gives its size. */
export function writeRow(
  sink: RowSink,
  role: ItemRole,
  text: string,
  key: StoredKey | undefined,
): number {
  const itemHeader = textHeader(text, role);
  const keyHeader = headerOf(key);
  const size = fieldSize(itemHeader) + (key === undefined ? 0 : fieldSize(keyHeader));
  const block = sink.reserve(size);
  if (key !== undefined) writeField(block, keyHeader, typeof key === 'object' ? key.ticket : key);
  writeField(block, itemHeader, text);
  return size;
}

function headerOf(key: StoredKey | undefined): number {
  if (typeof key === 'string') return textHeader(key, TEXT_KEY);
  return typeof key === 'object' ? TICKET_HEADER : NUMBER_HEADER;
}

function textHeader(text: string, role: number): number {
  return (text.length << 3) | role | (BEYOND_LATIN1.test(text) ? UTF16 : 0);
}

function fieldSize(header: number): number {
  const bytes = (header >>> 3) << (header & UTF16);
  return HEADER + ((bytes + 3) & ~3);
}

function writeField(block: Block, header: number, content: string | number): void {
  const { bytes, view, length: start } = block;
  const encoding = header & UTF16 ? 'utf16le' : 'latin1';
  view.setInt32(start, header, true);
  if (typeof content === 'number') view.setFloat64(start + HEADER, content, true);
  else if (content !== '') bytes.write(content, start + HEADER, encoding);
  block.length += fieldSize(header);
}

function readText(block: Block, fieldStart: number): string {
  const header = block.view.getInt32(fieldStart, true);
  const start = fieldStart + HEADER;
  return header & UTF16 ? block.utf16(start, header >>> 3) : block.latin1(start, header >>> 3);
}
