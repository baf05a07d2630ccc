import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { readLines } from 'heapwise/node';
import { dropMark, readError } from '../program.js';
import { parseTimestamp, type Timestamp } from './timestamp.js';

/** A line with a timestamp, and the lines after it that have none, such as a stack trace. */
export interface Entry extends Timestamp {
  lineNumber: number;
  lines: string[];
}

/** A file with no timestamp this far in is no log of ours, and must not fill the memory. */
const MAX_PREAMBLE = 10_000;

/**
 * Reads a log, plain or gzipped. Lines before the first timestamp go with the first entry, and
 * blank lines at the end are dropped.
 */
export async function* readEntries(path: string, encoding?: string): AsyncGenerator<Entry> {
  let entry: Entry | undefined;
  let lines: string[] = [];
  let lineNumber = 0;
  try {
    for await (const text of readLines(readBytes(path), { encoding })) {
      const line = dropMark(text);
      const timestamp = parseTimestamp(line, ++lineNumber);
      if (timestamp) {
        if (entry) {
          yield entry;
          lines = [];
        }
        entry = { time: timestamp.time, hasZone: timestamp.hasZone, lineNumber, lines };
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

/** Knows gzip by its first two bytes, since a rotated log may have any name. */
async function* readBytes(path: string): AsyncGenerator<Uint8Array> {
  const file = createReadStream(path);
  await once(file, 'readable');
  const start = file.read() as Buffer | null;
  if (!start) return;
  file.unshift(start);
  const isGzip = start[0] === 0x1f && start[1] === 0x8b;
  // A failure of either stream comes out of the loop, so the callback has nothing to do.
  yield* isGzip ? pipeline(file, createGunzip(), () => undefined) : file;
}
