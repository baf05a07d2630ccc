import fc from 'fast-check';
import { MergeIterator, UnsortedSourceError } from 'heapwise';
import { collectGarbage } from '../../order/test/memory.js';
import {
  ascending,
  check,
  expectError,
  expectSame,
  orders,
  probe,
  randoms,
  range,
  Version,
} from '../../order/test/model.js';
import { counts, tracked } from './tracked.js';

describe('the result', () => {
  test('merges by a key', () => {
    const merge = new MergeIterator(
      [
        ['dog', 'horse'],
        ['cat', 'fish', 'kangaroo'],
      ],
      (word) => word.length,
    );
    expect([...merge]).toEqual(['dog', 'cat', 'fish', 'horse', 'kangaroo']);
  });

  test('merges no sources, empty ones, or 12,000', () => {
    const key = jest.fn();
    expect([...new MergeIterator([], key), ...new MergeIterator([[], new Set()], key)]).toEqual([]);
    expect(key).not.toHaveBeenCalled();
    const sources = range(12_000).map((i) => [11_999 - i, 12_000 + i]);
    expect(String([...new MergeIterator(sources)])).toBe(String(range(24_000)));
  });

  test('takes any value as an item, and infinity as a key', () => {
    const sources = [[], [undefined, null], [], [0, ''], []];
    expect([...new MergeIterator(sources, () => Infinity)]).toEqual([undefined, null, 0, '']);
    expect([...new MergeIterator(sources, { key: () => Infinity, unique: true })]).toEqual([
      undefined,
    ]);
  });

  test("respects an array's own iterator", () => {
    const array = Object.assign([3, 1], { [Symbol.iterator]: () => [1, 3].values() });
    expect([...new MergeIterator([array, [2]])]).toEqual([1, 2, 3]);
  });

  test.each(orders)('equals a stable sort of $name', ({ items, order, compare }) => {
    const lists = fc.array(fc.oneof(fc.array(items), fc.array(items, { minLength: 25 })));
    check(
      fc.property(lists, fc.boolean(), (unsorted, unique) => {
        const sources = unsorted.map((list, source) =>
          list.map((item) => ({ ...item, source })).sort(compare),
        );
        const sorted = sources.flat().sort(compare);
        const model = sorted.filter(
          (item, i) => !unique || i === 0 || compare(sorted[i - 1], item) !== 0,
        );
        const merge = new MergeIterator(
          sources.map((list, i) => (i % 2 ? list : list.values())),
          { ...order, unique },
        );
        expectSame(
          Array.from(merge, (item) => item.source === merge.source && item),
          model,
        );
        expect(merge.source).toBe(model.at(-1)?.source ?? -1);
      }),
    );
  });

  test.each(orders)(
    'always takes the first head of unsorted $name, or says which is misplaced',
    ({ items, order, compare }) => {
      check(
        fc.property(fc.array(fc.array(items, { maxLength: 20, size: 'max' })), (sources) => {
          const positions = sources.map(() => 0);
          const model = [];
          let fault;
          while (model.length < sources.flat().length) {
            const head = (i) => sources[i][positions[i]];
            const [source] = range(sources.length)
              .filter(head)
              .sort((a, b) => compare(head(a), head(b)));
            if (model.length > 0 && compare(head(source), model.at(-1)) < 0) {
              fault ??= { source, position: positions[source], after: model.length };
            }
            model.push(sources[source][positions[source]++]);
          }
          expectSame([...new MergeIterator(sources, { ...order, checkOrder: false })], model);

          const merge = new MergeIterator(sources, order);
          range(fault?.after ?? model.length).forEach(() => merge.next());
          if (fault)
            expect(() => merge.next()).toThrow(
              expect.objectContaining({ source: fault.source, position: fault.position }),
            );
          expect(merge.next().done).toBe(true);
        }),
        20,
      );
    },
  );

  test('names the misplaced item and the cure', () => {
    const merge = new MergeIterator([[3, 1], [2]]);
    expect([merge.next().value, merge.next().value]).toEqual([2, 3]);
    expect(() => merge.next()).toThrow(
      expect.objectContaining({ name: 'UnsortedSourceError', source: 0, position: 1 }),
    );
    expectError(
      () => [...new MergeIterator([['b', 'a']], { unique: true })],
      UnsortedSourceError,
      /Source 0 is out of order: 'a', at position 1.*checkOrder: false/,
    );
    expect(new UnsortedSourceError(2, 3).message).toContain('the item, at position 3');
  });

  test('drops only neighbouring equals when the order is not checked', () => {
    expect([...new MergeIterator([[2, 2, 1, 2]], { unique: true, checkOrder: false })]).toEqual([
      2, 1, 2,
    ]);
  });

  test.each([[[[1, NaN]]], [[[1], ['a']]], [[[1, 'a']]], [[[[1, 'a']], [[2, 5]]]]])(
    'refuses the keys of %j',
    (sources) => {
      expect(() => [...new MergeIterator(sources)]).toThrow(TypeError);
    },
  );
});

