import { expected, type Kinds, type Ordering } from '../../order/src/index.js';
import { Inspector } from './values.js';

/**
 * How {@link externalSort} turns an item into text and back. `JSON` itself fits.
 *
 * @group Sort big files
 */
export interface Codec<T> {
  /** Gives the text for an item. It may hold any characters, line breaks included. */
  stringify(item: T): string;
  /** Gives the item for a text. */
  parse(text: string): T;
}

/** Items in transit, column by column. A payload is the item itself or, with a codec, its text. */
export class Rows {
  readonly payloads: unknown[] = [];
  readonly keys: unknown[] = [];
  /** A string's length, or a guess at the bytes of anything else. */
  readonly sizes: number[] = [];
  bytes = 0;

  add(payload: unknown, key: unknown, size: number): void {
    this.payloads.push(payload);
    this.keys.push(key);
    this.sizes.push(size);
    // Even an empty string has a row, with a size and perhaps a key.
    this.bytes += size + 12;
  }
}

/** Turns items into payloads and back, and knows their keys. */
export class Cargo<T> {
  readonly ordering: Ordering<T>;
  readonly inspector = new Inspector();
  readonly #codec: Codec<T> | undefined;
  #kinds: Kinds;

  constructor(ordering: Ordering<T>, codec: Codec<T> | undefined) {
    if (codec && (typeof codec.stringify !== 'function' || typeof codec.parse !== 'function')) {
      throw expected('codec to have stringify and parse', codec, 'JSON is one that has.');
    }
    this.ordering = ordering;
    this.#codec = codec;
  }

  /** Checks a new item, and adds it to `rows`. */
  load(item: T, rows: Rows): void {
    const payload: unknown = this.#codec ? this.#codec.stringify(item) : item;
    if (this.#codec && typeof payload !== 'string') {
      throw expected('codec.stringify to return a string', payload, 'Give every item a text.');
    }
    const size = this.inspector.measure(payload);
    const key = this.keyOf(payload);
    this.#kinds = this.ordering.widen(this.#kinds, key, item);
    rows.add(payload, key, size);
  }

  unload(payload: unknown): T {
    return this.#codec ? this.#codec.parse(payload as string) : (payload as T);
  }

  keyOf(payload: unknown): unknown {
    return this.ordering.keyOf(this.unload(payload));
  }
}
