// Rows are written and read a block at a time. A block is:
//
//   header   row count (u32), bytes of narrow text (u32), bytes of wide text (u32), flags (u8)
//   sizes    an i32 for each row, negative if its text is among the wide
//   keys     an f64 for each row, if every key is a number, so that none is computed again
//   texts    the payloads, end to end if all are strings, and otherwise as one JSON array
//
// Narrow text is Latin-1 and wide text is UTF-16, as in V8's memory. So either is a plain copy, and
// keeps lone surrogates. Blocks never outlive the process, so this format is free to change.
import type { Cargo, Rows } from './cargo.js';
import type { Tape } from './tape.js';
import { pack, unpack } from './values.js';

const HEADER = 13;
const HAS_KEYS = 1;
const AS_JSON = 2;
const PACKED = 4;

const WIDE = /[\u0100-\uffff]/;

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
    let texts = payloads as string[];
    if (payloads.some((payload) => typeof payload !== 'string')) {
      flags |= inspector.beyondJson ? AS_JSON | PACKED : AS_JSON;
      texts = [JSON.stringify(flags & PACKED ? payloads.map(pack) : payloads)];
    }

    // Kept apart, so that one wide row does not double the size of all the others.
    const narrowTexts: string[] = [];
    const wideTexts: string[] = [];
    texts.forEach((text, i) => {
      const isWide = WIDE.test(text);
      (isWide ? wideTexts : narrowTexts).push(text);
      if (isWide) sizes[i] = -sizes[i]!;
    });
    const narrow = narrowTexts.join('');
    const wide = wideTexts.join('');

    const textStart = HEADER + columnBytes(count, flags);
    const buffer = this.#borrow(textStart + narrow.length + 2 * wide.length);
    const view = new DataView(buffer.buffer, buffer.byteOffset);
    view.setUint32(0, count, true);
    view.setUint32(4, narrow.length, true);
    view.setUint32(8, 2 * wide.length, true);
    view.setUint8(12, flags);
    for (let i = 0; i < count; i++) {
      view.setInt32(HEADER + 4 * i, sizes[i]!, true);
      if (flags & HAS_KEYS) view.setFloat64(HEADER + 4 * count + 8 * i, keys[i] as number, true);
    }
    buffer.write(narrow, textStart, 'latin1');
    buffer.write(wide, textStart + narrow.length, 'utf16le');
    tape.write(buffer);
    return buffer.length;
  }

  read(tape: Tape): Block {
    const header = this.#borrow(HEADER);
    tape.read(header);
    const count = header.readUInt32LE(0);
    const flags = header.readUInt8(12);
    const narrowStart = columnBytes(count, flags);
    const wideStart = narrowStart + header.readUInt32LE(4);
    const buffer = this.#borrow(wideStart + header.readUInt32LE(8));
    tape.read(buffer);

    const view = new DataView(buffer.buffer, buffer.byteOffset);
    const narrow = buffer.toString('latin1', narrowStart, wideStart);
    const wide = buffer.toString('utf16le', wideStart);
    const payloads =
      flags & AS_JSON ? (JSON.parse(narrow || wide) as unknown[]) : new Array<unknown>(count);
    const sizes = new Array<number>(count);
    const keys = flags & HAS_KEYS ? new Array<number>(count) : undefined;
    for (let i = 0, narrowEnd = 0, wideEnd = 0; i < count; i++) {
      const size = view.getInt32(4 * i, true);
      sizes[i] = Math.abs(size);
      if (keys) keys[i] = view.getFloat64(4 * count + 8 * i, true);
      if (flags & PACKED) payloads[i] = unpack(payloads[i]);
      if (flags & AS_JSON) continue;
      payloads[i] =
        size < 0
          ? wide.slice(wideEnd, (wideEnd -= size))
          : narrow.slice(narrowEnd, (narrowEnd += size));
    }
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
