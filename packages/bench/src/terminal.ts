// What the benchmark prints. Our floors, aims and limits show here, and not on the page.
import { mebibytes, range, type Row } from './rows.js';
import type { Footprint } from './footprint.js';

const BYTES_PER_ITEM = 24;
const BUNDLE_AIM = 7500;
const SORT_PEAK_BYTES = 256 * 2 ** 20;

const over = (measured: number, limit: number): string => (measured > limit ? '  OVER' : '');

function printRow(row: Row): void {
  const { workload, match, peer, ratio } = row;
  const ns = (ms: number): string => ((ms * 1e6) / workload.items).toFixed(1);
  const cells = [
    workload.id.padEnd(20),
    `${ratio.toFixed(2)}×`.padStart(6),
    `(${range(row)})`,
    `${ns(row.ourMs)} ns against ${ns(row.peerMs)} for ${peer}`,
  ];
  if (match.floor) cells.push(` floor ${match.floor}`);
  if (match.aim) cells.push(` aim ${match.aim}`);
  if (ratio < (match.floor ?? 0)) cells.push(' UNDER');
  console.log(cells.join(' '));
}

/** Prints the rows of one workload. */
export function printRows(rows: Row[]): void {
  rows.forEach(printRow);
  const peak = rows[0]?.ourPeakBytes;
  if (!peak) return;
  const limit = `limit ${mebibytes(SORT_PEAK_BYTES)}${over(peak, SORT_PEAK_BYTES)}`;
  console.log(`  peak resident memory: ${mebibytes(peak)}  ${limit}`);
}

export function printFootprint({ bytesPerItem: [least, most], bundleBytes }: Footprint): void {
  const held = `${least.toFixed(1)} to ${most.toFixed(1)}`;
  console.log(`bytes an item: ${held}  limit ${BYTES_PER_ITEM}${over(most, BYTES_PER_ITEM)}`);
  const aim = `aim ${BUNDLE_AIM}${over(bundleBytes, BUNDLE_AIM)}`;
  console.log(`bytes in a bundle of Heap: ${bundleBytes}  ${aim}`);
}
