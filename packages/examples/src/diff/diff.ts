import { isDeepStrictEqual } from 'node:util';
import { AsyncMergeIterator } from 'heapwise';
import { externalSort, type SortProgress } from 'heapwise/node';
import type { Input } from '../input.js';
import { parseKeepingDigits } from '../ndjson.js';
import { readRows, type Row } from './rows.js';

/** A row as JSON, on each side that has it. */
export type Change = [before: string | undefined, after: string | undefined];

export interface Options {
  /** In bytes, for both exports together. */
  memory: number;
  onProgress: (side: number, progress: SortProgress) => void;
}

const key = (row: Row): string => row[0];

/** Yields the rows that differ between two exports, in the order of their keys as text. */
export async function* diff(
  inputs: [Input, Input],
  column: string,
  { memory, onProgress }: Options,
): AsyncGenerator<Change> {
  const sorted = inputs.map((input, side) =>
    externalSort(readRows(input, column), {
      key,
      memory: memory / 2,
      onProgress: (progress) => onProgress(side, progress),
    }),
  );
  for await (const group of new AsyncMergeIterator(sorted, key).groups()) {
    const [before, after] = inputs.map(({ name }, side) => {
      const [row, twin] = group.from(side);
      if (!twin) return row?.[1];
      const problem = `${name} has several rows whose '${column}' is ${JSON.stringify(key(twin))}`;
      throw new Error(`${problem}. Name a column that tells the rows apart.`);
    });
    if (!before || !after || !isSame(before, after)) yield [before, after];
  }
}

/** Spacing and the order of fields make no difference, but the last digit of a long id does. */
function isSame(a: string, b: string): boolean {
  const readers = [JSON.parse, parseKeepingDigits];
  return a === b || readers.every((read) => isDeepStrictEqual(read(a), read(b)));
}
