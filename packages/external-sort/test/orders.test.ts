import fc from 'fast-check';
import { descending } from 'heapwise';
import { check, modelCompare, orders, randoms, range } from '../../order/test/model.js';
import { MEMORY, padded, sortSmall } from './sorting.js';

const picks = randoms(4000).map((n) => Math.floor(n * 1e9));

function stableSort(items, compare, unique) {
  const sorted = items.toSorted(compare);
  return sorted.filter((item, i) => !unique || i === 0 || compare(sorted[i - 1], item) !== 0);
}

describe.each([
  ['without', undefined],
  ['with', JSON],
])('%s a codec', (_, codec) => {
  // Some keys are instances of a class, so they are made from a table that the items point into.
  test.each(orders)(
    'equals a stable sort of $name, spilled or not',
    ({ items, order, compare }) => {
      const tables = fc.array(items, { minLength: 8 });
      const property = fc.asyncProperty(tables, fc.boolean(), async (table, unique) => {
        const way = order.key
          ? { ...order, key: (row) => order.key(table[row.at]) }
          : { ...order, compare: (a, b) => order.compare(table[a.at], table[b.at]) };
        for (const size of [0, 20, 1500]) {
          const rows = range(size).map((id) => ({
            id,
            at: picks[id] % table.length,
            pad: 'x'.repeat(id % 190),
          }));
          const model = stableSort(rows, (a, b) => compare(table[a.at], table[b.at]), unique);
          const result = await sortSmall(rows, { ...way, unique, codec });
          expect([JSON.stringify(result.items), result.runs > 0, result.total]).toEqual([
            JSON.stringify(model),
            size > 20,
            size,
          ]);
        }
      });
      return check(property, 2);
    },
  );

  test.each([0, 2000])('a bad key is refused by its item, after %d others', async (count) => {
    const good = range(count + 1).map((id) => ({ id, cost: id, name: padded(id) }));
    const refusal = (row, key) => expect(sortSmall([...good, row], { key, codec })).rejects;
    await refusal({ id: -1, cost: '' }, (row) => row.cost).toThrow(
      /kind 'numeric', but got '', the key of { id: -1, cost: '' }.*earlier key/,
    );
    await refusal({ id: -1, name: 5 }, (row) => [descending(row.name)]).toThrow(
      'the key of { id: -1, name: 5 }',
    );
    await refusal({ id: -1 }, (row) => row.name).toThrow('undefined, the key of { id: -1 }');
  });

  test('a key function in the place of compare is refused', async () => {
    const sorting = sortSmall([{ due: 2 }, { due: 1 }], { compare: (job) => job.due, codec });
    await expect(sorting).rejects.toThrow('pass { key }');
  });
});

test.each([
  ['a number', (n) => n, undefined],
  ['a string', (n) => `я${padded(n, 10)}`, undefined],
  ['a collated string', (n) => padded(n, 10), new Intl.Collator('en').compare],
])('a key that is %s is computed once, from the item itself', async (_, toKey, compare) => {
  const rows = picks.map((pick) => ({ pick, pad: padded(0) }));
  const keys = new WeakMap(rows.map((row) => [row, toKey(row.pick)]));
  const key = jest.fn((row) => keys.get(row));
  const { items, runs } = await sortSmall(rows, { key, compare });
  expect([key.mock.calls.length, runs > 1]).toEqual([rows.length, true]);
  expect(items.map((row) => row.pick)).toEqual(picks.toSorted((a, b) => a - b));
});

test('lines sort together whether or not their key is the line itself', async () => {
  const key = (line) => (line === '' ? Infinity : line.toLowerCase());
  const lines = picks.map((pick, i) => ['a', 'A', 'я', 'Я'][i % 4] + padded(pick % 500, 40));
  const model = stableSort(lines, (a, b) => modelCompare(key(a), key(b)));
  expect((await sortSmall(lines, { key })).items).toEqual(model);
  expect((await sortSmall(lines.toSpliced(2000, 0, ''), { key })).items).toEqual([...model, '']);
});

describe('items that are their own keys', () => {
  // The edges of Latin-1, of each width in a rank, and of the surrogates.
  const unit = fc.constantFrom(...'\0ab\x7f\x80\xffĀāȀ\u3fff\u4000\ud800\uffff'.split(''));
  const narrowUnit = fc.constantFrom(...'\0ab\x7f\x80\xff');
  const start = fc.constantFrom('', 'a', 'https://example.org/', 'пример', 'x'.repeat(62));
  const texts = fc.oneof(fc.string({ unit, maxLength: 9 }), fc.string({ unit: narrowUnit }));
  const pieces = (table, i) => table[picks[i] % table.length] + table[picks[i + 1] % table.length];

  const equalsModel = async (items, reverse, unique, memory = MEMORY) => {
    const compare = reverse ? (a, b) => modelCompare(b, a) : modelCompare;
    const result = await sortSmall(items, { reverse, unique, memory });
    const model = stableSort(items, compare, unique);
    expect(result.items.length).toBe(model.length);
    expect(result.items.findIndex((item, i) => !Object.is(item, model[i]))).toBe(-1);
    return result.runs;
  };

  test('text is in the order of its code units, whatever it holds or starts with', () => {
    const tables = fc.array(texts, { minLength: 2, maxLength: 30, size: 'max' });
    const memories = fc.constantFrom(MEMORY, 64 * MEMORY);
    return check(
      fc.asyncProperty(start, tables, fc.boolean(), fc.boolean(), memories, (...input) => {
        const [prefix, table, ...options] = input;
        const items = range(3999).map((i) => prefix + pieces(table, i));
        return equalsModel(items, ...options).then(() => true);
      }),
      60,
    );
  });

  test.each([0, 1500, 3000])('infinities fit among text, at position %d', async (position) => {
    const items = range(3000).map((i) => padded(picks[i]));
    for (const reverse of [false, true]) {
      const runs = await equalsModel(items.toSpliced(position, 0, Infinity, -Infinity), reverse);
      expect(runs).toBeGreaterThan(1);
    }
  });

  test('numbers are in order of value, with zeros as they came', () => {
    const numbers = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1, -1));
    const tables = fc.array(numbers, { minLength: 1, maxLength: 300, size: 'max' });
    return check(
      fc.asyncProperty(tables, fc.boolean(), fc.boolean(), async (table, ...options) => {
        const items = [...picks, ...picks].map((pick) => table[pick % table.length]);
        expect(await equalsModel(items, ...options)).toBeGreaterThan(0);
      }),
      10,
    );
  });

  test('bigints are sorted by a - b', async () => {
    const { items } = await sortSmall([3n, -(2n ** 70n), 1n], { compare: (a, b) => a - b });
    expect(items).toEqual([-(2n ** 70n), 1n, 3n]);
  });
});
