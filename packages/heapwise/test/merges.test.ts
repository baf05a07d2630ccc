// What both merges promise of peek(), nextPage(), groups() and ties. Awaiting suits either one.
import fc from 'fast-check';
import {
  AsyncMergeIterator,
  descending,
  MergeIterator,
  orderedBy,
  paged,
  UnsortedSourceError,
} from 'heapwise';
import { merge as heapqMerge } from 'heapwise/heapq';
import { counts, tracked } from '../../merge/test/tracked.js';
import { collectGarbage } from '../../order/test/memory.js';
import { check, expectSame, orders, probe, range, Version } from '../../order/test/model.js';
import { collect, tracked as trackedAsync } from '../../streams/test/async-sources.js';

const merges = [
  {
    name: 'MergeIterator',
    Merge: MergeIterator,
    track: tracked,
    disguises: [(list) => list, (list) => list.values()],
    dispose: Symbol.dispose ?? Symbol.for('Symbol.dispose'),
    builtIn: Object.getPrototypeOf(MergeIterator.prototype),
  },
  {
    name: 'AsyncMergeIterator',
    Merge: AsyncMergeIterator,
    track: trackedAsync,
    disguises: [
      (list) => list,
      (list) => trackedAsync(list),
      (list) => paged(trackedAsync([list.slice(0, 2), [], list.slice(2)])),
    ],
    dispose: Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose'),
    builtIn: Object.getPrototypeOf(Object.getPrototypeOf(AsyncMergeIterator.prototype)),
  },
];

const failure = new Error('failure');
const outcomeOf = async (call) => await call();
const itemsOf = async (merge) => (await collect(merge.groups())).map((group) => group.items);
const subtract = (a, b) => a - b;
const byN = (a, b) => a.n - b.n;
const rows = (...values) => values.map((n, id) => ({ id, n }));

