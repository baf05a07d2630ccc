import { stat } from 'node:fs/promises';
import { readLines } from 'heapwise/node';
import { dropMark, readError } from '../input.js';
import { parseTimestamp, type Timestamp } from './timestamp.js';

/** A line with a timestamp, and the lines after it that have none, such as a stack trace. */
export interface Entry extends Timestamp {
  lineNumber: number;
  lines: string[];
}

export interface ReadOptions {
  encoding?: string;
  lossy?: boolean;
  /** The year of a file's first entry, if that has none. */
  year?: number;
}

const DAY = 24 * 60 * 60 * 1000;

/** A file with no timestamp this far in is no log of ours, and must not fill the memory. */
const MAX_PREAMBLE = 10_000;

/**
 * Reads a log, plain or gzipped. Lines before the first timestamp go with the first entry, and
 * blank lines at the end are dropped.
 */
export async function* readEntries(path: string, options: ReadOptions): AsyncGenerator<Entry> {
  const { encoding, lossy, year } = options;
  let entry: Entry | undefined;
  let lines: string[] = [];
  let lineNumber = 0;
  try {
    const start = await middleOfFirstYear(path, year);
    for await (const text of readLines(path === '-' ? process.stdin : path, { encoding, lossy })) {
      const line = dropMark(text);
      const timestamp = parseTimestamp(line, ++lineNumber, entry?.time[0] ?? start);
      if (timestamp) {
        if (entry) {
          yield entry;
          lines = [];
        }
        // A year that follows from the entry above is no guess.
        const hasYear = timestamp.hasYear || entry?.hasYear === true;
        entry = { ...timestamp, hasYear, lineNumber, lines };
      }
      lines.push(line);
      if (!entry && lineNumber > MAX_PREAMBLE) break;
    }
    if (entry) {
      while (lines.at(-1)?.trim() === '') lines.pop();
      yield entry;
    } else if (lineNumber > MAX_PREAMBLE || lines.some((line) => line.trim() !== '')) {
      throw new Error(
        `no line up to line ${lineNumber} starts with a time like 2025-03-14T09:26:53Z.`,
      );
    }
  } catch (error) {
    throw readError(path, error);
  }
}

/** A log starts in `year`, or else in the twelve months up to its last change. */
async function middleOfFirstYear(path: string, year?: number): Promise<number> {
  if (year !== undefined)
    return (new Date(year, 0).getTime() + new Date(year + 1, 0).getTime()) / 2;
  const changed = path === '-' ? Date.now() : (await stat(path)).mtimeMs;
  return changed - 180 * DAY;
}
