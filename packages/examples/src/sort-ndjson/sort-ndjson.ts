import { paged } from 'heapwise';
import { externalSort } from 'heapwise/node';
import { dropMark, readError, type Input } from '../input.js';
import { readField, type Value } from '../ndjson.js';
import { format } from '../program.js';
import { clearBar, drawBar } from '../progress-bar.js';
import { TextCheck } from './text-check.js';

export interface Options {
  reverse?: boolean;
  /** In bytes. */
  memory?: number;
  /** Whether the result may reach the screen, where a bar would be in its way. */
  toScreen?: boolean;
  signal?: AbortSignal;
}

/**
 * Sorts lines of JSON by a field, with nulls last in either direction. Each line comes out as it
 * went in, and ties keep their order.
 */
export async function* sortNdjson(
  input: Input,
  field: string,
  options: Options = {},
): AsyncGenerator<string[]> {
  const last = options.reverse ? -Infinity : Infinity;
  let total = 0;
  const sorted = externalSort(paged(withValues(input, field)), {
    key: ([value]) => value ?? last,
    reverse: options.reverse,
    memory: options.memory,
    signal: options.signal,
    onProgress({ phase, items, runs }) {
      const note = `${format(items)} records, ${runs} ${runs === 1 ? 'run' : 'runs'} on disk`;
      if (phase === 'reading') {
        total = items;
        drawBar('Reading', input.fractionRead(), note);
      } else if (!options.toScreen) {
        drawBar('Writing', items / (total || 1), note);
      }
    },
  });
  try {
    for await (const batch of sorted.batches()) {
      if (options.toScreen) clearBar();
      yield batch.map(([, line]) => line);
    }
  } finally {
    clearBar();
  }
}

/** Pairs each line with its field, a batch at a time. Blank lines are dropped. */
async function* withValues(input: Input, field: string): AsyncGenerator<[Value, string][]> {
  const texts = new TextCheck();
  let lineNumber = 0;
  let expected: string | undefined;
  try {
    for await (const batch of input.lines.batches()) {
      const pairs: [Value, string][] = [];
      for (const text of batch) {
        const line = dropMark(text);
        lineNumber++;
        if (line.trim() === '') continue;
        const value = readField(line, field, lineNumber);
        const kind = typeof value === 'string' ? 'string' : 'number';
        if (value !== null && kind !== (expected ??= kind)) {
          const problem = `line ${lineNumber} has a ${kind} for '${field}'`;
          throw new Error(`${problem}, but the lines above have ${expected}s.`);
        }
        if (typeof value === 'string') texts.add(value);
        pairs.push([value, line]);
      }
      yield pairs;
    }
  } catch (error) {
    throw readError(input.name, error);
  }
  if (texts.isMisleading) {
    clearBar();
    console.error(
      `Warning: '${field}' holds numbers or times in quotes, which are sorted as text: ` +
        '"10" before "9", and whatever the zone. To sort by value, store plain numbers.',
    );
  }
}
