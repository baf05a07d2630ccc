import { createReadStream, statSync } from 'node:fs';
import type { Batched } from 'heapwise';
import { readLines, type ReadLinesOptions } from 'heapwise/node';

export interface Input {
  name: string;
  lines: Batched<string>;
  /** How much has been read so far, from 0 to 1. */
  fractionRead: () => number;
}

/** Opens a file, or standard input for `-`, so that its progress can be shown. */
export function openInput(name: string, options: ReadLinesOptions): Input {
  try {
    const stats = name === '-' ? undefined : statSync(name);
    if (!stats?.isFile()) {
      // A pipe has no size, and its bar stays empty.
      const lines = readLines(stats ? name : process.stdin, options);
      return { name, lines, fractionRead: () => 0 };
    }
    const bytes = createReadStream(name);
    const fractionRead = (): number => (stats.size > 0 ? bytes.bytesRead / stats.size : 1);
    return { name, lines: readLines(bytes, options), fractionRead };
  } catch (error) {
    throw readError(name, error);
  }
}

/** Files that were joined end to end keep their byte-order marks, each at the start of a line. */
export function dropMark(line: string): string {
  return line.startsWith('\ufeff') ? line.slice(1) : line;
}

/** Says why a file could not be read, in the terms of the command line. */
export function readError(path: string, cause: unknown): Error {
  const reason = (cause as Error).message
    .replace(/^E[A-Z]+: ([^,]+),.*/, '$1.')
    .replace(/^Cannot read .*?: /, '')
    .replace(/, or pass a stream .*|\. To allow that, raise .*/, '.')
    .replace(/\{ encoding: '(.+?)' \}/g, '--encoding $1')
    .replace('{ lossy: true }', '--lossy');
  return new Error(`Cannot read ${path === '-' ? 'standard input' : path}: ${reason}`, { cause });
}
