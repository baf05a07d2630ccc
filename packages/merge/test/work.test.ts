// What a merge reads and compares, beside what it yields.
import { MergeIterator } from 'heapwise';
import { merge } from 'heapwise/heapq';
import { range } from '../../order/test/model.js';

/** The highest index of the first source that a merge of `count` has touched after each step. */
function reach(count, length, steps) {
  let highest = -1;
  const watched = new Proxy(range(length), {
    get(array, name) {
      if (typeof name === 'string' && Number(name) > highest) highest = Number(name);
      return array[name];
    },
  });
  const merged = new MergeIterator([watched, ...range(count - 1).map(() => [999])]);
  return range(steps).map(() => (merged.next(), highest));
}

test('touches no item of an array ahead of its turn among twelve sources', () => {
  expect(reach(12, 50, 3)).toEqual([0, 1, 2]);
});

test('touches 32 items at a time among more, and none past the end', () => {
  const highest = reach(13, 40, 35);
  expect([highest[0], highest[1], highest[32], highest[33]]).toEqual([0, 32, 32, 39]);
});

test('touches the items of a long array among fewer, from seven sources up', () => {
  expect([reach(6, 70_000, 2), reach(7, 70_000, 2)]).toEqual([
    [0, 1],
    [0, 32],
  ]);
});

test('touches 16 at a time among hundreds', () => {
  expect(reach(300, 40, 18).slice(-2)).toEqual([16, 32]);
});

test('makes one comparison an item while a source keeps winning', () => {
  let calls = 0;
  const compare = (a, b) => (calls++, a - b);
  const merged = new MergeIterator([range(40), ...range(7).map(() => [99])], {
    compare,
    checkOrder: false,
  });
  range(20).forEach(() => merged.next());
  calls = 0;
  range(10).forEach(() => merged.next());
  expect(calls).toBe(10);
});

test('leaves strings to a comparator', () => {
  const compare = (a, b) => a.length - b.length;
  expect(new MergeIterator([['aa'], ['b']], { compare }).toArray()).toEqual(['b', 'aa']);
});

test('puts an infinity after strings that tie with it in rank', () => {
  const times = range(40).map((n) => `2025-03-14T09:26:${10 + n}`);
  const sources = [[Infinity], times, [...times.slice(-1), Infinity]];
  expect([...new MergeIterator(sources)].slice(-4)).toEqual([
    times[39],
    times[39],
    Infinity,
    Infinity,
  ]);
});

test("heapq's merge refuses a source that is not iterable, by name", () => {
  expect(() => merge([5])).toThrow('each source to be an iterable, but got 5');
});
