// Fills the generated parts of docs/performance.md and the README from the saved results.
import { writeFileSync } from 'node:fs';
import { chart } from './chart.js';
import type { Footprint } from './footprint.js';
import { inCheckout, table, writeSections } from './markdown.js';
import { mebibytes, rowsOf, verdict, type Row } from './rows.js';
import { OLDEST, PUBLISHED } from './runtimes.js';
import { load, type Saved } from './saved.js';
import { byRow, headlines, tables } from './tables.js';
import type { Group } from './workload.js';
import { workloads } from './workloads/index.js';

const CHARTED: Group[] = ['libraries', 'sizes'];

const savedRows = ({ results }: Saved): Row[] =>
  workloads.flatMap((workload) => rowsOf(workload, results[workload.id] ?? []));

/** The rows that one version of Node wins and the other loses. */
export function disagreements(published: Row[], oldest: Row[]): string {
  if (oldest.length === 0) return `Node ${OLDEST} was not measured.`;
  const differing = oldest.filter((row) =>
    published.some(
      (other) =>
        other.workload === row.workload &&
        other.match === row.match &&
        verdict(other) !== verdict(row) &&
        ![other, row].map(verdict).includes('level'),
    ),
  );
  const measured = `Node ${OLDEST} ran ${oldest.length} of these ${published.length} races`;
  return differing.length === 0
    ? `${measured}, and none has the other winner.`
    : `${measured}. These have the other winner there:\n\n${byRow(differing)}`;
}

function footprint({ bytesPerItem: [least, most], bundleBytes }: Footprint): string {
  return (
    `A large \`Heap\` with numeric keys holds ${least.toFixed(1)} to ${most.toFixed(1)} bytes an item. ` +
    `\`Heap\` adds ${bundleBytes.toLocaleString('en')} bytes to a bundle, minified and gzipped.`
  );
}

function sortCosts(rows: Row[]): string {
  const lines = rows
    .filter(
      ({ workload, match }) =>
        workload.group === 'sorts' && 'run' in workload && match === workload.matches[0],
    )
    .map(({ workload, ourMs, ourPeakBytes }) => [
      workload.title,
      `${(ourMs / 1000).toFixed(1)} s, ${mebibytes(ourPeakBytes)}`,
    ]);
  return table([['Sort', 'Time, and peak memory'], ...lines]);
}

async function groupSection(group: Group, rows: Row[]): Promise<string> {
  if (!CHARTED.includes(group)) return tables(rows);
  writeFileSync(inCheckout(`docs/images/${group}.svg`), await chart(rows));
  return `![The next table, as bars](images/${group}.svg)\n\n${tables(rows)}`;
}

export async function writePage(): Promise<void> {
  const saved = load(PUBLISHED);
  const missing = workloads
    .filter(
      ({ id, matches, onRequest }) => !onRequest && saved.results[id]?.length !== matches.length,
    )
    .map(({ id }) => `${id}.`);
  if (missing.length > 0 || !saved.footprint) {
    const filters = saved.machine === undefined ? [] : [...missing, 'footprint'];
    console.error(`Some results are missing. First run: npm run bench -- ${filters.join(' ')}`);
    process.exit(1);
  }

  const rows = savedRows(saved);
  const sections: Record<string, string> = {
    machine: `Measured on ${String(saved.machine)}. ${disagreements(rows, savedRows(load(OLDEST)))}`,
    footprint: `${footprint(saved.footprint)}\n\n${sortCosts(rows)}`,
  };
  for (const group of new Set(workloads.map(({ group }) => group))) {
    const members = rows.filter(({ workload }) => workload.group === group);
    sections[group] = await groupSection(group, members);
  }
  await writeSections('docs/performance.md', sections);
  await writeSections('README.md', { headlines: headlines(rows) });
}