describe('the work', () => {
  const dealt = () => range(16).map((source) => range(1000).map((i) => i * 16 + source));
  test.each([
    ['dealt round-robin', dealt, false, 64_100],
    ['dealt round-robin, with the order check', dealt, true, 64_100],
    [
      'each before the next',
      () => range(16).map((source) => range(1000, source * 1000)),
      false,
      17_000,
    ],
    ['random', () => range(256).map((seed) => randoms(256, seed).sort(ascending)), false, 530_000],
  ])('takes few comparisons on sources %s', (_, make, checkOrder, most) => {
    const counter = probe();
    const sources = make();
    expect([...new MergeIterator(sources, { compare: counter.compare, checkOrder })].length).toBe(
      sources.flat().length,
    );
    expect(counter.calls).toBeLessThanOrEqual(most);
  });

  test('reads nothing at first, then one from each, then only from the last winner', () => {
    const sources = [tracked([1, 4]), tracked([2, 3])];
    const merge = new MergeIterator(sources);
    expect([merge.source, counts(sources, 'reads')]).toEqual([-1, [0, 0]]);
    const reads = range(3).map(() => [merge.next().value, counts(sources, 'reads')]);
    expect(reads).toEqual([
      [1, [1, 1]],
      [2, [2, 1]],
      [3, [2, 2]],
    ]);
  });

  test('merges endless sources', () => {
    function* multiples(n) {
      for (let multiple = n; ; multiple += n) yield multiple;
    }
    const [a, b, c, d, e] = new MergeIterator([multiples(2), multiples(3)], { unique: true });
    expect([a, b, c, d, e]).toEqual([2, 3, 4, 6, 8]);
  });

  test('lets go of a source that has ended', async () => {
    const refs = [[new Version(1)]].flatMap((source) => [
      new WeakRef(source),
      new WeakRef(source[0]),
    ]);
    const merge = new MergeIterator([refs[0].deref(), range(9, 2).map((n) => new Version(n))]);
    range(3).forEach(() => merge.next());
    await collectGarbage();
    expect([...refs.map((ref) => ref.deref()), merge.next().value.number]).toEqual([
      undefined,
      undefined,
      4,
    ]);
  });

  test('is a built-in iterator', () => {
    const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.getPrototypeOf(MergeIterator.prototype)).toBe(iteratorPrototype);
  });
});

