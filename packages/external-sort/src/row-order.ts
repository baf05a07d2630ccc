import {
  itself,
  Ordering,
  rankOf,
  TextPacker,
  toVerdict,
  type Comparator,
  type Compare,
} from '../../order/src/index.js';
import type { Pacer, Work } from './pacer.js';
import { Row, type KeyType, type RowList } from './row.js';
import { radixSort, sortIndexes } from './sort-indexes.js';
import { commonLength, compareTexts } from './text-order.js';

/** A way to put rows in order. Where two ways apply to the same rows, they agree. */
export interface RowOrder {
  /** Compares what `keyOf` gives. */
  readonly ordering: Ordering<never>;
  /** Whether a merge holds the first row of each run twice: as bytes, and decoded for its key. */
  readonly decodesRows: boolean;
  keyOf(row: Row): unknown;
  /** Gives a key that outlasts its row, for the sort's own `Ordering` to compare. */
  lastingKeyOf(row: Row): unknown;
  /** Gives the indexes of rows that have just arrived, in the order of a stable sort. */
  sort(rows: RowList, pacer: Pacer): Work<Int32Array>;
}

/** Picks the quickest way to order the rows so far. */
export class RowOrders {
  readonly #general: RowOrder;
  /** For rows whose keys are all of one type. */
  readonly #special: Partial<Record<KeyType, RowOrder>>;
  #keyType: KeyType | 'mixed' | undefined;

  constructor(ordering: Ordering<never>, keyOf: (row: Row) => unknown) {
    const { comparator, sign } = ordering;
    if (comparator) {
      this.#general = new OrderByKey(new Ordering({ compare: findingTies(comparator) }), keyOf);
      this.#special = {};
    } else {
      this.#general = new OrderByKey(ordering, keyOf);
      this.#special = { number: new OrderByNumber(ordering), text: new OrderByText(sign) };
    }
  }

  get quickest(): RowOrder {
    return this.#special[this.#keyType as KeyType] ?? this.#general;
  }

  /** Notes the type of a new row's key. */
  admit(keyType: KeyType): void {
    if ((this.#keyType ??= keyType) !== keyType) this.#keyType = 'mixed';
  }
}

/** Orders any rows, by their keys. */
class OrderByKey implements RowOrder {
  readonly ordering: Ordering<never>;
  readonly decodesRows = true;
  readonly keyOf: (row: Row) => unknown;
  readonly lastingKeyOf: (row: Row) => unknown;

  constructor(ordering: Ordering<never>, keyOf: (row: Row) => unknown) {
    this.ordering = ordering;
    this.keyOf = this.lastingKeyOf = keyOf;
  }

  *sort(rows: RowList, pacer: Pacer): Work<Int32Array> {
    const { ordering } = this;
    const row = new Row();
    const keys: unknown[] = [];
    const ranks = new Float64Array(rows.count);
    yield* pacer.inSlices(0, rows.count, (start, end) => {
      for (let i = start; i < end; i++) {
        keys.push(this.keyOf(rows.find(i, row)));
        ranks[i] = rankOf(keys[i], ordering);
      }
    });
    return yield* sortIndexes(ranks, (a, b) => ordering.compare(keys[a], keys[b]), pacer);
  }
}

/**
 * `(a, b) => (a > b ? 1 : -1)` calls each of two equals the earlier, which would turn them round. If
 * the comparator is of that sort, this asks it both ways, and so keeps the sort stable.
 */
function findingTies(compare: Comparator): Compare<unknown> {
  let hidesTies: boolean | undefined;
  return (a, b) => {
    const verdict = toVerdict(compare(a, b));
    hidesTies ??= toVerdict(compare(a, a)) < 0;
    return hidesTies && verdict < 0 && toVerdict(compare(b, a)) < 0 ? 0 : verdict;
  };
}

/** Orders rows whose first field is a number. */
class OrderByNumber implements RowOrder {
  readonly ordering: Ordering<never>;
  readonly decodesRows = false;
  readonly keyOf = (row: Row): number => row.number;
  readonly lastingKeyOf = this.keyOf;

  constructor(ordering: Ordering<never>) {
    this.ordering = ordering;
  }

  *sort(rows: RowList, pacer: Pacer): Work<Int32Array> {
    const { sign } = this.ordering;
    const row = new Row();
    const ranks = new Float64Array(rows.count);
    yield* pacer.inSlices(0, rows.count, (start, end) => {
      for (let i = start; i < end; i++) ranks[i] = sign * rows.find(i, row).number;
    });
    return yield* radixSort(ranks, pacer);
  }
}

/** Orders rows whose first field is text, as bytes. None is decoded to be compared. */
class OrderByText implements RowOrder {
  readonly ordering: Ordering<Row>;
  readonly decodesRows = false;
  readonly keyOf = itself;
  readonly lastingKeyOf = (row: Row): string => row.text;
  readonly #sign: number;

  constructor(sign: number) {
    this.ordering = new Ordering({ compare: compareTexts, reverse: sign < 0 });
    this.#sign = sign;
  }

  *sort(rows: RowList, pacer: Pacer): Work<Int32Array> {
    const sign = this.#sign;
    const a = new Row();
    const b = new Row();
    const packer = new TextPacker();
    const ranks = new Float64Array(rows.count);
    // Ranks start after what all the rows start with, as timestamps and URLs do.
    let shared = rows.find(0, a).length;
    yield* pacer.inSlices(1, rows.count, (start, end) => {
      for (let i = start; i < end && shared > 0; i++) {
        shared = commonLength(a, rows.find(i, b), shared);
      }
    });
    yield* pacer.inSlices(0, rows.count, (start, end) => {
      for (let i = start; i < end; i++) ranks[i] = sign * packer.pack(rows.find(i, a), shared);
    });
    const compare = (i: number, j: number): number =>
      sign * compareTexts(rows.find(i, a), rows.find(j, b));
    return yield* sortIndexes(ranks, compare, pacer);
  }
}
