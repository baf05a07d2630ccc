import { parseArgs } from 'node:util';
import { measureFootprint } from './footprint.js';
import { race, type Enter } from './race.js';
import { rowsOf } from './rows.js';
import { describeMachine, executable, loadingFrom, OLDEST, PUBLISHED } from './runtimes.js';
import { load, save } from './saved.js';
import { printFootprint, printRows } from './terminal.js';
import { against, OURS } from './workload.js';
import { workloads } from './workloads/index.js';

const FOOTPRINT = 'footprint';
const ids = [...workloads.map(({ id }) => id), FOOTPRINT];

const usualIds = [
  ...workloads.filter(({ onRequest }) => !onRequest).map(({ id }) => id),
  FOOTPRINT,
];

const USAGE = `Usage: npm run bench -- [filter ...] [--node N] [--rounds N] [--quick] [--against DIR]
       npm run bench -- --write
  filter    runs only what has this in its name, or ends with it if it ends in a full stop
  --node    ${PUBLISHED}, the default, or ${OLDEST}
  --rounds  the most times that each contestant runs; 3 by default
  --quick   for tuning: one round by default, and the results are not saved
  --against races the built heapwise in DIR in place of the peers; not saved either
  --write   measures nothing, and puts the saved results in docs/performance.md and the README

Names: ${ids.join(' ')}`;

interface Plan {
  ids: string[];
  major: string;
  rounds: number;
  quick: boolean;
  against?: string;
  write: boolean;
}

function usage(): never {
  console.error(USAGE);
  process.exit(2);
}

function readPlan(): Plan {
  const options = {
    node: { type: 'string', default: PUBLISHED },
    rounds: { type: 'string' },
    quick: { type: 'boolean', default: false },
    against: { type: 'string' },
    write: { type: 'boolean', default: false },
  } as const;
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const named = positionals.map((filter) => ids.filter((id) => `${id}.`.includes(filter)));
    const rounds = Number(values.rounds ?? (values.quick ? 1 : 3));
    if (named.some((found) => found.length === 0)) usage();
    if (!Number.isInteger(rounds) || rounds < 1) usage();
    if (![PUBLISHED, OLDEST].includes(values.node)) usage();
    if (values.write && process.argv.length > 3) usage();
    return {
      ...values,
      ids: named.length > 0 ? named.flat() : usualIds,
      major: values.node,
      rounds,
    };
  } catch {
    return usage();
  }
}

async function measure({ ids, major, rounds, quick, against: build }: Plan): Promise<void> {
  const node = executable(major);
  const enter: Enter = (name) =>
    name === build
      ? { library: OURS, execPath: node, execArgv: loadingFrom(build) }
      : { library: name, execPath: node, execArgv: [] };
  const isKept = !quick && build === undefined;
  const saved = { ...load(major), machine: describeMachine(major) };
  console.log(saved.machine);
  for (const usual of workloads.filter(({ id }) => ids.includes(id))) {
    const workload = build === undefined ? usual : { ...usual, matches: [against(build)] };
    // A row that fails loses its old result, and does not cost the rows after it.
    const results = await race(workload, enter, rounds).catch((error: unknown) => {
      console.error(`${workload.id}: ${String(error)}`);
      process.exitCode = 1;
      return undefined;
    });
    printRows(rowsOf(workload, results ?? []));
    saved.results[workload.id] = results;
    if (isKept) save(major, saved);
  }
  if (ids.includes(FOOTPRINT)) {
    printFootprint((saved.footprint = measureFootprint(node)));
    if (isKept) save(major, saved);
  }
}

const plan = readPlan();
// Loaded only when needed, because the charting library is slow to load.
if (plan.write) await (await import('./page.js')).writePage();
else await measure(plan);