describe('closing', () => {
  test('break runs the finally blocks of six generators', () => {
    const closed = [];
    function* source(i) {
      try {
        yield* [i, 10];
      } finally {
        closed.push(i);
      }
    }
    for (const item of new MergeIterator(range(6).map(source))) if (item === 2) break;
    expect(closed).toEqual(range(6));
  });

  test.each(['return', Symbol.dispose ?? Symbol.for('Symbol.dispose')])(
    '%s closes unread sources, once',
    (method) => {
      const sources = [tracked([1]), tracked([2])];
      const merge = new MergeIterator([...sources, [3].values()]);
      merge[method]();
      expect(counts(sources, 'closes')).toEqual([1, 1]);
      const done = { value: undefined, done: true };
      expect([merge.return(), merge.next(), counts(sources, 'closes')]).toEqual([
        done,
        done,
        [1, 1],
      ]);
    },
  );

  test('leaves a source that has ended alone', () => {
    const sources = [tracked([]), tracked([1]), tracked([2, 3])];
    const [first, second] = new MergeIterator(sources);
    expect([first, second, counts(sources, 'closes')]).toEqual([1, 2, [0, 0, 1]]);
  });

  test('closes every source and reports the first error, even if closing throws', () => {
    const fail = (message) => () => {
      throw new Error(message);
    };
    const make = (items) => [
      tracked([1], fail('first')),
      tracked(items, fail('second')),
      tracked([5]),
    ];
    const sources = make([2]);
    expect(() => new MergeIterator(sources).return()).toThrow('first');
    const failing = make([new Error('read')]);
    const merge = new MergeIterator(failing);
    expect(() => merge.next()).toThrow('read');
    expect([merge.next().done, counts([...sources, ...failing], 'closes')]).toEqual([
      true,
      [1, 1, 1, 1, 1, 1],
    ]);
  });

  test('closes its sources whichever comparison throws', () => {
    for (let failAt = 1; failAt <= 20; failAt++) {
      const counter = Object.assign(probe(), { failAt });
      const sources = [tracked([...range(12), 99]), tracked([20, 99]), tracked([21, 99])];
      expect(() => [...new MergeIterator(sources, { compare: counter.compare })]).toThrow(
        counter.failure,
      );
      expect(counts(sources, 'closes')).toEqual([1, 1, 1]);
    }
  });

  test.each([
    ['log.txt', /source of items, but got 'log.txt'.*readLines/],
    [new String('ab'), /but got 'ab'/],
    [5, /each source to be an iterable, but got 5. Pass \[first, second\]/],
    [null, /but got null/],
    [(async function* () {})(), /AsyncMergeIterator/],
  ])('refuses the source %p, and closes the others', (bad, message) => {
    const sources = [tracked([1]), tracked([2])];
    expect(() => new MergeIterator([sources[0], bad, sources[1], 7])).toThrow(message);
    expect(counts(sources, 'closes')).toEqual([1, 1]);
    expect(() => new MergeIterator([bad])).toThrow(TypeError);
  });

  test('closes what it has taken if the list of sources throws', () => {
    const source = tracked([1]);
    expect(() => new MergeIterator(tracked([source, new Error('list')]))).toThrow('list');
    expect(source.closes).toBe(1);
  });

  test.each([['ab'], [undefined], [Math.abs], [{ unique: true }]])(
    'refuses %p as the list of sources',
    (sources) => {
      expectError(() => new MergeIterator(sources), TypeError, /a list of sources.*then the order/);
    },
  );

  test('refuses a comparator that calls it while a group is gathered', () => {
    // A lone source, unchecked, is compared for no other reason.
    const source = tracked([1, 1, 2]);
    const compare = (a, b) => (merge.next(), a - b);
    const merge = new MergeIterator([source], { compare, checkOrder: false });
    expect(() => merge.groups().next()).toThrow('its own source or callback');
    expect([source.closes, merge.next().done]).toEqual([1, true]);
  });

  test.each(['next', 'return', 'peek', 'nextPage'])(
    'refuses a callback that calls %s',
    (method) => {
      const source = tracked([1, 2]);
      const merge = new MergeIterator([source], (n) => (merge[method](1), n));
      expect(() => merge.next()).toThrow('its own source or callback');
      expect([source.closes, merge.next().done]).toEqual([1, true]);
    },
  );
});

test('refuses a number that follows string keys in one source', () => {
  expect(() => [...new MergeIterator([['a', 1]], { checkOrder: false })]).toThrow(/kind 'string'/);
});

test('never compares with a source that has ended, even when a key is infinite', () => {
  const sources = [[], [[Infinity, 2]], [[1, 1]], [], [[Infinity, 1]]];
  expect([...new MergeIterator(sources)]).toEqual([
    [1, 1],
    [Infinity, 1],
    [Infinity, 2],
  ]);
});

test('passes on the very error of a first read, or of the list of sources', () => {
  const error = new Error('failure');
  const failing = {
    [Symbol.iterator]: () => ({
      next() {
        throw error;
      },
    }),
  };
  expect(() => new MergeIterator([failing]).next()).toThrow('failure');
  expect(() => new MergeIterator(failing)).toThrow('failure');
});
