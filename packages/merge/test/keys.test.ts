import fc from 'fast-check';
import { descending, MergeIterator } from 'heapwise';
import { merge } from 'heapwise/heapq';
import { collectGarbage } from '../../order/test/memory.js';
import { expectError, orders, randoms, range } from '../../order/test/model.js';

/** Deals items to sources in turns of random length, so that some sources have streaks. */
function deal(items, count) {
  const sources = range(count).map(() => []);
  const chances = randoms(2 * items.length, count);
  let source = 0;
  items.forEach((item, i) => {
    if (chances[i] < (i % 100 < 50 ? 0.9 : 0.05)) source = Math.floor(count * chances.at(-1 - i));
    sources[source].push(item);
  });
  return sources;
}
const ids = (items) => Array.from(items, ({ id }) => id).join();

describe.each([3, 14])('%i long sources', (count) => {
  test.each(orders)('of $name equal a stable sort', ({ items, order, compare }) => {
    const all = fc.sample(items, { seed: count, numRuns: 250 });
    const sources = deal(all.map((item, id) => ({ ...item, id })).sort(compare), count);
    const sorted = sources.flat().sort(compare);
    const firsts = sorted.filter((item, i) => i === 0 || compare(sorted[i - 1], item) !== 0);
    expect(ids(new MergeIterator(sources, order).toArray())).toBe(ids(sorted));
    expect(ids(new MergeIterator(sources, { ...order, unique: true }).toArray())).toBe(ids(firsts));
    expect(ids(merge(sources, order))).toBe(ids(sorted));
  });
});

describe.each([false, true])('with reverse: %s', (reverse) => {
  const inOrder = (items) => (reverse ? items.toReversed() : items);
  const times = range(120).map((minute) => new Date(minute * 60_000).toISOString());

  test('merges times that differ only late, between infinities', () => {
    const keys = inOrder([-Infinity, -Infinity, ...times, Infinity, Infinity]);
    expect(new MergeIterator(deal(keys, 5), { reverse }).toArray()).toEqual(keys);
  });

  test('finds a misplaced time wherever it is', () => {
    for (const position of range(60, 2)) {
      const source = inOrder(times).with(position, inOrder(times)[position - 2]);
      expect(() => new MergeIterator([[], source], { reverse }).toArray()).toThrow(
        expect.objectContaining({ source: 1, position }),
      );
    }
  });

  test('goes on exactly when a bigint follows numbers', () => {
    const big = 2 ** 53;
    const sources = [inOrder([-big, 1, big]), inOrder([-BigInt(big) - 1n, 2, BigInt(big) + 1n])];
    expect(new MergeIterator(sources, { reverse }).toArray()).toEqual(
      inOrder([-BigInt(big) - 1n, -big, 1, 2, big, BigInt(big) + 1n]),
    );
  });
});

test('gives a comparator the keys themselves, even numbers, strings and NaN', () => {
  const byText = (a, b) => String(b).localeCompare(String(a));
  const sources = [
    [NaN, 9, 10],
    ['z', 'a', 2],
  ];
  const merged = new MergeIterator(sources, { compare: byText }).toArray();
  expect(merged).toEqual(['z', NaN, 'a', 9, 2, 10]);
});

test('keeps a key as it was when its item came in', () => {
  const date = new Date(2);
  const merged = new MergeIterator([[new Date(1), new Date(3)], [date]]);
  merged.next();
  date.setTime(9);
  expect(merged.next().value).toBe(date);
});

test.each([2, 20])('next() computes no key ahead of its turn, among %i arrays', (count) => {
  const sources = range(count).map((source) => range(40).map(() => ({ time: source })));
  const seen = [];
  for (const item of new MergeIterator(sources, ({ time }) => time)) {
    const next = sources[item.time % count][Math.floor(item.time / count) + 1];
    if (next) next.time = item.time + count;
    seen.push(item.time);
  }
  expect(seen).toEqual(range(40 * count));
});

test.each([
  ['a string after numbers', [1, 2, '3'], /kind 'numeric', but got '3', the key of { id: 2/],
  ['a number after strings', ['a', 'b', 3], /kind 'string', but got 3, the key of { id: 2/],
  ['a tuple after numbers', [1, 2, [3]], /kind 'numeric', but got .*{ id: 2/],
  ['a string after a number that followed infinity', [-Infinity, 1, 'a'], /earlier key set it/],
  ['a string turned round, after a plain one', ['a', descending('b')], /kind 'string'.*{ id: 1/],
  ['NaN after numbers', [1, 2, NaN], /Cannot order by NaN, the key of { id: 2/],
])('refuses %s, and names the item', (_, keys, message) => {
  const rows = keys.map((key, id) => ({ id, key }));
  for (const sources of [[rows], rows.map((row) => [row])]) {
    expectError(() => new MergeIterator(sources, (row) => row.key).toArray(), TypeError, message);
  }
});

test('refuses a key function that is passed as the comparator', () => {
  const compare = (job) => job.due;
  expectError(() => [...merge([[{ due: 1 }]], { compare })], TypeError, /pass { key }/);
});

test('lets go of every item and key once it is done', async () => {
  const refs = [[{}, {}]].flatMap((source) => [source, ...source].map((it) => new WeakRef(it)));
  const merged = new MergeIterator([refs[0].deref()], { compare: () => 0 });
  merged.next();
  merged.return();
  await collectGarbage();
  expect(refs.filter((ref) => ref.deref())).toEqual([]);
  expect(merged.next().done).toBe(true);
});

describe("heapq's merge", () => {
  test('takes strings, and does not check the order', () => {
    expect([...merge(['a😀', ['c', 'b']])]).toEqual(['a', 'c', 'b', '😀']);
  });

  test('refuses a string as the list, and the options of MergeIterator', () => {
    expect(() => merge('ab')).toThrow('a list of sources');
    expect(() => merge([[1]], { unique: true })).toThrow('an option among');
  });
});
