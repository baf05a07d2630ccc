import { inspect } from 'node:util';
import { descending, EmptyError } from 'heapwise';
import { collectGarbage } from '../../order/test/memory.js';
import {
  ascending,
  expectError,
  permutations,
  probe,
  randoms,
  range,
  Version,
} from '../../order/test/model.js';
import { collections } from './collections.js';

describe.each(collections)('$name', ({ tag, Class, make, push, pushAll, peek, pop }) => {
  const popAll = (collection) => range(collection.size).map(() => pop(collection));

  test('starts empty, and says so', () => {
    const collection = new Class();
    expect([collection.size, collection.isEmpty, peek(collection)]).toEqual([0, true, undefined]);
    expect([[...collection], collection.toArray(), String(collection)]).toEqual([
      [],
      [],
      `${tag}([])`,
    ]);
    expect(Object.prototype.toString.call(collection)).toBe(`[object ${tag}]`);
    expectError(() => pop(collection), EmptyError, /Cannot pop.*no items. Check isEmpty/);
    expect(() => pop(collection)).toThrow(expect.objectContaining({ name: 'EmptyError' }));
    expect(() => pop(collection)).toThrow(RangeError);
    expect([push(collection, 5), collection.isEmpty, peek(collection)]).toEqual([1, false, 5]);
  });

  test('sorts every permutation of up to seven items, built or pushed', () => {
    for (const size of range(8)) {
      const results = permutations(range(size)).flatMap((items) => {
        const pushed = make();
        for (const item of items) push(pushed, item);
        return [[...pushed], popAll(pushed), popAll(make(items, { compare: ascending }))].map(
          String,
        );
      });
      expect(new Set(results)).toEqual(new Set([String(range(size))]));
    }
  });

  test('orders zero, fractions and large numbers', () => {
    expect(popAll(make([0, -1, 1, 0.1, 0.9, 2 ** 32]))).toEqual([-1, 0, 0.1, 0.9, 1, 2 ** 32]);
  });

  test('holds any value as an item', () => {
    const items = [undefined, null, 0, '', false, NaN, Symbol('item')];
    const rank = (item) => items.findIndex((other) => Object.is(other, item));
    expect(popAll(make(items.toReversed(), rank))).toEqual(items);
  });

  test('computes a key once, and is not moved by changes to it', () => {
    const items = range(3).map((i) => ({ key: [0, new Date(i)] }));
    const key = jest.fn((item) => item.key);
    const collection = make(items, key);
    items[0].key[1].setTime(99);
    items[1].key[0] = 5;
    expect(popAll(collection.clone()).map((item) => items.indexOf(item))).toEqual([0, 1, 2]);
    expect(key.mock.calls).toEqual(items.map((item) => [item]));
    expect(key.mock.contexts).toEqual([undefined, undefined, undefined]);
  });

  test('gives a comparator two items and nothing else', () => {
    const compare = jest.fn(ascending);
    popAll(make([1, 2], { compare }));
    expect(compare.mock.calls.map((args) => args.toSorted())).toEqual([[1, 2]]);
    expect(compare.mock.contexts).toEqual([undefined]);
  });

  test.each([
    [NaN],
    [new Date(NaN)],
    [null],
    [{}],
    [Object.create(null)],
    [Symbol('key')],
    [Math.abs],
    [[1, [undefined]]],
    [new Array(1)],
    [{ valueOf: () => 'text' }],
    [descending(NaN)],
    [[1, descending(null)]],
    [[1, NaN]],
    [[NaN, 1]],
  ])('refuses bad key %#, even when empty', (key) => {
    const collection = make();
    expectError(() => push(collection, key), TypeError, /^Cannot order by/);
    expect(collection.size).toBe(0);
  });

  test.each([
    [5, '5'],
    ['5', 5],
    [5, [5]],
    [[5], 5],
    ['a', ['a']],
    [5, new Version(5)],
    [new Version(5), 5n],
    [
      [1, 'a'],
      [2, 5],
    ],
    [[[1]], [['a']]],
    [[1, 2], 3],
    ['a', descending('a')],
    [descending('a'), 'a'],
    [descending('a'), descending(['a'])],
  ])('refuses, after %p, the key %p until it is empty', (first, second) => {
    const collection = make([first]);
    expectError(() => push(collection, second), TypeError, /Expected a key of kind/);
    expect(() => push(collection.clone(), second)).toThrow(TypeError);
    expect(popAll(collection)).toEqual([first]);
    push(collection, second);
    collection.clear();
    expect(push(collection, first)).toBe(1);
  });

  test('lets infinities join any kind, and decide none', () => {
    const compareTo = jest.fn(() => 0);
    for (const key of ['a', [1, 2], ['a'], descending('a'), { compareTo }]) {
      const collection = make([Infinity, -Infinity]);
      push(collection, key);
      expectError(() => push(collection, 5), TypeError, /Expected a key of kind/);
      expect(popAll(collection)).toEqual([-Infinity, key, Infinity]);
    }
    expect(compareTo).not.toHaveBeenCalled();
  });

  test('names the item whose key is of another kind', () => {
    const collection = make([{ cost: 5 }, { cost: 6 }], (row) => row.cost);
    expect(() => push(collection, { id: 7, cost: '' })).toThrow(
      /kind 'numeric', but got '', the key of \{ id: 7, cost: '' \}\. .*an earlier key set it/,
    );
  });

  test('computes a key once for a comparator, and keeps it by reference', () => {
    const key = jest.fn((n) => new Map([['n', n]]));
    const compare = jest.fn((a, b) => a.get('n') - b.get('n'));
    expect(popAll(make([3, 1, 2], { key, compare }).clone())).toEqual([1, 2, 3]);
    const keys = key.mock.results.map(({ value }) => value);
    expect([keys.length, compare.mock.calls.flat().every((seen) => keys.includes(seen))]).toEqual([
      3,
      true,
    ]);
  });

  test('refuses a key function as its comparator, even when empty', () => {
    const collection = make([], { compare: (job) => job.due });
    expectError(
      () => push(collection, { due: 5 }),
      TypeError,
      /compare to take two items.*\{ key \}/,
    );
    expect(collection.size).toBe(0);
  });

  test('has and deletes the very item, one or many', () => {
    const items = range(6).map((n) => ({ key: n >> 1 }));
    const collection = make(items, (item) => item.key);
    expect([collection.has({ key: 0 }), collection.delete({ key: 0 })]).toEqual([false, false]);
    expect([
      collection.delete(items[2]),
      collection.has(items[2]),
      collection.has(items[3]),
    ]).toEqual([true, false, true]);
    expect(collection.deleteWhere((item) => item.key !== 1)).toBe(4);
    expect(popAll(collection).map((item) => items.indexOf(item))).toEqual([3]);
  });

  test('learns kinds from a longer tuple, but not from one that it refused', () => {
    const collection = make([[1]]);
    expect(() => push(collection, [1, 'a', NaN])).toThrow(TypeError);
    push(collection, [1, 2]);
    expect(() => push(collection, [0, 'a'])).toThrow(TypeError);
  });

  test('learns no kinds from a push that failed', () => {
    const key = {
      compareTo: jest
        .fn()
        .mockImplementationOnce(() => JSON.parse(''))
        .mockReturnValue(0),
    };
    const collection = make([[key]]);
    expect(() => push(collection, [key, 'a'])).toThrow('JSON');
    expect(() => push(collection, 5)).toThrow(TypeError);
    expect(push(collection, [key, 5])).toBe(2);
  });

  test.each([[true], [undefined], [Promise.resolve(1)], ['1']])(
    'refuses %p from a comparison',
    (verdict) => {
      const collection = make([1], { compare: () => verdict });
      expectError(() => push(collection, 2), TypeError, /to return a number, but got.*a - b/);
      expect(popAll(collection)).toEqual([1]);
      expect(() => make([{ compareTo: () => verdict }, { compareTo: () => verdict }])).toThrow(
        TypeError,
      );
    },
  );

  test.each([[(item) => item], [{ reverse: true }], [null], [5]])(
    'refuses %p as its items',
    (items) => {
      expectError(() => new Class(items), TypeError, /Expected an iterable.*before the order/);
    },
  );

  test('is unchanged when a key function throws', () => {
    const collection = make(['1', '2'], (text) => JSON.parse(text));
    expect(() => push(collection, '{')).toThrow('JSON');
    expect(popAll(collection)).toEqual(['1', '2']);
  });

  test.each([
    ['push', (collection) => push(collection, 9)],
    ['pushAll', (collection) => pushAll(collection, [9])],
    ['pop', pop],
    ['drainWhile', (collection) => [...collection.drainWhile(() => true)]],
    ['clear', (collection) => collection.clear()],
    ['deleteWhere', (collection) => collection.deleteWhere(() => true)],
  ])('refuses a comparator that calls %s, and stays valid', (_, meddle) => {
    let armed = false;
    const compare = (a, b) => (armed && meddle(collection), a - b);
    const collection = make(range(7), { compare });
    armed = true;
    for (const action of [
      () => push(collection, -1),
      () => pop(collection),
      () => [...collection],
      () => collection.toArray(),
    ]) {
      expect(action).toThrow(/Cannot change a collection from its callback/);
    }
    armed = false;
    expect(popAll(collection)).toEqual(range(7));
  });

  test('refuses a push from the test of deleteWhere, though numbers need no comparator', () => {
    const collection = make(range(3));
    expect(() => collection.deleteWhere(() => push(collection, 9))).toThrow('its callback');
    expect(popAll(collection)).toEqual(range(3));
  });

  test('lets a comparator change a clone', () => {
    let clone = undefined;
    const collection = make([1], { compare: (a, b) => (clone?.clear(), a - b) });
    clone = collection.clone();
    expect([push(collection, 2), clone.size]).toEqual([2, 0]);
  });

  test("neither keeps nor alters the caller's array, and shows nothing internal", () => {
    const items = [3, 1, 2];
    const collection = make(items);
    expect(items).toEqual([3, 1, 2]);
    items.fill(0);
    collection.toArray().fill(0);
    expect(popAll(collection)).toEqual([1, 2, 3]);
    expect(Object.getOwnPropertyNames(collection)).toEqual([]);
  });

  test('gives the same items each time it is spread', () => {
    const collection = make(new Set([3, 1, 2]));
    expect([[...collection], [...collection], collection.size]).toEqual([[1, 2, 3], [1, 2, 3], 3]);
  });

  test('iterates lazily, on a built-in iterator', () => {
    const counter = probe();
    const collection = make(randoms(2000), { compare: counter.compare });
    counter.calls = 0;
    const [first, second, third] = collection;
    expect(counter.calls).toBeLessThan(40);
    expect([first, second, third]).toEqual(randoms(2000).sort(ascending).slice(0, 3));
    const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(
      Object.prototype.isPrototypeOf.call(iteratorPrototype, collection[Symbol.iterator]()),
    ).toBe(true);
  });

  test.each([
    ['a push', (collection) => push(collection, 9)],
    ['a pushAll', (collection) => pushAll(collection, [9])],
    ['a pop', pop],
    ['a push and a pop', (collection) => [push(collection, 0), pop(collection)]],
    ['a push and a clear', (collection) => [push(collection, 0), collection.clear()]],
    ['a clear', (collection) => collection.clear()],
    ['a delete', (collection) => collection.delete(2)],
    ['a deleteWhere', (collection) => collection.deleteWhere((n) => n > 1)],
  ])('makes the next step of an iterator throw after %s', (_, change) => {
    for (const steps of range(3)) {
      const collection = make([1, 2]);
      const iterator = collection[Symbol.iterator]();
      range(steps).forEach(() => iterator.next());
      change(collection);
      expect(() => iterator.next()).toThrow(/changed during iteration.*toArray/);
    }
  });

  test('lets an iterator go on after a call that changed nothing', () => {
    const collection = make([1, 2, 3]);
    const iterator = collection[Symbol.iterator]();
    iterator.next();
    expect(() => push(collection, 'a')).toThrow(TypeError);
    expect([collection.delete(9), collection.deleteWhere(() => false)]).toEqual([false, 0]);
    expect([...iterator]).toEqual([2, 3]);

    const empty = make();
    const nothing = empty[Symbol.iterator]();
    empty.clear();
    expect([...nothing]).toEqual([]);
  });

  test('clones its items and its order', () => {
    const collection = make([1, 3], { reverse: true });
    const clone = collection.clone();
    push(clone, 2);
    expect([popAll(clone), popAll(collection)]).toEqual([
      [3, 2, 1],
      [3, 1],
    ]);
  });

  test('comes back from its JSON', () => {
    const json = JSON.parse(JSON.stringify(make([3, 1, 2])));
    expect(json).toEqual(
      tag === 'PriorityQueue'
        ? [
            [1, 1],
            [2, 2],
            [3, 3],
          ]
        : [1, 2, 3],
    );
    expect(popAll(new Class(json))).toEqual([1, 2, 3]);
  });

  test('logs its size and its first items, cheaply', () => {
    const counter = probe();
    const collection = make(range(20_000), { compare: counter.compare });
    counter.calls = 0;
    expect(inspect(collection)).toMatch(
      new RegExp(`^${tag}\\(20000\\) \\[[^]*99\\s*\\][^]* 19900 more$`),
    );
    expect(counter.calls).toBeLessThan(4000);
    expect(inspect(make(range(100)))).not.toContain('more');
    expect(inspect(make([7]), { colors: true })).toMatch(/\[33m7.*\]$/);
    expect(inspect([make([7])], { depth: 0 })).toBe(`[ [${tag}] ]`);
    expect(inspect(make([7]), { depth: 0 })).toContain(`${tag}(1)`);
    expect(inspect(make([[[[['deep']]]]]), { depth: null })).toContain('deep');
  });

  test('can be logged from its comparator, or when that throws', () => {
    let during = ascending;
    const collection = make([1, 2, 3], { compare: (a, b) => during(a, b) });
    const logs = [];
    during = (a, b) => (logs.push(inspect(collection)), a - b);
    expect([...collection]).toEqual([1, 2, 3]);
    expect(logs.length).toBeLessThan(5);
    during = () => JSON.parse('');
    for (const log of [logs[0], inspect(collection)]) expect(log).toMatch(/\(3\) \[.*1.*2/);
  });

  test.each([
    ['numbers', (item) => item.number],
    ['themselves', undefined],
    ['pairs', (item) => [0, item.number]],
    ['triples', (item) => [0, 0, item.number]],
    ['strings', (item) => String(item.number)],
    ['compared', { compare: (a, b) => a.number - b.number }],
    ['boxed and compared', { key: (item) => [item], compare: ([a], [b]) => a.number - b.number }],
  ])('lets go of what has left it, when keys are %s', async (_, order) => {
    const collection = make([new Version(9)], order);
    const refs = range(3).map((number) => {
      const item = new Version(number);
      push(collection, item);
      return new WeakRef(item);
    });
    refs.forEach(() => pop(collection));
    await collectGarbage();
    expect([...refs.map((ref) => ref.deref()), collection.size]).toEqual([
      undefined,
      undefined,
      undefined,
      1,
    ]);
  });

  test.each([
    ['pops', (collection) => range(8).forEach(() => pop(collection))],
    ['clear', (collection) => collection.clear()],
  ])('lets go of items with numeric keys after %s', async (_, empty) => {
    const collection = make([], ({ number }) => number);
    const refs = range(8).map((number) => new WeakRef({ number }));
    refs.forEach((ref) => push(collection, ref.deref()));
    empty(collection);
    await collectGarbage();
    expect([refs.filter((ref) => ref.deref()), collection.size]).toEqual([[], 0]);
  });

  test('lets go of a long text that has left, though later keys start as it did', async () => {
    const collection = make();
    const before = await collectGarbage();
    const textOf = (length) => Buffer.alloc(length, 'a').toString();
    push(collection, textOf(900_000));
    push(collection, `${textOf(99)}b`);
    pop(collection);
    expect((await collectGarbage()) - before).toBeLessThan(450_000);
    expect(collection.size).toBe(1);
  });

  test('shrinks after a peak', async () => {
    const collection = make();
    const before = await collectGarbage();
    for (let i = 0; i < 150_000; i++) push(collection, i);
    while (collection.size > 3) pop(collection);
    expect((await collectGarbage()) - before).toBeLessThan(700_000);
    expect(popAll(collection)).toEqual([149_997, 149_998, 149_999]);
  });

  test('shrinks when it is cleared', async () => {
    const collection = make();
    const before = await collectGarbage();
    for (let i = 0; i < 150_000; i++) push(collection, i);
    collection.clear();
    expect((await collectGarbage()) - before).toBeLessThan(700_000);
    expect(collection.size).toBe(0);
  });
});
