import fc from 'fast-check';
import {
  AsyncMergeIterator,
  comparator,
  descending,
  Heap,
  MergeIterator,
  MinMaxHeap,
  nlargest,
  nsmallest,
  PriorityQueue,
} from 'heapwise';
import { heapify, heappop, heappush, merge } from 'heapwise/heapq';
import { externalSort } from 'heapwise/node';
import { check, expectError, orders, range, Version } from './model.js';

describe('comparator', () => {
  test.each(orders)('agrees with the model on $name', ({ items, order, compare }) => {
    check(
      fc.property(
        items,
        items,
        (a, b) => Math.sign(comparator(order)(a, b)) === Math.sign(compare(a, b)),
      ),
      300,
    );
  });

  test('orders by the item itself by default', () => {
    expect([10, 9, 1].sort(comparator())).toEqual([1, 9, 10]);
  });

  test('remembers nothing, and refuses two kinds when they meet', () => {
    const compare = comparator();
    expect([compare(1, 2), compare('b', 'a')]).toEqual([-1, 1]);
    expect(() => compare(5, '5')).toThrow(TypeError);
    expect(() => compare([1, 'a'], [2, 5])).toThrow(TypeError);
    expect(() => compare(1, NaN)).toThrow(TypeError);
  });

  test('compares strings, and a tuple with an infinity', () => {
    const compare = comparator();
    expect([compare([1], Infinity), compare(-Infinity, [1]), compare([1, 'b'], [1, 'a'])]).toEqual([
      -1, -1, 1,
    ]);
    expect(() => compare(['a'], 'a')).toThrow("Expected a key of kind ['string'], but got 'a'.");
    expect(() => compare('a', ['a'])).toThrow(TypeError);
  });

  test('counts NaN as a tie', () => {
    expect(comparator({ compare: () => NaN })(1, 2)).toBe(0);
  });

  test('takes an Intl.Collator as it is', () => {
    expect(['z', 'ä'].sort(comparator(new Intl.Collator('de')))).toEqual(['ä', 'z']);
  });
});

