// The part of the contract that takes items out, through the names that all three classes share.
import { EmptyError } from 'heapwise';
import { ascending, expectError, expectSame, range } from '../../order/test/model.js';
import { collections } from './collections.js';

describe.each(collections)('$name', ({ tag, make, push, pushAll }) => {
  test('peeks, pops, tries and drains at its first end', () => {
    const collection = make([2, 5, 1, 4, 3], { reverse: true });
    expect([collection.peek(), collection.pop(), collection.tryPop()]).toEqual([5, 5, 4]);
    expect([...collection.drain()]).toEqual([3, 2, 1]);
    expect([collection.peek(), collection.tryPop()]).toEqual([undefined, undefined]);
    expectError(() => collection.pop(), EmptyError, /^Cannot pop: .*tryPop\(\)/);
  });

  test('lets the loop of drain push, and keeps the rest after a break', () => {
    const collection = make([1, 5, 9]);
    const seen = [];
    for (const n of collection.drain()) {
      seen.push(n);
      if (n === 1) push(collection, 2);
      if (n === 5) break;
    }
    expect([seen, collection.toArray()]).toEqual([[1, 2, 5], [9]]);
  });

  test('gives its new size from pushAll', () => {
    const collection = make([2]);
    expect([pushAll(collection, []), pushAll(collection, [3, 1])]).toEqual([1, 3]);
    expect(collection.toArray()).toEqual([1, 2, 3]);
  });

  describe('drainWhile', () => {
    test('stops at the first item that fails, which stays', () => {
      const collection = make([4, 1, 3, 2, 5]);
      expect([...collection.drainWhile((n) => n !== 3)]).toEqual([1, 2]);
      expect([...collection.drainWhile((n) => n !== 3)]).toEqual([]);
      expect(collection.toArray()).toEqual([3, 4, 5]);
    });

    test('tests each item once, with no this, and nothing when it is empty', () => {
      const test = jest.fn(() => true);
      expect([...make([2, 1], (n) => n * 10).drainWhile(test)]).toEqual([1, 2]);
      const argumentsFor = (n) => (tag === 'PriorityQueue' ? [n, n * 10] : [n]);
      expect(test.mock.calls).toEqual([1, 2].map(argumentsFor));
      expect(test.mock.contexts).toEqual([undefined, undefined]);
    });

    test('takes any truthy or falsy answer, and any value as an item', () => {
      const items = [undefined, null, 0, '', false, NaN];
      const rank = (item) => items.findIndex((other) => Object.is(other, item));
      const collection = make(items.toReversed(), rank);
      expectSame([...collection.drainWhile((item) => 5 - rank(item))], items.slice(0, 5));
    });

    test('does nothing until it is read, and then one item at a time', () => {
      const collection = make([2, 3]);
      const test = jest.fn(() => true);
      const drained = collection.drainWhile(test);
      push(collection, 1);
      expect([test.mock.calls.length, collection.size]).toEqual([0, 3]);
      expect([drained.next().value, test.mock.calls.length, collection.size]).toEqual([1, 1, 2]);
    });

    test('lets its loop push, delete and clear', () => {
      const collection = make([1, 3, 4, 5, 6]);
      const seen = [];
      for (const n of collection.drainWhile((n) => n < 9)) {
        seen.push(n);
        if (n === 1) push(collection, 0);
        if (n === 3) collection.delete(4);
        if (n === 5) collection.clear();
      }
      expect(seen).toEqual([1, 0, 3, 5]);
    });

    test('goes on with what the loop pushes after the last item', () => {
      const collection = make([1]);
      for (const n of collection.drainWhile((n) => n < 5)) push(collection, n * 2);
      expect(collection.toArray()).toEqual([8]);
    });

    test('leaves the rest after a break, and stays done', () => {
      const collection = make(range(4));
      const [broken, failed] = [() => true, () => false].map((test) => collection.drainWhile(test));
      for (const n of broken) if (n === 1) break;
      expect([[...failed], [...broken], collection.toArray()]).toEqual([[], [], [2, 3]]);
    });

    test('keeps the item whose test throws', () => {
      const collection = make([1, 2, 3]);
      const drained = collection.drainWhile((n) => n < 2 || JSON.parse(''));
      expect(() => [...drained]).toThrow('JSON');
      expect([push(collection, 4), collection.toArray()]).toEqual([3, [2, 3, 4]]);
    });

    test.each([
      ['pushes', (collection) => push(collection, 0)],
      ['pops', (collection) => collection.pop()],
      ['deletes', (collection) => collection.delete(1)],
      ['clears', (collection) => collection.clear()],
    ])('refuses a test that %s, as another item would leave untested', (_, meddle) => {
      const collection = make([1, 2]);
      expect(() => collection.drainWhile(() => (meddle(collection), true)).next()).toThrow(
        'Cannot change a collection from its callback',
      );
      expect(collection.toArray()).toEqual([1, 2]);
    });

    test('skips what was deleted, under a comparator too', () => {
      for (const order of [undefined, { compare: ascending }]) {
        const collection = make(range(9), order);
        for (const n of [0, 2]) collection.delete(n);
        expect([...collection.drainWhile((n) => n % 2 === 1)]).toEqual([1, 3]);
      }
    });

    test('stops an iterator only if it took something', () => {
      const collection = make([1, 2, 3]);
      const iterator = collection[Symbol.iterator]();
      expect([[...collection.drainWhile(() => false)], iterator.next().value]).toEqual([[], 1]);
      collection.drainWhile(() => true).next();
      expect(() => iterator.next()).toThrow('changed during iteration');
    });

    test('is a built-in iterator', () => {
      const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
      const drained = make().drainWhile(() => true);
      expect(Object.prototype.isPrototypeOf.call(builtIn, drained)).toBe(true);
    });

    test.each([[undefined], [null], [5], ['due'], [{}]])(
      'refuses %p as its test, at the call and even when empty',
      (test) => expectError(() => make().drainWhile(test), TypeError, 'Expected a function, but'),
    );
  });

  test('sends an async source to a for await loop', () => {
    const lines = (async function* () {})();
    expectError(() => new (make().constructor)(lines), TypeError, 'for await');
    expectError(() => make().pushAll(lines), TypeError, 'for await');
  });

  test('can be frozen, and goes on working', () => {
    const collection = Object.freeze(make([2]));
    expect([push(collection, 1), push(collection, 3n), ...collection.drain()]).toEqual([
      2,
      3,
      1,
      2,
      3n,
    ]);
  });
});
