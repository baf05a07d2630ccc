import fc from 'fast-check';
import { comparator, descending, EmptyError, Heap, nlargest, nsmallest } from 'heapwise';
import * as heapq from 'heapwise/heapq';
import { check, expectError, expectSame, orders, randoms, range } from '../../order/test/model.js';

const { heapify, heappop, heappush, heappushpop, heapreplace, merge } = heapq;

test('shares top-k with the main entry', () => {
  expect([heapq.nsmallest, heapq.nlargest]).toEqual([nsmallest, nlargest]);
});

test('works on an empty array, or says why not', () => {
  const array = [];
  expect([heappushpop(array, 7), array]).toEqual([7, []]);
  expectError(() => heappop(array), EmptyError, /Cannot heappop.*Check the length/);
  expectError(() => heapreplace(array, 7), EmptyError, /Cannot heapreplace.*Check the length/);
  heappush(array, 7);
  expect([heapreplace(array, 8), heappop(array), array]).toEqual([7, 8, []]);
});

test('takes an order', () => {
  const array = ['bb', 'a', 'ccc'];
  const order = { key: (word) => word.length, reverse: true };
  heapify(array, order);
  expect([heappop(array, order), heappop(array, order)]).toEqual(['ccc', 'bb']);
});

test('reads an options object anew in each call', () => {
  const order = { reverse: false };
  const array = [];
  for (let i = 0; i < 100; i++) heapify(array, order);
  heappush(array, 1, order);
  order.reverse = true;
  heappush(array, 2, order);
  expect(array).toEqual([2, 1]);
});

test('tells apart orders that share a function, and checks each', () => {
  const compare = (a, b) => a - b;
  function topOf(order) {
    // Often enough for the order to be remembered.
    const tops = range(100)
      .map(() => [-3, 1, 2])
      .map((array) => (heapify(array, order), array[0]));
    expect(new Set(tops).size).toBe(1);
    return tops[0];
  }
  const orders = [{ compare }, { compare, key: Math.abs }, { compare, reverse: true }, { compare }];
  expect(orders.map((order) => topOf(order))).toEqual([-3, 1, 2, -3]);
  expect([topOf({}), topOf(Object.create({ reverse: true })), topOf({})]).toEqual([-3, 2, -3]);
  for (const order of [{ compare, revrse: true }, { compare, reverse: 0 }, { key: null }, []]) {
    expect(() => topOf(order)).toThrow(TypeError);
  }
});

describe.each(['', '_max'])('heappush%s and its kin', (suffix) => {
  const [build, push, pop, pushpop, replace] = ['ify', 'push', 'pop', 'pushpop', 'replace'].map(
    (name) => heapq[`heap${name}${suffix}`],
  );
  const inPopOrder = (sorted) => (suffix ? sorted.toReversed() : sorted);

  test.each(orders)('sort $name', ({ items, order, compare }) => {
    const property = fc.property(fc.array(items), fc.array(items), (first, later) => {
      const heap = [...first];
      build(heap, order);
      for (const item of later) push(heap, item, order);
      const sorted = inPopOrder([...first, ...later].sort(compare));
      const popped = sorted.map(() => pop(heap, order));
      expect([heap, new Set(popped).size]).toEqual([[], new Set(sorted).size]);
      return popped.every((item, i) => compare(item, sorted[i]) === 0);
    });
    check(property, 15);
  });

  test('name themselves when the array is empty', () => {
    expectError(() => pop([]), EmptyError, `Cannot heappop${suffix}:`);
    expectError(() => replace([], 7), EmptyError, `Cannot heapreplace${suffix}:`);
  });

  test.each([[{}], [undefined], [null], [NaN], [Math.abs], [[{}]]])(
    'take %p as the task after a priority and a count, in an array of any length',
    (task) => {
      const entries = range(5).map((count) => [count >> 1, count, count === 3 ? 'text' : task]);
      for (const size of range(4)) {
        const [built, pushed] = [entries.slice(0, size), []];
        build(built);
        for (const entry of entries.slice(0, size)) push(pushed, entry);
        for (const heap of [built, pushed]) {
          const out = size > 0 ? [replace(heap, entries[3]), pushpop(heap, entries[4])] : [];
          const rest = range(size).map(() => pop(heap));
          expectSame(rest, inPopOrder(entries.filter((entry) => rest.includes(entry))));
          expect(new Set([...out, ...rest]).size).toBe(size && size + 2);
        }
      }
      expect(pushpop([], entries[0])).toBe(entries[0]);
    },
  );

  test('let a comparator see the array whole', () => {
    const heap = range(30).map((n) => (n * 7) % 30);
    let held = [];
    const seen = new Set();
    const compare = (a, b) => (seen.add(String(heap.toSorted()) === String(held)), a - b);
    for (const call of [
      () => build(heap, { compare }),
      () => push(heap, suffix ? 99 : -1, { compare }),
      () => pop(heap, { compare }),
      () => pushpop(heap, 15.5, { compare }),
      () => replace(heap, 14.5, { compare }),
    ]) {
      held = heap.toSorted();
      call();
    }
    expect([...seen]).toEqual([true]);
  });
});

