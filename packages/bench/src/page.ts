// Fills the generated parts of docs/performance.md from the saved results.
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

function losses(rows: Row[]): string {
  const rival = ({ match }: Row): string => match.against;
  const lost = rows.filter(isLost);
  const lines = Array.from(new Set(lost.map(rival)), (name) => {
    const titles = lost
      .filter((row) => rival(row) === name)
      .map(({ workload, high }) => workload.title + (high >= 1 ? ' (not in every round)' : ''));
    return `- **To ${name}:** ${titles.join('; ')}.`;
  });
  return lines.join('\n') || 'No row below is lost.';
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
  const rows =
    oldest.length < published.length ? `${oldest.length} of the ${published.length}` : 'the same';
  const measured = `Node ${OLDEST} ran ${rows} rows`;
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
  return `![The ratios of the table below, as bars](images/${group}.svg)\n\n${ratios(rows)}`;
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->`. */
async function writeSections(sections: Record<string, string>): Promise<void> {
  const filepath = fileURLToPath(new URL('performance.md', docs));
  const page = readFileSync(filepath, 'utf8').replace(
    /<!-- (\w+) -->[^]*?<!-- \/\1 -->/g,
    (_, name: string) => `<!-- ${name} -->\n\n${pick(sections, name)}\n\n<!-- /${name} -->`,
  );
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
}

export async function writePage(): Promise<void> {
  const saved = load(PUBLISHED);
  const missing = workloads
    .filter(({ id, matches }) => saved.results[id]?.length !== matches.length)
    .map(({ id }) => `${id}.`);
  if (missing.length > 0 || !saved.footprint) {
    const filters = missing.length < workloads.length ? [...missing, 'footprint'] : [];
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
  await writeSections(sections);
}
