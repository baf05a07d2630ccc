import type { Ordering } from '../../order/src/index.js';
import { ComputedKeys } from './computed-keys.js';
import { ItemFormat, type Codec } from './item-format.js';
import { ComparedKeys, NaturalKeys, type KeyFormat } from './key-format.js';
import type { Originals } from './originals.js';
import { stringifyPlainData } from './plain-data.js';
import { RowOrders } from './row-order.js';
import {
  DATA_ITEM,
  keyTypeOf,
  TEXT_ITEM,
  writeRow,
  type ItemRole,
  type Row,
  type RowSink,
  type StoredKey,
} from './row.js';

/**
 * Turns items into rows and back.
 *
 * A short string may be a slice that keeps a huge one alive, and nothing shows it. So an item is
 * copied into its row as it arrives, and so is its key. A key that cannot be is computed again.
 */
export class RowFormat<T> {
  readonly orders: RowOrders;
  readonly originals: Originals<T>;
  readonly #computed: ComputedKeys<T>;
  readonly #items: ItemFormat<T>;
  readonly #keys: KeyFormat<T>;

  constructor(ordering: Ordering<T>, codec: Codec<T> | undefined) {
    this.#items = new ItemFormat(codec);
    this.#keys = ordering.comparator ? new ComparedKeys(ordering) : new NaturalKeys(ordering);
    this.#computed = new ComputedKeys(ordering, this.#items, this.#keys);
    this.originals = this.#computed.originals;
    this.orders = new RowOrders(ordering, (row) => this.#keyOf(row));
  }

  /** Adds the row for a new item to `sink`, and gives its size. */
  write(item: T, sink: RowSink): number {
    const text = this.#items.textOf(item);
    if (text !== undefined) return this.#writeText(text, sink);
    return typeof item === 'number' ? this.#writeNumber(item, sink) : this.#writeData(item, sink);
  }

  itemOf(row: Row): T {
    return row.keyType === 'ticket' ? (this.#computed.of(row).item as T) : this.#items.read(row);
  }

  /** Lets go of what was kept to sort the latest batch. */
  endBatch(): void {
    this.#computed.endBatch();
  }

  /** Gives a row's key, which the sort's `Ordering` can compare with that of any other row. */
  #keyOf(row: Row): unknown {
    return row.keyType === 'ticket' ? this.#computed.of(row).key : this.#keys.load(row);
  }

  #writeText(text: string, sink: RowSink): number {
    const item = this.#items.parse(this.#computed.detach(text));
    const key = this.#keys.compute(item);
    // A text that is its own key is written once.
    if (key === text) return this.#writeRow(sink, TEXT_ITEM, text, undefined);
    const stored = this.#keys.store(key, item) ?? this.#computed.addCopy(item, key);
    return this.#writeRow(sink, TEXT_ITEM, text, stored);
  }

  #writeNumber(item: T, sink: RowSink): number {
    const key = this.#keys.compute(item);
    const stored = this.#keys.store(key, item) ?? this.#computed.addCopy(item, key);
    // A number that is its own key needs no text.
    const text = Object.is(item, key) ? '' : stringifyPlainData(item);
    return this.#writeRow(sink, DATA_ITEM, text, stored);
  }

  #writeData(item: T, sink: RowSink): number {
    const text = stringifyPlainData(item);
    const key = this.#keys.compute(item);
    const stored = this.#keys.store(key, item) ?? this.#computed.addOriginal(item, key, text);
    return this.#writeRow(sink, DATA_ITEM, text, stored);
  }

  #writeRow(sink: RowSink, role: ItemRole, text: string, key: StoredKey | undefined): number {
    this.orders.admit(keyTypeOf(key));
    return writeRow(sink, role, text, key);
  }
}