test('keeps a min heap and a max heap apart, under one key function', () => {
  const [min, max] = [range(3), range(3)];
  for (let i = 0; i < 100; i++) heapify(min, Math.abs);
  heapq.heapify_max(max, Math.abs);
  expect([min[0], max[0]]).toEqual([0, 2]);
});

describe('tuples', () => {
  const task = { name: 'lint' };
  const firstOf = (...entries) => (heapify(entries), entries[0]);

  test.each([
    ['a date', [new Date(1), task], [new Date(2), {}]],
    ['a string', ['a', task], ['b', {}]],
    ['a descending string', [descending('b'), task], [descending('a'), {}]],
    ['a part after equal dates', [new Date(1), 1, task], [new Date(1), 2, {}]],
    ['a part after a number and its bigint', [1, 1, task], [1n, 2, {}]],
    ['a part after one and the same task', [1, task, 1], [1, task, 2]],
    ['a nested tuple', [[1, 1, task], {}], [[1, 2, {}], task]],
    ['their lengths', [1], [1, task]],
    ['an infinity', [1, 1, task], Infinity],
  ])('that differ first in %s are looked into no further', (_, early, late) => {
    expectSame([firstOf(early, late), firstOf(late, early)], [early, early]);
  });

  test.each([
    [[1, task], [1, {}], /Cannot order by \{\}, in the key of \[1, \{\}\]/],
    [[1, 2], [1, NaN], 'Cannot order by NaN, in the key of [1, NaN]'],
    [[1, undefined, 1], [1, undefined, 2], 'Cannot order by undefined'],
    [[1, 2], [1, 'a'], /Expected a key of kind 'string', but got 2, in the key of \[1, 2\]/],
    [[1, task], 1, 'Expected a key of kind'],
  ])('such as %p and %p are refused where they meet', (held, newcomer, message) => {
    const heap = [held];
    expectError(() => heappush(heap, newcomer), TypeError, message);
    expectSame(heap, [held]);
  });

  test.each([[[NaN, 0, task]], [[[task], 0]]])('like %p are refused even alone', (entry) => {
    expectError(() => heappush([], entry), TypeError, 'Cannot order by');
    expectError(() => heapify([entry]), TypeError, 'Cannot order by');
  });

  test('may be empty, but not hold themselves', () => {
    const [a, b] = [[], []];
    expect(firstOf(a)).toBe(a);
    a.push(a);
    b.push(b);
    expectError(() => heappush([], a), TypeError, 'at most 32 arrays deep');
    expectError(() => heapify([a, b]), TypeError, 'at most 32 arrays deep');
  });

  test('are still checked in full by the classes, and by comparator', () => {
    expectError(() => new Heap([[1, 0, task]]), TypeError, 'Cannot order by');
    expectError(() => comparator()([1, 0, task], [2, 1, task]), TypeError, 'Cannot order by');
  });
});

test('sorts an array too large for the cache', () => {
  const heap = randoms(9000);
  const first = heap.toSorted((a, b) => a - b).slice(0, 50);
  heapify(heap);
  expect(first.map(() => heappop(heap))).toEqual(first);
});

test('refuses a bad key as it comes in, even with nothing to meet', () => {
  for (const array of [[], [1], [1, 2]]) {
    const before = [...array];
    expect(() => heappush(array, NaN)).toThrow(TypeError);
    expect(() => heappushpop(array, NaN)).toThrow(TypeError);
    expect(() => heapreplace(array, NaN)).toThrow(TypeError);
    expect(() => heapify([...array, NaN])).toThrow(TypeError);
    expect(array).toEqual(before);
  }
  expect(() => heappush([5], '5')).toThrow(TypeError);
});

test('refuses what is no array', () => {
  expectError(() => heappush(new Heap(), 1), TypeError, /Expected an array.*methods of a Heap/);
});

test('notices a comparator that resizes the array', () => {
  const array = [1, 2, 3];
  expect(() => heappop(array, { compare: () => array.push(0) })).toThrow('its callback');
  expect(array).toEqual([1, 2, 3, 0]);
});

test('merge takes strings, checks no order, and has no options of its own', () => {
  expect([...merge(['ad', ['b', 'c']])]).toEqual(['a', 'b', 'c', 'd']);
  expect([...merge([[3, 1], [2]])]).toEqual([2, 3, 1]);
  expect(() => merge([], { unique: true })).toThrow(TypeError);
  expectError(() => merge('ab'), TypeError, 'list of sources');
});
