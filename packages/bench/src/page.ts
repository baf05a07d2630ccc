// Fills the generated parts of docs/performance.md and the README from the saved results.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.js';
import type { Footprint } from './footprint.js';
import { mebibytes, range, rowsOf, type Row } from './rows.js';
import { OLDEST, PUBLISHED } from './runtimes.js';
import { load, type Saved } from './saved.js';
import { pick, type Group } from './workload.js';
import { workloads } from './workloads/index.js';

const docs = new URL('../../../docs/', import.meta.url);

const CHARTED: Group[] = ['libraries', 'sizes'];

/** The rows that the README repeats: a workload's id, and what to call it there. */
const HEADLINES: Record<string, string> = {
  'heap-50': 'Push and pop by a numeric key, in heaps of 50',
  'heap-1e5': 'The same, in a heap of 100,000',
  'queue-dijkstra': 'Dijkstra with a `PriorityQueue`',
  'merge-k8': 'Merge 8 sorted arrays',
  'sort-text': 'Sort a 187 MB text file',
};

const savedRows = ({ results }: Saved): Row[] =>
  workloads.flatMap((workload) => rowsOf(workload, results[workload.id] ?? []));

/** As the page rounds it, so that a row that shows 1.00 is not listed as lost. */
const isLost = ({ ratio }: Row): boolean => Number(ratio.toFixed(2)) < 1;

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function ratios(rows: Row[]): string {
  const cells = rows.map((row, index) => [
    row.workload === rows[index - 1]?.workload ? '' : row.workload.title,
    row.match.peers.length > 1 ? `${row.peer}\\*` : row.match.against,
    `**${row.ratio.toFixed(2)}**`,
    range(row),
  ]);
  return table(['Work', 'Against', 'Times as fast', 'Range'], cells);
}

function headlines(rows: Row[]): string {
  const cells = Object.entries(HEADLINES).flatMap(([id, title]) =>
    rows
      .filter(({ workload }) => workload.id === id)
      .map(({ match, ratio }, index) => [
        index === 0 ? title : '',
        match.against,
        ratio.toFixed(2),
      ]),
  );
  return table(['Work', 'Against', 'Times as fast'], cells);
}

function losses(rows: Row[]): string {
  const rival = ({ match }: Row): string => match.against;
  const lost = rows.filter(isLost);
  const lines = Array.from(new Set(lost.map(rival)), (name) => {
    const titles = lost
      .filter((row) => rival(row) === name)
      .map(({ workload, high }) => workload.title + (high >= 1 ? ' (not in every round)' : ''));
    return `- **To ${name}:** ${titles.join('; ')}.`;
  });
  return lines.join('\n') || 'No row is lost.';
}

function disagreements(published: Row[], oldest: Row[]): string {
  const differing = oldest.filter((row) =>
    published.some(
      (other) =>
        other.workload === row.workload &&
        other.match === row.match &&
        isLost(other) !== isLost(row),
    ),
  );
  if (oldest.length === 0) return `Node ${OLDEST} was not measured.`;
  const measured = `Node ${OLDEST} ran ${oldest.length} of these ${published.length} rows`;
  return differing.length === 0
    ? `${measured}, and each has the same winner.`
    : `${measured}. These have the other winner there:\n\n${ratios(differing)}`;
}

function footprint({ bytesPerItem: [least, most], bundleBytes }: Footprint, rows: Row[]): string {
  const sorts = rows
    .filter(({ workload, match }) => workload.group === 'sorts' && match === workload.matches[0])
    .map(({ workload, ourMs, ourPeakBytes }) => {
      const seconds = (ourMs / 1000).toFixed(1);
      return `- Sorting ${workload.title} takes ${seconds} s, and the process peaks at ${mebibytes(ourPeakBytes)}.`;
    });
  return [
    `- A \`Heap\` of 100,000 to 1,000,000 items with numeric keys holds ${least.toFixed(1)} to ${most.toFixed(1)} bytes for each.`,
    `- \`Heap\` adds ${bundleBytes.toLocaleString('en')} bytes to a bundle, minified and gzipped.`,
    ...sorts,
  ].join('\n');
}

async function groupSection(group: Group, rows: Row[]): Promise<string> {
  if (!CHARTED.includes(group)) return ratios(rows);
  writeFileSync(new URL(`images/${group}.svg`, docs), await chart(rows));
  return `![The ratios of the next table, as bars](images/${group}.svg)\n\n${ratios(rows)}`;
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->`. */
async function writeSections(file: string, sections: Record<string, string>): Promise<void> {
  const filepath = fileURLToPath(new URL(file, docs));
  const page = readFileSync(filepath, 'utf8').replace(
    new RegExp(`<!-- (${Object.keys(sections).join('|')}) -->[^]*?<!-- /\\1 -->`, 'g'),
    (_, name: string) => `<!-- ${name} -->\n\n${pick(sections, name)}\n\n<!-- /${name} -->`,
  );
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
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
    machine: `Measured on ${String(saved.machine)}.`,
    losses: losses(rows),
    oldest: disagreements(rows, savedRows(load(OLDEST))),
    footprint: footprint(saved.footprint, rows),
  };
  for (const group of new Set(workloads.map(({ group }) => group))) {
    const members = rows.filter(({ workload }) => workload.group === group);
    sections[group] = await groupSection(group, members);
  }
  await writeSections('performance.md', sections);
  await writeSections('../README.md', { headlines: headlines(rows) });
}
