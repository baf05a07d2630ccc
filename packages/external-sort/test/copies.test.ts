// The sort orders and returns copies. No order may give a wrong result because of that.
import { descending, orderedBy } from 'heapwise';
import { randoms, range } from '../../order/test/model.js';
import { padded, sortSmall } from './sorting.js';

const collator = new Intl.Collator('en');
const levels = range(5).map(() => ({ name: 'level' }));
const picks = randoms(3000).map((n) => Math.floor(n * 1e9));
const makeRows = (count) =>
  range(count).map((i) => ({ i, level: levels[(picks[i] + i) % 5], pad: padded(0) }));
const levelOf = (row) => levels.indexOf(row.level);
const ids = (rows) => rows.map((row) => row.i);
const byLevel = (rows) => ids(rows.toSorted((a, b) => levelOf(a) - levelOf(b)));

describe.each([2, 300, 3000])('on %d rows, a key that looks an object up by identity', (count) => {
  test.each([
    ['a tuple', (row) => [levelOf(row), row.i]],
    ['a date', (row) => new Date(levelOf(row))],
    ['a bigint', (row) => 2n ** 70n + BigInt(levelOf(row))],
    ['a descending string', (row) => descending(String(9 - levelOf(row)))],
    ['a nested tuple', (row) => ['a', descending([-levelOf(row)])]],
    ['a tuple for compare', (row) => [levelOf(row)], (a, b) => a[0] - b[0]],
    ['a date for compare', (row) => new Date(levelOf(row)), (a, b) => a - b],
    ['a bigint for compare', (row) => BigInt(levelOf(row)), (a, b) => a - b],
  ])('is computed once as %s', async (_, toKey, compare = undefined) => {
    const rows = makeRows(count);
    const key = jest.fn(toKey);
    const { items, runs } = await sortSmall(rows, { key, compare });
    expect([ids(items), key.mock.calls.length, runs > 0]).toEqual([
      byLevel(rows),
      count,
      count === 3000,
    ]);
  });
});

describe.each([
  ['subtracts', (w) => ({ compare: (a, b) => w.get(a) - w.get(b) })],
  ['has a default', (w) => ({ compare: (a, b) => (w.get(a) ?? 0) - (w.get(b) ?? 0) })],
  ['uses < and >', (w) => ({ compare: (a, b) => (w.get(a) > w.get(b)) - (w.get(a) < w.get(b)) })],
  ['gives no zero', (w) => ({ compare: (a, b) => (w.get(a) < w.get(b) ? -1 : 1) })],
  ['falls back on a field', (w) => ({ compare: (a, b) => w.get(a) - w.get(b) || a.i - b.i })],
  ['throws on a copy', (w) => ({ compare: (a, b) => w.get(a).valueOf() - w.get(b).valueOf() })],
  ['is in orderedBy', (w) => ({ key: (row) => orderedBy(row, (a, b) => w.get(a) - w.get(b)) })],
  ['precedes orderedBy', (w) => ({ key: (row) => [w.get(row), orderedBy('', collator.compare)] })],
  ['makes a record', (w) => ({ key: (row) => ({ n: w.get(row) }), compare: (a, b) => a.n - b.n })],
])('an order that reads a WeakMap and %s', (_, orderOf) => {
  const sort = (rows) => sortSmall(rows, orderOf(new WeakMap(rows.map((r) => [r, levelOf(r)]))));

  test.each([2, 3, 300])('is right on %d rows, which fit', async (count) => {
    const rows = makeRows(count);
    expect(ids((await sort(rows)).items)).toEqual(byLevel(rows));
  });

  test('is right on rows that fill a batch each', async () => {
    const rows = makeRows(5).map((row) => ({ ...row, pad: padded(0, 4200) }));
    expect(ids((await sort(rows)).items)).toEqual(byLevel(rows));
  });

  test('is a TypeError on rows that do not fit', async () => {
    const sorting = sort(makeRows(3000));
    await expect(sorting).rejects.toThrow(TypeError);
    await expect(sorting).rejects.toThrow(/from their copies.*not fit in memory.*key function/);
  });
});

