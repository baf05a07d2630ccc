import type { Ordering } from '../../order/src/index.js';
import type { ItemFormat } from './item-format.js';
import type { KeyFormat } from './key-format.js';
import { Originals } from './originals.js';
import { detach } from './plain-data.js';
import type { Entry, Row, Ticket } from './row.js';

/**
 * The keys that a row cannot hold. Such a row holds a ticket, its number among them. Its key is kept
 * until its batch is sorted, and after that is computed from a copy of its item.
 */
export class ComputedKeys<T> {
  readonly originals: Originals<T>;
  readonly #items: ItemFormat<T>;
  readonly #keys: KeyFormat<T>;
  /** The entries of the batch, and the ticket of the first. */
  readonly #batch: Entry[] = [];
  #batchStart = 0;

  constructor(ordering: Ordering<T>, items: ItemFormat<T>, keys: KeyFormat<T>) {
    this.#items = items;
    this.#keys = keys;
    this.originals = new Originals(ordering, (item) => this.#keyOf(item));
  }

  /** Copies a text whose key is likely to be kept, so that neither keeps a larger string alive. */
  detach(text: string): string {
    return this.#count > 0 ? detach(text) : text;
  }

  /** Takes an item that needs no check: a number, or one that was made from its row's text. */
  addCopy(item: T, key: unknown): Ticket {
    const ticket = this.#count;
    this.#batch.push({ item, key: this.#keys.prepare(key) });
    return { ticket };
  }

  /** Takes an item as the source gave it. `text` is its plain data. */
  addOriginal(item: T, key: unknown, text: string): Ticket {
    const ticket = this.#count;
    this.#batch.push(this.originals.add(ticket, { item, key: this.#keys.prepare(key), text }));
    return { ticket };
  }

  /** Gives the item and the key of a row that holds a ticket. */
  of(row: Row): Entry {
    return (row.entry ??= this.originals.get(row.number) ?? this.#copyOf(row));
  }

  /** Lets go of the keys of a batch that has been sorted. */
  endBatch(): void {
    this.#batchStart = this.#count;
    this.#batch.length = 0;
  }

  get #count(): number {
    return this.#batchStart + this.#batch.length;
  }

  #copyOf(row: Row): Entry {
    const index = row.number - this.#batchStart;
    if (index >= 0) return this.#batch[index] as Entry;
    const item = this.#items.read(row);
    return { item, key: this.#keyOf(item) };
  }

  #keyOf(item: T): unknown {
    return this.#keys.prepare(this.#keys.compute(item));
  }
}
