import { itself, Ordering, Ranker, type FrozenKey } from '../../order/src/index.js';
import type { Pacer, Work } from './pacer.js';
import type { RowFormat } from './row-format.js';
import { Row, type RowList } from './row.js';
import { sortIndexes } from './sort-indexes.js';
import { commonLength, compareTexts, rankText } from './text-order.js';

/** A way to put rows in order. Where two ways apply to the same rows, they agree. */
export interface RowOrder {
  /** Compares what `keyOf` gives. */
  readonly ordering: Ordering<never>;
  keyOf(row: Row): unknown;
  /** Gives the indexes of rows that have just arrived, in the order of a stable sort. */
  sort(rows: RowList, pacer: Pacer): Work<Int32Array>;
}

/** Orders any rows, by the keys of their items. */
export class OrderByKey<T> implements RowOrder {
  readonly ordering: Ordering<T>;
  readonly #format: RowFormat<T>;

  constructor(format: RowFormat<T>) {
    this.ordering = format.ordering;
    this.#format = format;
  }

  keyOf(row: Row): unknown {
    return this.#format.keyOf(row);
  }

  *sort(rows: RowList, pacer: Pacer): Work<Int32Array> {
    const { ordering } = this;
    const row = new Row();
    const keys: unknown[] = [];
    pacer.beginLoop();
    while (keys.length < rows.count) {
      keys.push(this.#format.checkedKeyOf(rows.find(keys.length, row)));
      if (pacer.step()) yield;
    }

    // With a comparator every rank stays zero, so it decides everything.
    const ranks = new Float64Array(keys.length);
    const minors = new Float64Array(keys.length);
    if (!ordering.comparator) {
      yield* rankKeys(keys as FrozenKey[], ordering.sign, ranks, minors, pacer);
    }
    const compare = (a: number, b: number): number =>
      (minors[a] as number) - (minors[b] as number) || ordering.compare(keys[a], keys[b]);
    return yield* sortIndexes(ranks, compare, pacer);
  }
}

function* rankKeys(
  keys: FrozenKey[],
  sign: number,
  ranks: Float64Array,
  minors: Float64Array,
  pacer: Pacer,
): Work {
  const ranker = new Ranker();
  // The first pass finds the prefix that all strings share.
  yield* pacer.inSlices(0, keys.length, (start, end) => {
    for (let i = start; i < end; i++) ranker.measure(keys[i], sign);
  });
  yield* pacer.inSlices(0, keys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      ranker.measure(keys[i], sign);
      ranks[i] = ranker.primary;
      minors[i] = ranker.secondary;
    }
  });
}

/** Orders rows whose first field is a string key, as bytes. None is decoded to be compared. */
export class OrderByText implements RowOrder {
  readonly ordering: Ordering<Row>;
  readonly keyOf = itself;
  readonly #sign: number;

  constructor(sign: number) {
    this.ordering = new Ordering({ compare: compareTexts, reverse: sign < 0 });
    this.#sign = sign;
  }

  *sort(rows: RowList, pacer: Pacer): Work<Int32Array> {
    const sign = this.#sign;
    const a = new Row();
    const b = new Row();
    const ranks = new Float64Array(rows.count);
    // Ranks start after what all the rows start with, as timestamps and URLs do.
    let shared = rows.find(0, a).length;
    yield* pacer.inSlices(1, rows.count, (start, end) => {
      for (let i = start; i < end && shared > 0; i++) {
        shared = commonLength(a, rows.find(i, b), shared);
      }
    });
    yield* pacer.inSlices(0, rows.count, (start, end) => {
      for (let i = start; i < end; i++) ranks[i] = sign * rankText(rows.find(i, a), shared);
    });
    const compare = (i: number, j: number): number =>
      sign * compareTexts(rows.find(i, a), rows.find(j, b));
    return yield* sortIndexes(ranks, compare, pacer);
  }
}
