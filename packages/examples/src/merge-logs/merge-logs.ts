import { basename } from 'node:path';
import { AsyncMergeIterator, UnsortedSourceError } from 'heapwise';
import { externalSort } from 'heapwise/node';
import { readEntries, type Entry, type ReadOptions } from './entries.js';
import { Guesses } from './guesses.js';

export interface Options extends ReadOptions {
  /** Sorts each file first, for logs whose entries are out of order. */
  sort?: boolean;
}

const key = (entry: Entry): Entry['time'] => entry.time;

/** Yields the lines of all the logs in order of time, each labelled with its file. */
export async function* mergeLogs(paths: string[], options: Options = {}): AsyncGenerator<string> {
  const names = paths.map((path) => basename(path));
  const labels = new Set(names).size === names.length ? names : paths;
  const width = Math.max(...labels.map((label) => label.length));

  // The merge counts entries, but a person wants to hear of lines.
  const lastLineRead = paths.map(() => 0);
  const sources = paths.map(async function* (path, i) {
    const entries = readEntries(path, options);
    const sorted = options.sort ? externalSort(entries, { key, memory: 8 * 2 ** 20 }) : entries;
    for await (const entry of sorted) {
      lastLineRead[i] = entry.lineNumber;
      yield entry;
    }
  });

  const merged = new AsyncMergeIterator(sources, key);
  const guesses = new Guesses();
  try {
    for await (const entry of merged) {
      guesses.add(entry);
      const label = (labels[merged.source] ?? '').padEnd(width);
      for (const line of entry.lines) yield `${label} | ${line}`;
    }
  } catch (error) {
    if (!(error instanceof UnsortedSourceError)) throw error;
    const place = `${paths[error.source] ?? ''}: line ${lastLineRead[error.source] ?? 0}`;
    throw new Error(
      `Cannot merge ${place} is earlier than the entry above it. Add --sort to sort each file first.`,
      { cause: error },
    );
  }
}