describe.each([
  ['comparator', (order) => comparator(order)],
  ['Heap', (order) => new Heap([], order)],
  ['MinMaxHeap', (order) => new MinMaxHeap([], order)],
  ['MergeIterator', (order) => new MergeIterator([], order)],
  ['AsyncMergeIterator', (order) => new AsyncMergeIterator([], order)],
  ['nsmallest', (order) => nsmallest(0, [], order)],
  ['nlargest', (order) => nlargest(1, [], order)],
  ['heapify', (order) => heapify([], order)],
  ['merge', (order) => merge([], order)],
  ['externalSort', (order) => externalSort([], order)],
])('the order argument of %s', (_, use) => {
  test.each([
    [(a, b) => a - b, /key function of one item, but got \(a, b\).*pass \{ compare \}/],
    [{ key: (a, b) => a - b }, /pass \{ compare \}/],
    [{ revrse: true }, /an option among \{ key, compare, reverse.*got 'revrse'\.$/],
    [{ toString: undefined }, /got 'toString'/],
    [{ key: 'age' }, /key to be of type function, but got 'age'/],
    [{ reverse: 1 }, /reverse to be of type boolean, but got 1/],
    [{ compare: null }, /compare to be of type function, but got null/],
    ['age', /options among \{ key.*got 'age'/],
    [null, /options among.*got null/],
    [[], /options among.*got \[\]/],
  ])('refuses %p', (order, message) => expectError(() => use(order), TypeError, message));

  test('takes undefined for any option', () => {
    expect(() => use({ key: undefined, compare: undefined, reverse: undefined })).not.toThrow();
  });
});

describe('keys', () => {
  const nest = (depth) => range(depth).reduce((key) => [key], 1);

  test('nests tuples 32 deep, and no deeper', () => {
    expect(new Heap([nest(32)]).size).toBe(1);
    expectError(() => new Heap([nest(33)]), TypeError, /at most 32 arrays deep.*Flatten it/);
    const cycle = [];
    cycle.push(cycle);
    expect(() => new Heap([cycle])).toThrow(TypeError);
  });

  test('prefers compareTo to valueOf', () => {
    expect(new Heap([new Version(2), new Version(1)]).pop().number).toBe(1);
  });

  test('takes any object whose valueOf gives a number or a bigint', () => {
    const keys = [{ valueOf: () => 3n }, { valueOf: () => 1 }, 2];
    expect(new Heap(keys).toArray().map((key) => key.valueOf())).toEqual([1, 2, 3n]);
  });

  test('orders strings by code unit, whichever unit differs and wherever', () => {
    const units = [0, 1, 63, 64, 126, 127, 128, 255, 256, 0x7fff, 0x8000, 0xffff];
    const ends = units.flatMap((a) => units.map((b) => String.fromCharCode(a, b)));
    const words = ['', 'é', 'éé'].flatMap((start) =>
      range(9).flatMap((length) => ends.map((end) => start + 'a'.repeat(length) + end)),
    );
    expect(new Heap(words).toArray()).toEqual(words.toSorted());
  });

  test('names the bad key, its item and the cure', () => {
    expect(() => new Heap([{ id: 7 }], () => NaN)).toThrow(
      /^Cannot order by NaN, the key of \{ id: 7 \}\. .*number, string, Date.*\{ compare \}/,
    );
    expect(() => new Heap([{ id: 7 }], () => [1, null])).toThrow('null, in the key of { id: 7 }.');
    expect(() => new Heap([NaN])).toThrow('Cannot order by NaN. ');
  });

  test('tells a descending key from a comparable', () => {
    expect(() => new Heap([new Version(1), descending('a')])).toThrow("kind 'comparable'");
    expect(() => new Heap([descending('a'), new Version(1)])).toThrow('Expected a key of kind');
  });

  test('names the kind that was expected', () => {
    expect(
      () =>
        new Heap([
          [1, 'a', new Version(1)],
          [2, 5],
        ]),
    ).toThrow(
      "Expected a key of kind ['numeric', 'string', 'comparable'], but got [2, 5]. Convert every key",
    );
  });
});

describe('descending', () => {
  const sorted = (items, key) => new Heap(items, { key, stable: true }).toArray();

  test('puts a longer text or tuple before its prefix, and swaps the infinities', () => {
    expect(sorted(['a', -Infinity, 'ab', Infinity], descending)).toEqual([
      Infinity,
      'ab',
      'a',
      -Infinity,
    ]);
    expect(sorted([[1], [1, 2]], descending)).toEqual([[1, 2], [1]]);
  });

  test('undoes itself', () => {
    const key = (word) => (word === 'b' ? descending(descending(word)) : word);
    expect(sorted(['c', 'b', 'a'], key)).toEqual(['a', 'b', 'c']);
  });

  test('is not moved by changes to its key', () => {
    const items = [[1], [2]];
    const heap = new Heap(items, descending);
    items[0][0] = 9;
    expect(heap.pop()).toBe(items[1]);
  });

  test('names the item of a bad key', () => {
    expect(() => new Heap([{ id: 7 }], (row) => [1, descending(row.name)])).toThrow(
      'undefined, in the key of { id: 7 }.',
    );
  });

  test('is refused under a comparator, which would misread it', () => {
    const { compare } = new Intl.Collator('en');
    const message = /a plain key for compare, but got Descending.*'[ab]'.*\{ reverse: true \}/;
    const inTuple = { key: (word) => [descending(word)], compare: ([a], [b]) => compare(a, b) };
    const byLength = (a, b) => a.length - b.length;
    expectError(() => new Heap(['a', 'b'], inTuple), TypeError, message);
    expectError(() => new Heap(['a'], { key: descending, compare: byLength }), TypeError, message);
    expectError(
      () => new PriorityQueue([[1, descending('a')]], { compare: byLength }),
      TypeError,
      message,
    );
    expectError(() => new Heap(['a', 'b'], { key: descending, compare }), TypeError, message);
    expect(new Heap(['a', 'b'], { compare, reverse: true }).peek()).toBe('b');
  });
});

describe.each([
  ['comparator', (items, order) => items.toSorted(comparator(order))],
  ['nsmallest', (items, order) => nsmallest(9, items, order)],
  [
    'MergeIterator',
    (items, order) => [
      ...new MergeIterator(
        items.map((item) => [item]),
        order,
      ),
    ],
  ],
  [
    'the heapq functions',
    (items, order) => {
      const heap = [];
      for (const item of items) heappush(heap, item, order);
      return items.map(() => heappop(heap, order));
    },
  ],
])('mistakes in %s', (_, sort) => {
  test('a key function as compare is refused, and key cures it', () => {
    const due = (job) => job.due;
    const jobs = [{ due: 0 }, { due: 9 }, { due: 5 }];
    expectError(
      () => sort(jobs, { compare: due }),
      TypeError,
      /two items, but got .*job\.due.*pass \{ key \}/,
    );
    expect(sort(jobs, { key: due }).map(due)).toEqual([0, 5, 9]);
  });

  test.each([
    ['a rest', (a, ...rest) => a - rest[0]],
    ['a default', (a, b = 0) => a - b],
    ['a bigint verdict', (a, b = 0) => BigInt(a - b)],
    ['NaN for a tie', (a, b = 0) => a - b || NaN],
  ])('a comparator that declares one parameter is lawful, with %s', (_, compare) => {
    expect(sort([3, 1, 2], { compare, reverse: true })).toEqual([3, 2, 1]);
  });

  test.each([[''], [[1, 'a']], [NaN]])('the row whose key is %p is named', (cost) => {
    const rows = [{ cost: Array.isArray(cost) ? [1, 5] : 5 }, { id: 7, cost }];
    expectError(() => sort(rows, (row) => row.cost), TypeError, 'the key of { id: 7');
  });
});

describe('values in messages', () => {
  const cycle = {};
  cycle.self = cycle;
  const hostile = {
    get field() {
      throw new Error('getter');
    },
  };

  test.each([
    ['a', "'a'"],
    [5n, '5n'],
    [undefined, 'undefined'],
    [null, 'null'],
    [Symbol('s'), 'Symbol(s)'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(NaN), 'Invalid Date'],
    [{}, '{}'],
    [Object.assign(Object.create(null), { a: 1, b: 'c' }), "{ a: 1, b: 'c' }"],
    [new Version(3), 'Version { number: 3 }'],
    [cycle, '{ self: { self: { self: … } } }'],
    [[[[[1]]]], '[[[…]]]'],
    [range(8), '[0, 1, 2, 3, 4, 5, 6, 7]'],
    [range(9), '[0, 1, 2, 3, 4, 5, 6, 7, …]'],
    ['x'.repeat(80), `'${'x'.repeat(80)}'`],
    ['x'.repeat(81), `'${'x'.repeat(80)}…'`],
    [hostile, '…'],
    [new Uint8Array(1e6), '[0, 0, 0, 0, 0, 0, 0, 0, …]'],
    [new Map([[1, 2]]), 'Map'],
  ])('shows case %# briefly', (value, text) => {
    expect(String(new Heap([value], () => 0))).toBe(`Heap([${text}])`);
  });
});

test('refuses a promise in the place of an order', () => {
  expect(() => new Heap([], Promise.resolve({}))).toThrow(/options among .* but got Promise/);
});

test('reverses a compareTo that tells only whether it comes first', () => {
  const items = [1, 3, 2].map((n) => ({ n, compareTo: (other) => (n < other.n ? -1 : 0) }));
  const reverse = true;
  const results = [
    [...new Heap(items, { reverse }).drain()],
    nlargest(3, items),
    [...items].sort(comparator({ reverse })),
  ];
  expect(results.map((sorted) => sorted.map(({ n }) => n).join())).toEqual(Array(3).fill('3,2,1'));
});

test.each([
  [
    'a field called constructor',
    () => new Heap([{ constructor: { name: 'Date' } }]),
    "{ constructor: { name: 'Date' } }",
  ],
  ['a descending key', () => new Heap(['a', descending('b')]), "got Descending { key: 'b' }"],
  [
    'an undefined task',
    () => new PriorityQueue([['a', 'x']]).push(undefined, 5),
    '5, the key of undefined.',
  ],
])('an error shows %s as the user gave it', (_, fail, shown) => {
  expect(fail).toThrow(shown);
});
