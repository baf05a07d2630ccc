import { tmpdir } from 'node:os';
import {
  shield,
  through,
  type AbortSignalLike,
  type Batched,
  type ReadableStreamLike,
  type Source,
} from '../../streams/src/index.js';
import {
  checkCount,
  ORDER_OPTIONS,
  Ordering,
  readOrder,
  type AnyOrder,
  type KeyAndCompare,
  type Order,
  type OrderOptions,
  type Verdict,
} from '../../order/src/index.js';
import type { Codec } from './item-format.js';
import { Pacer, type SortProgress } from './pacer.js';
import { Sorter } from './sorter.js';

/**
 * The order of an {@link externalSort}, and its resources.
 *
 * @typeParam V - What `compare` returns.
 * @group Sort big files
 */
export interface ExternalSortOptions<T, V extends Verdict = number> extends OrderOptions<T, V> {
  /**
   * Keeps only the first of each run of equal keys. A comparison that gives `NaN` is then a
   * `TypeError`, and not a tie. Under a comparator that never gives 0, as `a > b ? 1 : -1`, an item
   * is dropped only if its key is the same primitive value as the one before it.
   *
   * @defaultValue `false`
   */
  unique?: boolean | undefined;
  /**
   * How many bytes of items to hold in memory, 64 KiB at least. An item counts as its text or its
   * JSON, its stored key, and a few bytes more. The process needs its own memory besides.
   *
   * @defaultValue 64 MiB
   */
  memory?: number | undefined;
  /**
   * The folder to spill to.
   *
   * @defaultValue the system's temporary folder
   */
  tmpDir?: string | undefined;
  /** For items beyond plain data. Every item is ordered and returned as `parse(stringify(item))`. */
  codec?: Codec<NoInfer<T>> | undefined;
  /** Rejects the pending or next read at once, closes the source and drops the spill data. */
  signal?: AbortSignalLike | undefined;
  /** Called a few times a second during long work, and at the end with the totals. */
  onProgress?: ((progress: SortProgress) => void) | undefined;
}

const OPTIONS = {
  ...ORDER_OPTIONS,
  unique: 'boolean',
  memory: 'number',
  tmpDir: 'string',
  codec: 'object',
  signal: 'object',
  onProgress: 'function',
};

/**
 * Sorts any number of items in bounded memory. `key` gives each item its key, and `compare` orders
 * the keys.
 *
 * @group Sort big files
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- K is not inferred once T is named.
export function externalSort<T, K = any>(
  source: Source<T> | ReadableStreamLike<T>,
  order: KeyAndCompare<T, K, ExternalSortOptions<T>>,
): Batched<T>;
/**
 * Sorts any number of items in bounded memory, and keeps ties in their order. What does not fit is
 * spilled to a private file, which is gone however the sort or the process ends. It yields to the
 * event loop as it works, and its result can be read once.
 *
 * Each item is copied as it is read, and the result holds the copies. Without a `codec`, items may
 * hold any primitive but a symbol, arrays, plain and null-prototype objects, `Date`, `Map`, `Set`,
 * `Buffer` and typed arrays, at most 1,000 levels deep and with no cycle.
 *
 * A key of numbers, dates, strings and arrays of those is computed once, from the item as it
 * arrives, and is stored with it. That is fastest. Any other key is computed again from a copy, and
 * a `compare` with no `key` is given copies. An order that is seen to tell an item from its copy, as
 * one that reads a `WeakMap` does, gets the items themselves for as long as they fit in `memory`,
 * and the result then holds those.
 *
 * O(N log N) time.
 *
 * @throws `TypeError` or `RangeError` for a bad argument. Reading throws a `TypeError` for a bad
 * key or an item that needs a `codec`, however small the input, and for an order that needs items
 * which are no longer held. It throws an `Error` if it cannot spill.
 * @example
 * ```ts
 * const path = 'events.ndjson';
 * await writeLines(path, ['{"time":9}', '{"time":4}']);
 * await writeLines(path, externalSort(readLines(path), (line) => JSON.parse(line).time));
 *
 * const lines: string[] = [];
 * for await (const line of readLines(path)) lines.push(line);
 * lines; // => ['{"time":4}', '{"time":9}']
 * ```
 * @group Sort big files
 */
export function externalSort<T>(
  source: Source<T> | ReadableStreamLike<T>,
  order?: Order<T, ExternalSortOptions<T, Verdict>>,
): Batched<T>;
export function externalSort<T>(
  source: Source<T> | ReadableStreamLike<T>,
  order?: AnyOrder<T, ExternalSortOptions<T>>,
): Batched<T> {
  shield(source);
  const options = readOrder<T, ExternalSortOptions<T>>(order, OPTIONS);
  const { memory = 64 * 2 ** 20, tmpDir = tmpdir(), unique = false } = options;
  checkCount('memory', memory, 64 * 2 ** 10);
  const settings = { memory, tmpDir, unique, codec: options.codec };
  const sorter = new Sorter(new Ordering<T>(options), new Pacer(options.onProgress), settings);
  return through(source, sorter, options.signal);
}
