import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { chart } from '../dist/chart.js';
import { inCheckout } from '../dist/markdown.js';
import { disagreements } from '../dist/page.js';
import { rowsOf } from '../dist/rows.js';
import { headlines, tables } from '../dist/tables.js';
import { workloads } from '../dist/workloads/index.js';

/** A row for every match of the benchmark, with a ratio made up from its place among them. */
function madeUp(ratioAt) {
  let place = 0;
  const result = () => ({ ratios: [ratioAt(place++)] });
  return workloads.flatMap((workload) => rowsOf(workload, workload.matches.map(result)));
}

const cellsOf = (table) => table.split('\n').map((line) => line.slice(2, -2).split(' | '));

test('each result stands once in the tables, by its work and its rival', () => {
  const rows = madeUp((place) => place);
  const found = [];
  for (const table of tables(rows).split('\n\n')) {
    const [header, , ...lines] = cellsOf(table);
    let work;
    for (const cells of lines) {
      work = cells[0] || work;
      cells.forEach((cell, column) => {
        const rival = header[1] === 'Against' ? cells[1] : header[column].replace('Against ', '');
        if (cell.startsWith('**')) found.push([parseFloat(cell.slice(2)), work, rival]);
      });
    }
  }
  assert.deepEqual(
    found.sort(([a], [b]) => a - b),
    rows.map(({ ratio, workload, match }) => [ratio, workload.title, match.against]),
  );
});

test('the page has a place for every group of workloads', () => {
  const page = readFileSync(inCheckout('docs/performance.md'), 'utf8');
  for (const { group } of workloads) assert.ok(page.includes(`<!-- ${group} -->`), group);
});

test('the README calls a ratio level only within a tenth of 1', () => {
  const verdicts = ['0.89, slower', '0.90, level', '1.10, level', '1.11, faster'];
  for (const expected of verdicts) {
    const [, , first] = cellsOf(headlines(madeUp(() => parseFloat(expected))));
    assert.equal(first.at(-1), expected);
  }
});

test('Node 20 is listed only where it has the other winner, and need not be measured', () => {
  const wins = madeUp(() => 2);
  assert.equal(disagreements(wins, []), 'Node 20 was not measured.');
  const oldest = madeUp((place) => [0.5, 1][place] ?? 3);
  assert.deepEqual(disagreements(wins, oldest).match(/\*\*.*\*\*/g), ['**0.50**']);
});

test('a chart has a key, and a dark colour for each of its own', async () => {
  const svg = await chart(madeUp((place) => 0.5 * (place + 1)).slice(0, 3));
  for (const label of ['faster', 'level', 'slower', 'lowest to highest round']) {
    assert.ok(svg.includes(`>${label}</text>`), label);
  }
  const [picture, darkRules] = svg.split('prefers-color-scheme:dark');
  for (const paint of picture.match(/\b(fill|stroke)="(?!none|transparent)[^"]+"/g)) {
    assert.ok(darkRules.includes(`[${paint}]`), paint);
  }
});
