import { readFileSync, writeFileSync } from 'node:fs';
import { orderedBy } from 'heapwise';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { randoms, range } from '../../order/test/model.js';
import { useFolder } from '../../streams/test/folder.js';
import { padded, sortSmall } from './sorting.js';

const path = useFolder();
const subtract = (a, b) => a - b;

test('unique with a comparator that gives NaN leaves a file as it was', async () => {
  const dates = '2026-03-01\n2024-01-05\n2025-07-09\n';
  writeFileSync(path('dates'), dates);
  const sorted = externalSort(readLines(path('dates')), { compare: subtract, unique: true });
  const writing = writeLines(path('dates'), sorted);
  await expect(writing).rejects.toThrow(TypeError);
  await expect(writing).rejects.toThrow(/'2026-03-01' and '2024-01-05'.*NaN/);
  expect(readFileSync(path('dates'), 'utf8')).toBe(dates);
});

describe.each([3, 3000])('on %d rows', (count) => {
  const rowsOf = (values) => values.map((n, id) => ({ n, id, pad: padded(0) }));
  const values = randoms(count).map((n) => Math.floor((n * count) / 3));
  const firstOfEach = (rows) => rows.filter((row, i) => row.n !== rows[i - 1]?.n);

  describe.each([
    ['compare', { compare: (a, b) => a.n - b.n }],
    ['key and compare', { key: (row) => row.n, compare: subtract }],
    ['orderedBy', { key: (row) => [0, orderedBy(row.n, subtract)] }],
  ])('under %s', (_, order) => {
    test('unique refuses NaN as a tie, and a plain sort loses nothing by it', async () => {
      const rows = rowsOf(values.with(1, undefined));
      await expect(sortSmall(rows, { ...order, unique: true })).rejects.toThrow(/id: 1,.*NaN/);
      expect((await sortSmall(rows, order)).items).toHaveLength(count);
    });

    test('unique takes two infinities for a tie', async () => {
      const rows = rowsOf([Infinity, ...values, Infinity]);
      const { items } = await sortSmall(rows, { ...order, unique: true });
      expect(items).toEqual(firstOfEach(rows.toSorted((a, b) => a.n - b.n)));
    });
  });

  test.each([
    ['a > b ? 1 : -1', (a, b) => (a > b ? 1 : -1)],
    ['a < b ? -1 : 1', (a, b) => (a < b ? -1 : 1)],
    ['a < b ? -1 : 0', (a, b) => (a < b ? -1 : 0)],
  ])('%s gives a stable sort, and unique keeps the first', async (_, compareValues) => {
    const rows = rowsOf(values);
    const compare = (a, b) => compareValues(a.n, b.n);
    for (const reverse of [false, true]) {
      const model = rows.toSorted((a, b) => (reverse ? b.n - a.n : a.n - b.n));
      expect((await sortSmall(rows, { compare, reverse })).items).toEqual(model);
      const byKey = { key: (row) => row.n, compare: compareValues, reverse, unique: true };
      expect((await sortSmall(rows, byKey)).items).toEqual(firstOfEach(model));
    }
  });

  describe.each([
    ['a > b ? 1 : -1', (a, b) => (a > b ? 1 : -1)],
    ['a < b ? -1 : 1', (a, b) => (a < b ? -1 : 1)],
  ])('unique under %s, which never gives 0,', (_, compare) => {
    test.each([
      ['compare', { compare: (a, b) => compare(a.n, b.n) }],
      ['key and compare', { key: (row) => row.n, compare }],
      ['orderedBy', { key: (row) => orderedBy(row.n, compare) }],
      ['a misspelt field', { compare: (a, b) => compare(a.m, b.m) }],
    ])('keeps a row that lacks the field, by %s', async (_, order) => {
      const rows = rowsOf(range(count).with(1, undefined));
      const { items } = await sortSmall(rows, { ...order, unique: true });
      expect(items.toSorted((a, b) => a.id - b.id)).toEqual(rows);
    });

    test('drops what is the very same value', async () => {
      const distinct = [...new Set(values)].sort(subtract);
      expect((await sortSmall(values, { compare, unique: true })).items).toEqual(distinct);
      const linesOf = (list) => list.map((n) => padded(n));
      const lines = await sortSmall(linesOf(values), { compare, unique: true });
      expect(lines.items).toEqual(linesOf(distinct));
      const byKey = { key: (row) => orderedBy(row.n, compare), unique: true };
      const { items } = await sortSmall(rowsOf(values), byKey);
      expect(items.map((row) => row.n)).toEqual(distinct);
    });
  });
});

test('equal items under a > b ? 1 : -1 make one run', async () => {
  const lines = range(3000).map(() => padded(1));
  expect((await sortSmall(lines, { compare: (a, b) => (a > b ? 1 : -1) })).runs).toBe(1);
});
