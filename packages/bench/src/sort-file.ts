// Sorts one file with one library, and prints the peak resident bytes of doing so.
import { once } from 'node:events';
import { createReadStream, createWriteStream, existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { finished } from 'node:stream/promises';
import { compareOn, createStore, sort } from 'external-merge-sort';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { OURS } from './workload.js';

const [name, format, input, output] = process.argv.slice(2) as [string, string, string, string];
const timeOf = (line: string): number => (JSON.parse(line) as { time: number }).time;

/** The peer leaves files to its user. As in its examples, they are read by `readline`. */
async function sortWithPeer<T>(
  parse: (line: string) => T,
  lineOf: (row: T) => string,
  comparer: (a: T, b: T) => number,
): Promise<void> {
  async function* read(path: string): AsyncGenerator<T> {
    for await (const line of createInterface(createReadStream(path))) yield parse(line);
  }
  async function write(
    rows: Iterable<T> | AsyncIterable<T>,
    path: string,
  ): Promise<AsyncIterable<T>> {
    const stream = createWriteStream(path);
    for await (const row of rows)
      if (!stream.write(`${lineOf(row)}\n`)) await once(stream, 'drain');
    await finished(stream.end());
    return read(path);
  }
  // About as many lines as our default budget holds. Its types omit async input, which it takes.
  const options = { maxSize: 600_000, comparer, store: createStore(write) };
  await write(sort(read(input) as unknown as Iterable<T>, options) as AsyncIterable<T>, output);
}

if (name === OURS) {
  await writeLines(output, externalSort(readLines(input), format === 'ndjson' ? timeOf : {}));
} else if (format === 'ndjson') {
  // Parsed once a read, not once a comparison.
  await sortWithPeer(
    (line) => ({ line, time: timeOf(line) }),
    (row) => row.line,
    (a, b) => a.time - b.time,
  );
} else {
  await sortWithPeer(
    (line) => line,
    (line) => line,
    compareOn((line: string) => line),
  );
}

// On Linux, maxRSS would include the peak of the parent process.
const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
console.log(1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));
