// Runs seeded programs on the working tree and on each release, and compares all that they see.
//   npm run test:differential
// SEEDS is how many programs run for each class, shape of key and release; FIRST_SEED is the first.
import { load, RELEASES } from './builds.js';
import { heap, heapLayout, minMaxHeap } from './heaps.js';
import { queue } from './queue.js';
import { Run } from './run.js';
import { shapes } from './shapes.js';

function setting(name, fallback) {
  const value = Number(process.env[name] ?? fallback);
  if (Number.isInteger(value) && value >= 1) return value;
  throw new RangeError(
    `Expected ${name} to be a whole number from 1, but got ${process.env[name]}.`,
  );
}

const firstSeed = setting('FIRST_SEED', 1);
const seeds = Array.from({ length: setting('SEEDS', 8) }, (_, i) => firstSeed + i);

function logOf(program, library, release, shape, seed) {
  const run = new Run(library, release, shape, seed * 1000 + shapes.indexOf(shape));
  run.note('the program', () => program(run));
  return run.log;
}

/** Says where two logs first differ, if they do. A program must also reach its end. */
function differenceOf(now, then) {
  const at = then.findIndex((line, i) => line !== now[i]);
  if (at < 0) return then.at(-1).includes('throws') ? then.at(-1) : undefined;
  const lines = [
    then[0],
    '…',
    ...then.slice(Math.max(1, at - 6), at),
    `- ${then[at]}`,
    `+ ${now[at]}`,
  ];
  return lines.map((line) => line.slice(0, 300)).join('\n  ');
}

const current = await load();
for (const [release, { version, commit }] of RELEASES.entries()) {
  const released = await load(commit);
  for (const program of [heap, heapLayout, minMaxHeap, queue]) {
    const known = shapes.filter(({ since = 0 }) => since <= release);
    const reports = known.flatMap((shape) =>
      seeds.flatMap((seed) => {
        const logs = [current, released].map((build) =>
          logOf(program, build, release, shape, seed),
        );
        const difference = differenceOf(...logs);
        return difference ? [`${shape.name}, FIRST_SEED=${seed}:\n  ${difference}`] : [];
      }),
    );
    const count = known.length * seeds.length;
    console.log(`${program.name}: ${reports.length} of ${count} programs differ from ${version}`);
    for (const report of reports.slice(0, 3)) console.log(report);
    if (reports.length > 0) process.exitCode = 1;
  }
}
