import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.js';
import type { Result } from './race.js';

const docs = new URL('../../../docs/', import.meta.url);

const spread = ({ low, high }: Result): string => `${low.toFixed(2)}–${high.toFixed(2)}`;
const misses = ({ ratio, match }: Result): boolean => ratio < (match.floor ?? 0);
const nanoseconds = (ns: number): string => ns.toFixed(ns < 20 ? 1 : 0);

/** A result as a line for the terminal. */
export function summary(result: Result): string {
  const { workload, match, peer, ratio, ourNs, peerNs } = result;
  return [
    workload.id.padEnd(17),
    `${ratio.toFixed(2)}×`.padStart(6),
    `(${spread(result)})`.padEnd(13),
    `${nanoseconds(ourNs)} ns against ${nanoseconds(peerNs)} for ${peer}`,
    misses(result) ? `  BELOW THE FLOOR OF ${String(match.floor)}` : '',
  ]
    .join(' ')
    .trimEnd();
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function resultsTable(results: Result[]): string {
  const rows = results.map((result) => {
    const { workload, match, peer, ratio } = result;
    return [
      workload.title,
      match.peers.length > 1 ? `${match.against}: ${peer}` : match.against,
      nanoseconds(result.ourNs),
      nanoseconds(result.peerNs),
      `**${ratio.toFixed(2)}**${misses(result) ? ' (under)' : ''}`,
      spread(result),
      String(match.floor ?? ''),
      String(match.aim ?? ''),
    ];
  });
  return table(['work', 'against', 'our ns', 'their ns', 'ratio', 'range', 'floor', 'aim'], rows);
}

/** Draws the charts, and gives the text of each group's section. */
export async function resultSections(
  results: Result[],
  rounds: number,
): Promise<Record<string, string>> {
  const machine = `${String(cpus()[0]?.model)}, ${availableParallelism()} cores, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, ${type()}`;
  const sections: Record<string, string> = {
    machine: `Measured in ${rounds} rounds on Node ${process.versions.node}: ${machine}.`,
  };
  mkdirSync(new URL('images', docs), { recursive: true });
  for (const group of new Set(results.map(({ workload }) => workload.group))) {
    const members = results.filter(({ workload }) => workload.group === group);
    writeFileSync(new URL(`images/${group}.svg`, docs), await chart(members));
    sections[group] =
      `![The ratios of the table below, as bars](images/${group}.svg)\n\n${resultsTable(members)}`;
  }
  return sections;
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->` in the performance page. */
export async function writeSections(sections: Record<string, string>): Promise<void> {
  const filepath = fileURLToPath(new URL('performance.md', docs));
  const page = readFileSync(filepath, 'utf8').replace(
    /<!-- (\w+) -->[^]*?<!-- \/\1 -->/g,
    (old, name: string) => {
      const text = sections[name];
      return text === undefined ? old : `<!-- ${name} -->\n\n${text}\n\n<!-- /${name} -->`;
    },
  );
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
}
