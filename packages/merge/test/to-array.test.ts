import { MergeIterator, UnsortedSourceError } from 'heapwise';
import { ascending, probe, range } from '../../order/test/model.js';
import { counts, tracked } from './tracked.js';

test('gives all that is left, and then nothing', () => {
  const merge = new MergeIterator([[1, 4], new Set([2, 3, 5, 6, 7, 8]), []]);
  merge.next();
  expect(merge.toArray()).toStrictEqual([2, 3, 4, 5, 6, 7, 8]);
  expect([merge.source, merge.next().done, merge.toArray()]).toEqual([1, true, []]);
});

test('gives nothing after return(), and no holes for what unique drops', () => {
  const closed = new MergeIterator([[1]]);
  closed.return();
  expect(closed.toArray()).toStrictEqual([]);
  expect(new MergeIterator([range(3), range(3)], { unique: true }).toArray()).toStrictEqual([
    0, 1, 2,
  ]);
});

test('does not take the length of a sparse array on trust', () => {
  const sparse = new Array(2 ** 32 - 1);
  expect(() => new MergeIterator([sparse, sparse]).toArray()).toThrow('Cannot order by undefined');
});

test('checks the order, and closes the sources', () => {
  const source = tracked([9]);
  expect(() => new MergeIterator([[1, 3, 2], source]).toArray()).toThrow(UnsortedSourceError);
  expect(source.closes).toBe(1);
});

test("goes through a subclass's own next, as the built-in helper does", () => {
  class Doubled extends MergeIterator<number> {
    next() {
      const step = super.next();
      return step.done ? step : { value: 2 * step.value };
    }
  }
  expect(new Doubled([[1, 3], [2]]).toArray()).toEqual([2, 4, 6]);
});

test.each([
  ['toArray', 'toArray'],
  ['toArray', 'next'],
  ['toArray', 'return'],
  ['next', 'toArray'],
])('refuses a callback of %s that calls %s', (outer, inner) => {
  const source = tracked([1, 2, 3]);
  const merge = new MergeIterator([source], (n) => (n === 2 && merge[inner](), n));
  merge.next();
  expect(() => merge[outer]()).toThrow('its own source or callback');
  expect([source.closes, merge.toArray()]).toEqual([1, []]);
});

describe.each([
  ['toArray()', (merge) => merge.toArray()],
  ['a loop', (merge) => [...merge]],
])('%s', (_, collect) => {
  describe.each([2, 20])('over %i arrays', (count) => {
    const dealt = () => range(count).map((source) => range(40).map((i) => i * count + source));

    test.each([
      ['grows', (array) => array.push(5000, 5001)],
      ['shrinks', (array) => (array.length = 10)],
      ['has an item replaced', (array) => (array[8] += 0.5)],
    ])('follows one that %s while it is read', (_, change) => {
      const sources = dealt();
      const key = (n) => (n === 4 * count + 1 && change(sources[0]), n);
      const merged = collect(new MergeIterator(sources, key));
      expect(merged).toStrictEqual(sources.flat().sort(ascending));
    });

    test('computes each key once, from the item alone', () => {
      const key = jest.fn((n) => n);
      collect(new MergeIterator(dealt(), key));
      expect(key.mock.calls.sort(([a], [b]) => a - b)).toEqual(range(40 * count).map((n) => [n]));
      expect(new Set(key.mock.contexts)).toEqual(new Set([undefined]));
    });

    test('says where an item is misplaced', () => {
      const sources = dealt();
      sources[1][33] = 0;
      expect(() => collect(new MergeIterator(sources))).toThrow(
        expect.objectContaining({ source: 1, position: 33 }),
      );
    });
  });

  test.each([
    ['key', (call) => ({ key: (n) => call(n, 0) })],
    ['key, with unique', (call) => ({ key: (n) => [call(n >> 1, 0)], unique: true })],
    ['comparator of keys', (call) => ({ key: (n) => -n, compare: call, reverse: true })],
    ['compareTo', (call) => (n) => ({ n, compareTo: (other) => call(n, other.n) })],
  ])('closes what has not ended, whichever call of a %s throws', (_, orderOf) => {
    const lists = [range(14), [3, 20], [], [15, 21]];
    const counter = probe();
    collect(new MergeIterator(lists, orderOf(counter.compare)));
    expect(counter.calls).toBeGreaterThanOrEqual(18);

    for (const failAt of range(counter.calls, 1)) {
      const failing = Object.assign(probe(), { failAt });
      const sources = lists.map((list) => tracked(list));
      const merge = new MergeIterator(sources, orderOf(failing.compare));
      expect(() => collect(merge)).toThrow(failing.failure);
      expect(collect(merge)).toEqual([]);
      const open = sources.map(({ reads }, i) => +(reads <= lists[i].length));
      expect(counts(sources, 'closes')).toEqual(open);
    }
  });
});
