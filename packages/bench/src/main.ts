import { parseArgs } from 'node:util';
import { race, type Result } from './race.js';
import { resultSections, summary, table, writeSections } from './report.js';
import { measureSizes, measureTenfold } from './sizes.js';
import { workloads } from './workloads/index.js';

const USAGE = `Usage: npm run bench -- [filter ...] [--rounds N] [--write] [--tenfold]
  filter     runs only what has this in its name: ${workloads.map(({ id }) => id).join(', ')}, sizes
  --rounds   how many times each contestant runs; 5 by default
  --write    puts the results in docs/performance.md; it takes no filter
  --tenfold  instead, measures the external sort's memory on ten times the input (needs 8 GB of disk)`;

function usage(): never {
  console.error(USAGE);
  process.exit(2);
}

function readArguments(): { filters: string[]; rounds: number; write: boolean; tenfold: boolean } {
  const options = {
    rounds: { type: 'string' },
    write: { type: 'boolean' },
    tenfold: { type: 'boolean' },
  } as const;
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    return {
      filters: positionals,
      rounds: Number(values.rounds ?? 5),
      write: values.write ?? false,
      tenfold: values.tenfold ?? false,
    };
  } catch {
    return usage();
  }
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

const { filters, rounds, write, tenfold } = readArguments();
const isWanted = (id: string): boolean =>
  filters.length === 0 || filters.some((filter) => id.includes(filter));
const chosen = workloads.filter(({ id }) => isWanted(id));
const isValid = Number.isInteger(rounds) && rounds > 0 && (chosen.length > 0 || isWanted('sizes'));
if (!isValid || (write && filters.length > 0)) usage();

if (tenfold) {
  const text = table(['lines', 'seconds', 'peak resident memory'], await measureTenfold());
  console.log(text);
  if (write) await writeSections({ tenfold: text });
} else {
  const results: Result[] = [];
  for (const [index, workload] of chosen.entries()) {
    const place = `[${index + 1}/${chosen.length}] ${workload.id}`;
    const outcomes = await race(workload, rounds, (step) => showProgress(`${place}, ${step}`));
    showProgress('');
    for (const result of outcomes) console.log(summary(result));
    results.push(...outcomes);
  }
  const sizes = isWanted('sizes') ? measureSizes(results) : [];
  for (const [what, measured] of sizes) console.log(`${String(what)}: ${String(measured)}`);
  if (write) {
    await writeSections({
      ...(await resultSections(results, rounds)),
      sizes: table(['what', 'measured', 'limit'], sizes),
    });
  }
}