describe('an order that tells items from their copies', () => {
  const pinning = (pinned) => (a, b) => (b === pinned) - (a === pinned) || a.i - b.i;

  test('may show that on one late item', async () => {
    const rows = makeRows(300);
    const { items } = await sortSmall(rows, { compare: pinning(rows[250]) });
    expect(ids(items)).toEqual([250, ...range(300).toSpliced(250, 1)]);
  });

  test('is refused if it shows that after a spill', async () => {
    const rows = makeRows(3000);
    await expect(sortSmall(rows, { compare: pinning(rows[2999]) })).rejects.toThrow('not fit');
  });

  test('is found where each pair of neighbours hides it', async () => {
    const rows = [{ i: 0 }, { i: 2 }, { i: 1 }];
    const weights = new WeakMap(rows.map((row, at) => [row, [1, 2, 0][at]]));
    const compare = (a, b) => weights.get(a) - weights.get(b) || a.i - b.i;
    expect(ids((await sortSmall(rows, { compare })).items)).toEqual([1, 0, 2]);
  });

  test('is refused if it shows that only against items that have been let go', async () => {
    const rows = makeRows(200);
    const weights = new WeakMap(rows.map((row) => [row, row.i < 150 ? 1 : 0]));
    const compare = (a, b) => weights.get(a) - weights.get(b) || a.i - b.i;
    await expect(sortSmall(rows, { compare })).rejects.toThrow('only copies are left');
  });

  test('is refused if the source reuses one object', async () => {
    const row = { i: 0 };
    function* reusing() {
      for (row.i = 0; row.i < 3; row.i++) yield row;
    }
    await expect(sortSmall(reusing(), { compare: pinning(row) })).rejects.toThrow('changed after');
  });

  test('may look up keys that are arrays, or is refused', async () => {
    const teams = [['x'], ['x'], ['x']];
    const key = (row) => teams[row.i];
    const rows = [{ i: 2 }, { i: 0 }, { i: 1 }];
    const compare = (a, b) => teams.indexOf(a) - teams.indexOf(b);
    expect(ids((await sortSmall(rows, { key, compare })).items)).toEqual([0, 1, 2]);

    const places = new Map(teams.map((team, i) => [team, i]));
    const tying = (a, b) => places.get(a) - places.get(b) || 0;
    await expect(sortSmall(rows, { key, compare: tying })).rejects.toThrow('only copies are left');
  });
});

describe.each([3, 3000])('on %d rows, copies serve', (count) => {
  const values = picks.slice(0, count).map((pick) => (pick % 7 ? pick % 100 : Infinity));
  const sorted = values.toSorted((a, b) => a - b);
  const subtract = (a, b) => a - b;

  test.each([
    ['a - b, on infinities', { compare: (a, b) => a.n - b.n }],
    ['a shortcut for one item', { compare: (a, b) => (a === b ? 0 : a.n - b.n) }],
    ['a comparator with no zero', { compare: (a, b) => (a.n < b.n ? -1 : 1) }],
    ['a tuple that the item holds', { key: (row) => row.list }],
    ['that tuple, with compare', { key: (row) => row.list, compare: (a, b) => a[0] - b[0] }],
    ['orderedBy', { key: (row) => orderedBy(row.n, subtract) }],
  ])('%s, even from a source that reuses one object', async (_, order) => {
    function* reusing() {
      const row = { n: 0, list: [0], pad: padded(0) };
      for (row.n of values) yield ((row.list[0] = row.n), row);
    }
    const fresh = values.map((n) => ({ n, list: [n], pad: padded(0) }));
    for (const source of [fresh, reusing()]) {
      const { items, runs } = await sortSmall(source, order);
      expect([items.map((row) => row.n), runs > 0]).toEqual([sorted, count > 3]);
    }
  });
});
