// The benchmark's rows as tables, for docs/performance.md and the README.
import { table } from './markdown.js';
import { range, verdict, type Row } from './rows.js';
import type { Workload } from './workload.js';

/** How many workloads must have the same rivals to get a table with a column for each rival. */
const WORTH_A_TABLE = 3;

/** The README's rows: a workload's id, which of its matches, and what to call it there. */
const HEADLINES: [id: string, match: number, title: string][] = [
  ['queue-dijkstra', 0, 'Dijkstra'],
  ['merge-k8', 0, 'Merge 8 arrays'],
  ['heap-1e5', 0, 'A heap of 100,000'],
  ['heap-1e5', 1, 'A heap of 100,000'],
  ['heap-5', 0, 'Heaps of 5'],
  ['heap-compare-1e3', 0, '`{ compare }`, heaps of 1,000'],
  ['library-geokdbush', 0, 'Inside geokdbush'],
  ['library-flatbush', 0, 'Inside flatbush'],
  ['library-pathfinding', 0, 'Inside pathfinding'],
  ['sort-text', 0, 'Sort a 187 MB file'],
  ['sort-text', 1, 'Sort a 187 MB file'],
];

const figure = (row: Row): string => `**${row.ratio.toFixed(2)}** (${range(row)})`;
const rivals = ({ matches }: Workload): string[] => matches.map(({ against }) => against);

/** A line for each row, which names its rival. */
export function byRow(rows: Row[]): string {
  const lines = rows.map((row, index) => [
    row.workload === rows[index - 1]?.workload ? '' : row.workload.title,
    row.match.against,
    figure(row),
  ]);
  return table([['Work', 'Against', 'Times as fast'], ...lines]);
}

/** A line for each workload, and a column for each of the rivals that they share. */
function byRival(rows: Row[]): string {
  const workloads = [...new Set(rows.map(({ workload }) => workload))];
  const lines = workloads.map((workload) => [
    workload.title,
    ...rows.filter((row) => row.workload === workload).map(figure),
  ]);
  const columns = rivals(workloads[0] as Workload).map((name) => `Against ${name}`);
  return table([['Work', ...columns], ...lines]);
}

/** Every row once. A rival that many rows share heads a column, and is not named in each. */
export function tables(rows: Row[]): string {
  const field = ({ workload }: Row): string => rivals(workload).join();
  const shared = [...new Set(rows.map(field))]
    .map((names) => rows.filter((row) => field(row) === names))
    .filter((alike) => new Set(alike.map(({ workload }) => workload)).size >= WORTH_A_TABLE);
  const rest = rows.filter((row) => !shared.flat().includes(row));
  return [...shared.map(byRival), ...(rest.length > 0 ? [byRow(rest)] : [])].join('\n\n');
}

/** From the greatest win to the greatest loss. */
export function headlines(rows: Row[]): string {
  const lines = HEADLINES.map(([id, match, title]) => {
    const row = rows.filter(({ workload }) => workload.id === id)[match];
    if (!row) throw new Error(`The README quotes match ${match} of ${id}, which does not exist.`);
    return { row, title };
  })
    .sort((a, b) => b.row.ratio - a.row.ratio)
    .map(({ row, title }) => [
      title,
      row.match.against,
      `${row.ratio.toFixed(2)}, ${verdict(row)}`,
    ]);
  return table([['Work', 'Against', 'Times as fast'], ...lines]);
}
