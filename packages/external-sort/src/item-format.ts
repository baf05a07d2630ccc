import { expected } from '../../order/src/index.js';
import { parsePlainData } from './plain-data.js';
import { TEXT_ITEM, type Row } from './row.js';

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

/** Turns items into text and back: by the user's codec, or else as they are or as plain data. */
export class ItemFormat<T> {
  readonly #codec: Codec<T> | undefined;

  constructor(codec: Codec<T> | undefined) {
    if (codec && (typeof codec.stringify !== 'function' || typeof codec.parse !== 'function')) {
      throw expected('codec to have stringify and parse', codec, 'JSON is one that has.');
    }
    this.#codec = codec;
  }

  /** Gives the text that stands for an item, or `undefined` if it is to be kept as plain data. */
  textOf(item: T): string | undefined {
    if (!this.#codec) return typeof item === 'string' ? item : undefined;
    const text: unknown = this.#codec.stringify(item);
    if (typeof text === 'string') return text;
    throw expected('codec.stringify to return a string', text, 'Give every item a text.');
  }

  /** The inverse of `textOf`. */
  parse(text: string): T {
    return this.#codec ? this.#codec.parse(text) : (text as T);
  }

  read(row: Row): T {
    const text = row.itemText;
    if (row.itemRole === TEXT_ITEM) return this.parse(text);
    return (text === '' ? row.number : parsePlainData(text)) as T;
  }
}