describe.each(merges)('$name', ({ Merge, track, disguises, dispose, builtIn }) => {
  test.each(orders)('takes any mix of calls, as a sorted array of $name', (way) => {
    const { items, order, compare } = way;
    const lists = fc.array(fc.tuple(fc.array(items), fc.constantFrom(...disguises)));
    const call = fc.oneof(fc.constantFrom('next', 'peek', 'group'), fc.integer({ min: 1, max: 5 }));
    const calls = fc.array(call, { minLength: 15, maxLength: 25 });
    const property = fc.asyncProperty(lists, fc.boolean(), calls, async (inputs, unique, steps) => {
      const sources = inputs.map(([list], source) =>
        list.map((item) => ({ ...item, source })).sort(compare),
      );
      const model = sources
        .flat()
        .sort(compare)
        .filter((item, i, all) => !unique || i === 0 || compare(all[i - 1], item) !== 0);
      const merge = new Merge(
        sources.map((list, i) => inputs[i][1](list)),
        { ...order, unique },
      );
      const groups = merge.groups();
      let latest = -1;
      const take = (count) => {
        const taken = model.splice(0, count);
        latest = taken.at(-1)?.source ?? latest;
        return taken;
      };
      for (const step of steps) {
        if (step === 'next') expect((await merge.next()).value).toBe(take(1)[0]);
        else if (step === 'peek') expect(await merge.peek()).toBe(model[0]);
        else if (step !== 'group') expectSame(await merge.nextPage(step), take(step));
        else {
          const run = take(model.filter((item) => compare(item, model[0]) === 0).length);
          const { value: group, done } = await groups.next();
          expect(done).toBe(run.length === 0);
          expectSame(group?.items ?? [], run);
          expect(sources.map((_, source) => group?.from(source) ?? [])).toEqual(
            sources.map((_, source) => run.filter((item) => item.source === source)),
          );
        }
        expect(merge.source).toBe(latest);
      }
      expectSame(await collect(merge), model);
    });
    return check(property, 10);
  });

  test('takes any value as an item', async () => {
    const items = [undefined, null, 0, '', Symbol('end')];
    const make = () => new Merge([items.slice(0, 2), items.slice(2)], () => Infinity);
    const merge = make();
    expect([await merge.peek(), await merge.nextPage(9)]).toStrictEqual([undefined, items]);
    expect(await itemsOf(make())).toStrictEqual([items]);
  });

  test('computes each key once, whatever is called', async () => {
    const key = jest.fn((n) => [n >> 1]);
    const merge = new Merge([range(4), range(4, 4)], key);
    await merge.peek();
    await merge.peek();
    await merge.nextPage(1);
    expect(await itemsOf(merge)).toEqual([[1], [2, 3], [4, 5], [6, 7]]);
    expect(key.mock.calls.flat().sort()).toEqual(range(8));
  });

  test('reads no further than a page, and one item past a group', async () => {
    const source = track([1, 2, 3, 3, 4, 5]);
    const merge = new Merge([source]);
    const groups = merge.groups();
    const reads = [source.reads];
    const peek = () => merge.peek();
    for (const call of [peek, peek, () => merge.nextPage(2), () => groups.next(), peek]) {
      await call();
      reads.push(source.reads);
    }
    expect([reads, source.closes]).toEqual([[0, 1, 1, 2, 5, 5], 0]);
  });

  describe.each([
    ['peek()', (merge) => merge.peek(), undefined],
    ['nextPage()', (merge) => merge.nextPage(2), []],
    ['groups()', (merge) => merge.groups().next(), { value: undefined, done: true }],
  ])('%s', (_, call, atEnd) => {
    test('finds nothing in no sources, or after return(), even what was peeked at', async () => {
      const merge = new Merge([[1]]);
      await merge.peek();
      await merge.return();
      expect([await call(new Merge([])), await call(merge)]).toStrictEqual([atEnd, atEnd]);
    });

    test.each([
      ['a source that fails', failure, 'failure'],
      ['a misplaced item', 0, UnsortedSourceError],
      ['a bad key', NaN, TypeError],
    ])('reports %s once, and closes each source once', async (_, item, error) => {
      const sources = [track([1, item]), track([9])];
      const merge = new Merge(sources);
      await merge.next();
      await expect(outcomeOf(() => call(merge))).rejects.toThrow(error);
      expect([await call(merge), counts(sources, 'closes')]).toStrictEqual([atEnd, [1, 1]]);
    });
  });

  test.each([
    [0, RangeError],
    [-1, RangeError],
    [1.5, RangeError],
    [NaN, RangeError],
    ['2', TypeError],
    [undefined, TypeError],
  ])('refuses the page size %p, and changes nothing', async (size, type) => {
    const merge = new Merge([[1, 2]]);
    const refusal = outcomeOf(() => merge.nextPage(size));
    await expect(refusal).rejects.toThrow(type);
    await expect(refusal).rejects.toThrow('size to be a whole number of at least 1, but got');
    expect(await merge.nextPage(Infinity)).toEqual([1, 2]);
  });

  test.each([2, 20])('says where the misplaced item is, among %i sources', async (count) => {
    for (const disguise of disguises) {
      for (const position of [1, 2, 32, 33, 34]) {
        const sources = [...range(count - 1).map(() => [5, 99]), [...range(position, 1), 0]];
        const merge = new Merge(sources.map((list) => disguise(list)));
        await expect(itemsOf(merge)).rejects.toMatchObject({ source: count - 1, position });
      }
    }
  });

  test('gives neither a short page nor a short group before an error', async () => {
    const make = () => new Merge([track([1, 1, failure])]);
    await expect(outcomeOf(() => make().nextPage(3))).rejects.toBe(failure);
    await expect(outcomeOf(() => make().groups().next())).rejects.toBe(failure);
  });

  describe('a group', () => {
    test.each([
      [2, RangeError, 'a source from 0 to 1, but got 2'],
      [-1, RangeError, 'but got -1'],
      [0.5, RangeError, 'but got 0.5'],
      [NaN, RangeError, 'but got NaN'],
      ['0', TypeError, "the number of a source, but got '0'"],
      [undefined, TypeError, 'but got undefined'],
    ])('refuses the source %p', async (source, type, message) => {
      const [group] = await collect(new Merge([[1], []]).groups());
      expect(() => group.from(source)).toThrow(type);
      expect(() => group.from(source)).toThrow(message);
    });

    test('may be kept, taken apart and changed', async () => {
      const merge = new Merge([['ab', 'ac', 'b'], ['ad']], (word) => word[0]);
      const [{ items, from }] = await collect(merge.groups());
      items.reverse().pop();
      from(0).pop();
      expect([from(0), from(1)]).toEqual([['ab', 'ac'], ['ad']]);
    });

    test('knows the source of each of many items', async () => {
      const sources = range(40).map((source) => rows(...range(source % 3).fill(0)));
      const [{ from }] = await collect(new Merge(sources, (row) => row.n).groups());
      from(2).pop();
      sources.forEach((source, i) => expectSame(from(i), source));
    });

    test('is let go of once the next is yielded', async () => {
      const lists = [range(4).map((n) => new Version(n))];
      const ref = new WeakRef(lists[0][0]);
      const groups = new Merge([
        (function* () {
          while (lists[0].length > 0) yield lists[0].shift();
        })(),
      ]).groups();
      await groups.next();
      await groups.next();
      await collectGarbage();
      expect([ref.deref(), (await groups.next()).done]).toEqual([undefined, false]);
    });

    test('holds only neighbours when the order is not checked', async () => {
      const merge = new Merge([[2, 2, 1, 2]], { checkOrder: false });
      expect(await itemsOf(merge)).toEqual([[2, 2], [1], [2]]);
    });
  });

  describe('the loop over groups', () => {
    test('is a built-in iterator', () => {
      expect(Object.prototype.isPrototypeOf.call(builtIn, new Merge([]).groups())).toBe(true);
    });

    test.each([
      [
        'break',
        async (groups) => {
          for await (const group of groups) if (group) break;
        },
      ],
      ['return() before its first step', (groups) => groups.return()],
      ['being disposed of', (groups) => groups[dispose]()],
    ])('closes the merge on %s', async (_, leave) => {
      const sources = [track([1, 2]), track([3])];
      const merge = new Merge(sources);
      await leave(merge.groups());
      expect([counts(sources, 'closes'), (await merge.next()).done]).toEqual([[1, 1], true]);
    });

    test('closes what has not ended, whichever comparison throws', async () => {
      const lists = [
        [1, 1, 2, 9],
        [1, 3],
      ];
      const counter = probe();
      await itemsOf(new Merge(lists, { compare: counter.compare }));
      expect(counter.calls).toBeGreaterThan(10);
      for (const failAt of range(counter.calls, 1)) {
        const failing = Object.assign(probe(), { failAt });
        const sources = lists.map((list) => track(list));
        const merge = new Merge(sources, { compare: failing.compare });
        await expect(itemsOf(merge)).rejects.toBe(failing.failure);
        const open = sources.map(({ reads }, i) => +(reads <= lists[i].length));
        expect([counts(sources, 'closes'), await itemsOf(merge)]).toEqual([open, []]);
      }
    });
  });

  describe.each([
    ['unique', (sources, order) => collect(new Merge(sources, { ...order, unique: true }))],
    [
      'groups()',
      async (sources, order) => (await itemsOf(new Merge(sources, order))).map(([first]) => first),
    ],
  ])('%s', (_, firsts) => {
    test.each([
      [
        'dates as text',
        [['2024-01-01'], ['2025-01-01']],
        subtract,
        "'2024-01-01' and '2025-01-01'",
      ],
      ['equal text', [['a', 'a']], subtract, "'a' and 'a'"],
      ['a missing field', [[{ n: 1 }, {}, { n: 2 }]], byN, '{ n: 1 } and {}'],
      ['a missing field after infinity', [rows(1, Infinity, undefined)], byN, 'id: 2'],
      ['an infinity and NaN', [[Infinity, NaN]], subtract, 'Infinity and NaN'],
      [
        'unequal tuples',
        [[[Infinity, 1]], [[Infinity, 2]]],
        (a, b) => a[0] - b[0],
        '[Infinity, 2]',
      ],
    ])('refuses NaN from comparing %s, and shows both items', async (_, sources, compare, text) => {
      const refusal = firsts(sources, { compare });
      await expect(refusal).rejects.toThrow(TypeError);
      await expect(refusal).rejects.toThrow(text);
      expect(await collect(new Merge(sources, { compare }))).toEqual(sources.flat());
    });

    test('shows the items, and not their keys', async () => {
      const order = { key: (row) => row.n, compare: subtract };
      await expect(firsts([rows('a', 'b')], order)).rejects.toThrow(
        "{ id: 0, n: 'a' } and { id: 1, n: 'b' } are equal: comparing them gave NaN",
      );
    });

    test.each([
      ['alone', (n) => new Version(n)],
      ['in a tuple', (n) => [1, new Version(n), 'a']],
      ['turned round', (n) => descending(new Version(n))],
    ])('refuses NaN from a compareTo, %s', async (_, key) => {
      await expect(firsts([['a'], ['b']], { key })).rejects.toThrow("'a' and 'b'");
    });

    test.each([false, true])('lets infinities tie, with reverse: %s', async (reverse) => {
      const inOrder = (list) => (reverse ? list.toReversed() : list);
      const ends = inOrder([-Infinity, 1, Infinity]);
      const order = { compare: subtract, reverse };
      expect(await firsts([ends, ends], order)).toEqual(ends);
      expect(await firsts([ends.map(String), ends.map(String)], order)).toEqual(ends.map(String));
      const pairs = ends.map((end) => [0, end]);
      const byParts = (a, b) => a[0] - b[0] || a[1] - b[1];
      expect(await firsts([pairs, pairs], { compare: byParts, reverse })).toEqual(pairs);

      const far = rows(1, ends[2], ends[2], ends[2]);
      for (const way of [{ compare: byN }, { key: (row) => new Version(row.n) }]) {
        expect(await firsts([far, far.slice(3)], { ...way, reverse })).toEqual(far.slice(0, 2));
      }
    });

    test.each([
      ['calls each of two equals the earlier', (a, b) => (a > b ? 1 : -1)],
      ['calls each of two equals the later', (a, b) => (a < b ? -1 : 1)],
      ['tells only which comes first', (a, b) => (a < b ? -1 : 0)],
    ])('finds the ties of a comparator that %s', async (_, compare) => {
      const sources = [
        [1, 1, 2],
        [2, 3],
      ];
      expect(await firsts(sources, { compare })).toEqual([1, 2, 3]);
      await expect(firsts([[1, 1, 0]], { compare })).rejects.toThrow(UnsortedSourceError);
      expect(await firsts(sources, { key: (n) => orderedBy(n, compare) })).toEqual([1, 2, 3]);
    });

    test.each([
      ['later', (a, b) => (a.n === b.n ? 0 : a.n < b.n ? -1 : 1)],
      ['earlier', (a, b) => (a.n === b.n ? 0 : a.n > b.n ? 1 : -1)],
      ['different', (a, b) => (a.n === b.n ? 0 : 1)],
    ])('takes only 0 for a tie from a comparator that gives it, not "%s"', async (_, compare) => {
      const all = rows(1, 1, undefined, 2, NaN, 3);
      expect(await firsts([all], { compare })).toEqual(all.toSpliced(1, 1));
    });

    test.each([
      ['a tuple', (key) => key],
      ['a descending tuple', descending],
    ])('finds no tie in %s whose later parts were never compared', async (_, wrap) => {
      const all = rows(1, 1, 1);
      const key = ({ id, n }) => wrap([orderedBy(new Date(n), (a, b) => (a < b ? -1 : 1)), id]);
      expect(await firsts([all], { key })).toEqual(all);
    });
  });

  describe.each([
    ['a > b ? 1 : -1', (a, b) => (a > b ? 1 : -1)],
    ['a < b ? -1 : 1', (a, b) => (a < b ? -1 : 1)],
  ])('under %s, which never gives 0', (_, compare) => {
    const compareRows = (a, b) => compare(a.n, b.n);
    const ways = [
      ['compare', { compare: compareRows }],
      ['key and compare', { key: (row) => row.n, compare }],
      ['orderedBy', { key: (row) => orderedBy(row.n, compare) }],
      ['compareTo', { key: ({ n }) => ({ n, compareTo: (other) => compare(n, other.n) }) }],
    ];

    test.each(ways)('unique keeps a row that lacks the field, by %s', async (_, order) => {
      const all = rows(1, undefined, 2, NaN, 3);
      expect(await collect(new Merge([all], { ...order, unique: true }))).toEqual(all);
      const apart = all.map((row) => [row]);
      expect(await collect(new Merge(apart, { ...order, unique: true }))).toHaveLength(5);
    });

    test('unique keeps every row if the field is misspelt', async () => {
      const all = rows(1, 2, 3);
      const order = { compare: (a, b) => compare(a.m, b.m), unique: true };
      expect(await collect(new Merge([all], order))).toEqual(all);
    });

    test('unique drops a row only if its key is the very same value', async () => {
      const [a, b, c] = rows(1, 1, 2);
      const unique = (order) => collect(new Merge([[a, b, c, c]], { ...order, unique: true }));
      expect(await unique({ compare: compareRows })).toEqual([a, b, c]);
      expect(await unique({ key: (row) => row.n, compare })).toEqual([a, c]);
    });

    test.each(ways)('groups() puts equal rows together, by %s', async (_, order) => {
      const [a, b, c] = rows(1, 1, 2);
      expect(await itemsOf(new Merge([[a, b, c]], order))).toEqual([[a, b], [c]]);
    });
  });

  test.each([false, true])(
    'finds equals in order, though each is called the earlier, with reverse: %s',
    async (reverse) => {
      const compare = (a, b) => (a > b ? 1 : -1);
      const key = (n) => ({ n, compareTo: (other) => compare(n, other.n) });
      const [first, second, all] = [[1, 1, 2], [3], [1, 1, 2, 3]].map((list) =>
        reverse ? list.toReversed() : list,
      );
      for (const order of [{ compare }, { key }]) {
        expect(await collect(new Merge([first, second], { ...order, reverse }))).toEqual(all);
        expect([...heapqMerge([first, second], { ...order, reverse })]).toEqual(all);
      }
    },
  );

  test('never calls a method of a subclass that has the name of a newer one', async () => {
    class Own extends Merge {}
    const own = jest.fn();
    Object.assign(Own.prototype, { peek: own, nextPage: own, groups: own });
    const merge = new Own([[1, 2, 3]]);
    await merge.next();
    expect([await collect(merge.batches?.() ?? [merge.toArray()]), own.mock.calls]).toEqual([
      [[2, 3]],
      [],
    ]);
  });
});
