import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { compareOn } from 'external-merge-sort';
import type { OrderOptions } from 'heapwise';
import { externalSort, writeLines } from 'heapwise/node';
import { cities, fold, parsed, seeded, times, type City } from '../inputs.js';
import { PeerSort } from '../peer-sort.js';
import {
  against,
  OURS,
  type Entrant,
  type Match,
  type Sample,
  type WarmWorkload,
  type Workload,
} from '../workload.js';

type Format = 'text' | 'ndjson';

let folder: string | undefined;

function scratch(name: string): string {
  if (folder === undefined) {
    const created = (folder = mkdtempSync(join(tmpdir(), 'heapwise-bench-')));
    process
      .on('exit', () => rmSync(created, { recursive: true }))
      .on('SIGINT', () => process.exit(130))
      .on('SIGTERM', () => process.exit(143));
  }
  return join(folder, name);
}

function* lines(format: Format, count: number): Generator<string> {
  const places = cities();
  const random = seeded();
  for (let i = 0; i < count; i++) {
    const { name, country, population, loc } = places[Math.floor(random() * places.length)] as City;
    const number = Math.floor(random() * 1e9);
    // No two times are equal, because the peer is not stable and the outputs must be identical.
    yield format === 'text'
      ? [name, country, population, ...loc.coordinates, number].join('\t')
      : JSON.stringify({ time: Math.floor(number / 1000) * count + i, name, country, population });
  }
}

async function sortFile(
  { library, execPath, execArgv }: Entrant,
  format: Format,
  count: number,
): Promise<Sample> {
  const input = scratch(`${format}-${count}`);
  const output = scratch('sorted');
  if (!existsSync(input)) await writeLines(input, lines(format, count));

  const program = fileURLToPath(new URL('../sort-file.js', import.meta.url));
  const started = performance.now();
  const peak =
    library === 'GNU sort'
      ? execFileSync('sort', ['-S', '64M', '--parallel=1', '-o', output, input], {
          env: { ...process.env, LC_ALL: 'C' },
        })
      : execFileSync(execPath, [...execArgv, program, library, format, input, output]);
  const ms = performance.now() - started;

  const hash = createHash('sha256');
  await pipeline(createReadStream(output), hash);
  rmSync(output);
  return { ms, checksum: hash.digest('hex'), peakBytes: Number(peak) };
}

interface Place {
  id: number;
  name: string;
  population: number;
  visits: number;
}

const OBJECTS = 300_000;

/** No two have the same name or the same visits, because the peer is not stable. */
function places(): Place[] {
  const all = cities();
  const random = seeded();
  return parsed(
    times(OBJECTS, (id) => {
      const { name, population } = all[Math.floor(random() * all.length)] as City;
      return {
        id,
        name: `${name} ${id}`,
        population,
        visits: Math.floor(random() * 1000) * OBJECTS + id,
      };
    }),
  );
}

/** A row that sorts objects from an array, and spills. `comparer` is the same order, for the peer. */
function objectRow(
  id: string,
  by: string,
  order: OrderOptions<Place>,
  comparer: (a: Place, b: Place) => number,
): WarmWorkload {
  return {
    id: `sort-objects-${id}`,
    group: 'sorts',
    title: `300,000 small objects in 8 MiB, by ${by}`,
    items: OBJECTS,
    matches: [against('external-merge-sort')],
    prepare(library) {
      const input = places();
      const options = { ...order, memory: 8 * 2 ** 20 };
      const peer = new PeerSort<Place>(JSON.parse, JSON.stringify);
      return async () => {
        // The peer holds about as many objects as our budget does.
        const sorted =
          library === OURS ? externalSort(input, options) : peer.sort(input, comparer, 90_000);
        let checksum = 0;
        for await (const place of sorted) checksum = fold([place], checksum);
        return checksum;
      };
    },
  };
}

const byName = compareOn(({ name }: Place) => name);
const byVisits = (a: Place, b: Place): number => a.visits - b.visits;

const LINES = 4_000_000;

const gnuSort: Match = { against: 'GNU sort, one thread', peers: ['GNU sort'] };

// It takes up to half a minute a run.
const slowPeer: Match = { ...against('external-merge-sort'), rounds: 1 };

export const sortWorkloads: Workload[] = [
  {
    id: 'sort-text',
    group: 'sorts',
    title: '4,000,000 lines of text (187 MB)',
    items: LINES,
    matches: [
      { ...gnuSort, floor: 0.36, aim: 1 },
      { ...slowPeer, floor: 2.5 },
    ],
    run: (entrant) => sortFile(entrant, 'text', LINES),
  },
  {
    id: 'sort-ndjson',
    group: 'sorts',
    title: '2,000,000 lines of NDJSON by a number',
    items: 2_000_000,
    matches: [slowPeer],
    run: (entrant) => sortFile(entrant, 'ndjson', 2_000_000),
  },
  objectRow(
    'tuple',
    'a number and a string',
    { key: ({ population, name }) => [population, name] },
    (a, b) => a.population - b.population || byName(a, b),
  ),
  objectRow('string', 'a string', { key: ({ name }) => name }, byName),
  objectRow('compare', 'a comparator', { compare: byVisits }, byVisits),
  // Shows that memory does not grow with the input. It needs 8 GB of disk.
  {
    id: 'tenfold',
    group: 'sorts',
    title: '40,000,000 lines of text',
    items: 10 * LINES,
    matches: [{ ...gnuSort, rounds: 1 }],
    onRequest: true,
    run: (entrant) => sortFile(entrant, 'text', 10 * LINES),
  },
];
