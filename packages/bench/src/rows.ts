import { median } from './median.js';
import type { Result } from './race.js';
import type { Match, Workload } from './workload.js';

/** A match with its result, and the median and range of its ratios. */
export interface Row extends Result {
  workload: Workload;
  match: Match;
  ratio: number;
  low: number;
  high: number;
}

export function rowsOf(workload: Workload, results: Result[]): Row[] {
  return results.map((result, index) => ({
    ...result,
    workload,
    match: workload.matches[index] as Match,
    ratio: median(result.ratios),
    low: Math.min(...result.ratios),
    high: Math.max(...result.ratios),
  }));
}

export const range = ({ low, high, ratios }: Row): string =>
  ratios.length > 1 ? `${low.toFixed(2)}–${high.toFixed(2)}` : 'one round';

export const mebibytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(0)} MiB`;

export const VERDICTS = ['faster', 'level', 'slower'] as const;

/** A ratio moves by a tenth between runs, so within that it is level. Rounded as a page shows it. */
export function verdict({ ratio }: Row): (typeof VERDICTS)[number] {
  const shown = Number(ratio.toFixed(2));
  if (shown > 1.1) return 'faster';
  return shown < 0.9 ? 'slower' : 'level';
}
