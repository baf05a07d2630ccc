// Rows are written and read a block at a time. A block is:
//
//   header   row count (u32), bytes of text (u32), flags (u8)
//   sizes    a u32 for each row
//   keys     an f64 for each row, if every key is a number, so that none is computed again
//   text     the payloads, end to end if all are strings, and otherwise as one JSON array
//
// The text is Latin-1 if it fits and otherwise UTF-16, as in V8's memory. Either is a plain copy,
// and keeps lone surrogates. Blocks never outlive the process, so this format is free to change.
import type { Cargo, Rows } from './cargo.js';
import type { Tape } from './tape.js';
import { pack, unpack } from './values.js';

const HEADER = 9;
const HAS_KEYS = 1;
const WIDE = 2;
const AS_JSON = 4;
const PACKED = 8;

export interface Block {
  readonly payloads: unknown[];
  readonly sizes: number[];
  readonly keys: number[] | undefined;
  readonly bytes: number;
}

/** Writes blocks to tapes and reads them back, through one buffer. */
export class Blocks<T> {
  readonly cargo: Cargo<T>;
  /** A block is cut once its rows reach this many bytes. */
  readonly size: number;
  readonly #scratch: Buffer;

  constructor(cargo: Cargo<T>, size: number) {
    this.cargo = cargo;
    this.size = size;
    this.#scratch = Buffer.allocUnsafe(4 * size);
  }

  /** Returns how many bytes it wrote. */
  write({ payloads, keys, sizes }: Rows, tape: Tape): number {
    const { ordering, inspector } = this.cargo;
    const count = payloads.length;
    let flags = keys.every((key) => ordering.isExact(key)) ? HAS_KEYS : 0;
    let text: string;
    if (payloads.every((payload) => typeof payload === 'string')) {
      text = payloads.join('');
    } else {
      flags |= inspector.beyondJson ? AS_JSON | PACKED : AS_JSON;
      text = JSON.stringify(flags & PACKED ? payloads.map(pack) : payloads);
    }
    if (/[\u0100-\uffff]/.test(text)) flags |= WIDE;

    const textStart = HEADER + columnBytes(count, flags);
    const textBytes = text.length * (flags & WIDE ? 2 : 1);
    const buffer = this.#borrow(textStart + textBytes);
    const view = new DataView(buffer.buffer, buffer.byteOffset);
    view.setUint32(0, count, true);
    view.setUint32(4, textBytes, true);
    view.setUint8(8, flags);
    for (let i = 0; i < count; i++) {
      view.setUint32(HEADER + 4 * i, sizes[i]!, true);
      if (flags & HAS_KEYS) view.setFloat64(HEADER + 4 * count + 8 * i, keys[i] as number, true);
    }
    buffer.write(text, textStart, encodingOf(flags));
    tape.write(buffer);
    return buffer.length;
  }

  read(tape: Tape): Block {
    const header = this.#borrow(HEADER);
    tape.read(header);
    const count = header.readUInt32LE(0);
    const flags = header.readUInt8(8);
    const textStart = columnBytes(count, flags);
    const buffer = this.#borrow(textStart + header.readUInt32LE(4));
    tape.read(buffer);

    const view = new DataView(buffer.buffer, buffer.byteOffset);
    const sizes: number[] = [];
    const keys: number[] | undefined = flags & HAS_KEYS ? [] : undefined;
    for (let i = 0; i < count; i++) {
      sizes.push(view.getUint32(4 * i, true));
      keys?.push(view.getFloat64(4 * count + 8 * i, true));
    }
    const text = buffer.toString(encodingOf(flags), textStart);
    const parsed = flags & AS_JSON ? (JSON.parse(text) as unknown[]) : cut(text, sizes);
    const payloads = flags & PACKED ? parsed.map(unpack) : parsed;
    return { payloads, sizes, keys, bytes: HEADER + buffer.length };
  }

  #borrow(length: number): Buffer {
    return length > this.#scratch.length
      ? Buffer.allocUnsafe(length)
      : this.#scratch.subarray(0, length);
  }
}

function columnBytes(count: number, flags: number): number {
  return count * (flags & HAS_KEYS ? 12 : 4);
}

function encodingOf(flags: number): BufferEncoding {
  return flags & WIDE ? 'utf16le' : 'latin1';
}

function cut(text: string, lengths: number[]): string[] {
  let end = 0;
  return lengths.map((length) => text.slice(end, (end += length)));
}
