import {
  expected,
  keyOf,
  widen,
  type FrozenKey,
  type Kinds,
  type Ordering,
} from '../../order/src/index.js';
import { parsePlainData, stringifyPlainData } from './plain-data.js';
import { OrderByKey, OrderByText, type RowOrder } from './row-order.js';
import { writeRow, type Row, type RowSink, type StoredKey } from './row.js';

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

/**
 * Turns items into rows and back, and knows their keys.
 *
 * A short string may be a slice that keeps a huge one alive, and nothing shows it. So an item is
 * copied into its row as it arrives, and so is a key that is a number or a string. Any other key is
 * computed from the copy, whenever it is needed.
 */
export class RowFormat<T> {
  readonly ordering: Ordering<T>;
  readonly #codec: Codec<T> | undefined;
  readonly #byKey: RowOrder;
  readonly #byText: RowOrder;
  #kinds: Kinds;
  /** Whether every key so far was a number or a string. */
  #keysAreStorable = true;
  #keysAreNumbers = true;
  /** Whether every key so far was a string, to be ordered by its code units. */
  #keysAreTexts: boolean;

  constructor(ordering: Ordering<T>, codec: Codec<T> | undefined) {
    if (codec && (typeof codec.stringify !== 'function' || typeof codec.parse !== 'function')) {
      throw expected('codec to have stringify and parse', codec, 'JSON is one that has.');
    }
    this.ordering = ordering;
    this.#codec = codec;
    this.#keysAreTexts = !ordering.comparator;
    this.#byKey = new OrderByKey(this);
    this.#byText = new OrderByText(ordering.sign);
  }

  /** The quickest way to order the rows so far. */
  get rowOrder(): RowOrder {
    return this.#keysAreTexts ? this.#byText : this.#byKey;
  }

  /** Whether a merge holds the first row of each run twice: as bytes, and decoded for its key. */
  get decodesToMerge(): boolean {
    return !this.#keysAreTexts && !this.#keysAreNumbers;
  }

  /** Adds the row for a new item to `sink`, and gives its size. */
  write(item: T, sink: RowSink): number {
    if (this.#codec) return this.#writeWith(this.#codec, item, sink);
    if (typeof item === 'string') return writeText(sink, item, this.#storableKey(item));
    if (typeof item !== 'number') {
      return writeRow(sink, stringifyPlainData(item), true, this.#storableKey(item));
    }
    // A number that is its own key needs no text.
    const key = this.#storableKey(item);
    return writeRow(sink, Object.is(item, key) ? '' : stringifyPlainData(item), true, key);
  }

  itemOf(row: Row): T {
    if (row.decoded) return row.decoded.item as T;
    const text = row.itemText;
    if (row.isJson) return (text === '' ? row.key : parsePlainData(text)) as T;
    return this.#codec ? this.#codec.parse(text) : (text as T);
  }

  keyOf(row: Row): unknown {
    if (row.hasKey) return row.key;
    if (row.decoded) return row.decoded.key;
    const item = this.itemOf(row);
    return (row.decoded = { item, key: keyOf(item, this.ordering) }).key;
  }

  /** Gives the key of a row that is new, and throws if it differs in kind from the others. */
  checkedKeyOf(row: Row): unknown {
    return row.hasKey ? row.key : this.#checkedKey(this.itemOf(row));
  }

  #writeWith(codec: Codec<T>, item: T, sink: RowSink): number {
    const text: unknown = codec.stringify(item);
    if (typeof text !== 'string') {
      throw expected('codec.stringify to return a string', text, 'Give every item a text.');
    }
    const key = this.#keysAreStorable ? this.#storableKey(codec.parse(text)) : undefined;
    return writeText(sink, text, key);
  }

  /** After one key that cannot be stored, no more are computed on arrival only to be dropped. */
  #storableKey(item: T): StoredKey | undefined {
    if (!this.#keysAreStorable) return undefined;
    const key = this.#checkedKey(item);
    if (typeof key !== 'number') this.#keysAreNumbers = false;
    if (typeof key !== 'string') this.#keysAreTexts = false;
    if (typeof key === 'number' || typeof key === 'string') return key;
    this.#keysAreStorable = false;
    return undefined;
  }

  #checkedKey(item: T): unknown {
    const key = keyOf(item, this.ordering);
    if (!this.ordering.comparator) this.#kinds = widen(this.#kinds, key as FrozenKey, item);
    return key;
  }
}

/** A text that is its own key is written once. */
function writeText(sink: RowSink, text: string, key: StoredKey | undefined): number {
  return writeRow(sink, text, false, key === text ? undefined : key);
}
