// Sorts one file with one library, and prints the peak resident bytes of doing so.
import { existsSync, readFileSync } from 'node:fs';
import { compareOn } from 'external-merge-sort';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { PeerSort } from './peer-sort.js';
import { OURS } from './workload.js';

const [name, format, input, output] = process.argv.slice(2) as [string, string, string, string];
const timeOf = (line: string): number => (JSON.parse(line) as { time: number }).time;

async function sortWithPeer<T>(
  parse: (line: string) => T,
  lineOf: (row: T) => string,
  comparer: (a: T, b: T) => number,
): Promise<void> {
  const peer = new PeerSort(parse, lineOf);
  // About as many lines as our default budget holds.
  await peer.write(peer.sort(peer.read(input), comparer, 600_000), output);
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
