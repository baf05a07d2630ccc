import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { AsyncMergeIterator, paged, UnsortedSourceError } from 'heapwise';
import { check, expectError, expectSame, orders, range } from '../../order/test/model.js';
import { collect, never, STALL, tracked } from './async-sources.js';

const DONE = { value: undefined, done: true };
const ASYNC_DISPOSE = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');
const counts = (sources, name) => sources.map((source) => source[name]);
const failure = new Error('failure');

describe('the result', () => {
  const pagesOf = (list) => range(list.length).map((i) => (i % 3 ? [] : list.slice(i, i + 3)));
  const disguises = [
    (list) => list,
    (list) => list.map((item, i) => (i % 2 ? Promise.resolve(item) : item)).values(),
    (list) => tracked(list),
    (list) => paged(pagesOf(list)),
    (list) => paged(tracked(pagesOf(list))),
    (list) => new AsyncMergeIterator([tracked(list)], () => 0),
  ];

  test.each(orders)(
    'equals a stable sort of $name, by item and then by batch',
    ({ items, order, compare }) => {
      const lists = fc.array(fc.tuple(fc.array(items), fc.constantFrom(...disguises)));
      const property = fc.asyncProperty(
        lists,
        fc.boolean(),
        fc.nat(20),
        async (inputs, unique, singles) => {
          const sources = inputs.map(([list], source) =>
            list.map((item) => ({ ...item, source })).sort(compare),
          );
          const model = sources
            .flat()
            .sort(compare)
            .filter((item, i, all) => !unique || i === 0 || compare(all[i - 1], item) !== 0);
          const merge = new AsyncMergeIterator(
            sources.map((list, i) => inputs[i][1](list)),
            { ...order, unique },
          );
          for (const item of model.slice(0, singles)) {
            expectSame([(await merge.next()).value, merge.source], [item, item.source]);
          }
          const batches = await collect(merge.batches());
          expectSame(batches.flat(), model.slice(singles));
          expect(batches).not.toContainEqual([]);
        },
      );
      return check(property, 20);
    },
  );

  test('takes any value as an item', async () => {
    const merge = new AsyncMergeIterator(
      [[undefined, null], tracked([0, '']), [Promise.resolve()]],
      () => 0,
    );
    expect([merge.source, await collect(merge)]).toEqual([-1, [undefined, null, 0, '', undefined]]);
  });

  test('yields what comes before a misplaced item, and then throws', async () => {
    const batches = new AsyncMergeIterator([[3, 1], [2]]).batches();
    expect((await batches.next()).value).toEqual([2, 3]);
    await expect(batches.next()).rejects.toEqual(new UnsortedSourceError(0, 1, '1'));
    expect(await batches.next()).toEqual(DONE);
  });

  test('answers overlapping calls in order', async () => {
    const merge = new AsyncMergeIterator([tracked([1, 3, failure]), tracked([2, 4])]);
    const outcomes = await Promise.allSettled(range(5).map(() => merge.next()));
    expect(outcomes.map(({ value, reason }) => reason ?? value.value)).toEqual([
      1,
      2,
      3,
      failure,
      undefined,
    ]);
  });

  test('answers overlapping calls of every sort in order', async () => {
    const merge = new AsyncMergeIterator([tracked([1, 3, 4, 4, 6]), [2, 4, 5, 7]]);
    const groups = merge.groups();
    const answers = [];
    const calls = [
      merge.peek(),
      merge.nextPage(2),
      merge.next(),
      groups.next(),
      groups.next(),
      merge.peek(),
      merge.nextPage(9),
      merge.next(),
    ];
    await Promise.all(calls.map((call) => call.then((answer) => answers.push(answer))));
    expect(answers).toMatchObject([
      1,
      [1, 2],
      { value: 3 },
      { value: { items: [4, 4, 4] } },
      { value: { items: [5] } },
      6,
      [6, 7],
      DONE,
    ]);
  });

  test('rejects a bad page size, rather than throw', async () => {
    await expect(new AsyncMergeIterator([]).nextPage(0)).rejects.toThrow(RangeError);
  });

  test('gives an item that was peeked at to a batch, or to another merge', async () => {
    const [first, second] = range(2).map(() => new AsyncMergeIterator([[1, 2]]));
    await Promise.all([first.peek(), second.peek()]);
    expect(await collect(first.batches())).toEqual([[1, 2]]);
    expect(await collect(new AsyncMergeIterator([second]))).toEqual([1, 2]);
  });

  test('queues a call made from a callback', async () => {
    let inner;
    const merge = new AsyncMergeIterator([[1, 3], [2]], (n) => ((inner ??= merge.next()), n));
    expect([(await merge.next()).value, (await inner).value, await collect(merge)]).toEqual([
      1,
      2,
      [3],
    ]);
  });

  test('is a built-in async iterator, and so are its batches', () => {
    const prototypeOf = (value, steps) =>
      range(steps).reduce((object) => Object.getPrototypeOf(object), value);
    const merge = new AsyncMergeIterator([]);
    const builtIn = prototypeOf((async function* () {})(), 3);
    expect(
      [merge, merge.batches()].map((iterator) =>
        Object.prototype.isPrototypeOf.call(builtIn, iterator),
      ),
    ).toEqual([true, true]);
  });
});

describe('reading', () => {
  test('starts all first reads together, then reads only from the last winner', async () => {
    const sources = [tracked([1, 4]), tracked([2, 3])];
    const merge = new AsyncMergeIterator(sources);
    await setImmediate();
    expect(counts(sources, 'reads')).toEqual([0, 0]);
    const first = merge.next();
    expect(counts(sources, 'reads')).toEqual([1, 1]);
    await Promise.all([first, merge.next(), setImmediate()]);
    expect(counts(sources, 'reads')).toEqual([2, 1]);
  });

  test('batches all that can be decided, and fetches no page before it is needed', async () => {
    const pages = tracked([[1, 3], [], [5, 7]]);
    const batches = new AsyncMergeIterator([paged(pages), [2, 4, 6, 8]]).batches();
    expect([(await batches.next()).value, pages.reads]).toEqual([[1, 2, 3], 1]);
    expect(await collect(batches)).toEqual([[4, 5, 6, 7], [8]]);
  });

  test('batches a whole array, but pauses in an endless iterator', async () => {
    expect(await collect(new AsyncMergeIterator([range(10_000)]).batches())).toHaveLength(1);
    let next = 0;
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: next++ }) }) };
    const batches = new AsyncMergeIterator([endless]).batches();
    const [first, second] = [(await batches.next()).value, (await batches.next()).value];
    expect(Math.min(first.length, second.length)).toBeGreaterThan(1000);
    expect(String([first, second])).toBe(String(range(next)));
  });

  test('reads a merge that is a source a batch at a time', async () => {
    const inner = new AsyncMergeIterator([[1, 3], [2]]);
    expect(await collect(new AsyncMergeIterator([inner]).batches())).toEqual([[1, 2, 3]]);
  });
});

describe('failure', () => {
  test.each(range(4))(
    'reports a source that fails at position %d, and closes the rest',
    async (position) => {
      for (const wrap of [(source) => source, (source) => new AsyncMergeIterator([source])]) {
        const sources = [tracked([...range(position), failure]), tracked([9])];
        const merge = new AsyncMergeIterator(sources.map(wrap));
        for (const value of range(position)) expect((await merge.next()).value).toBe(value);
        await expect(merge.next()).rejects.toBe(failure);
        expect([counts(sources, 'closes'), await merge.next()]).toEqual([[1, 1], DONE]);
      }
    },
  );

  test.each([
    ['a source rejects', () => tracked([failure])],
    ['a promise in an array rejects', () => [Promise.reject(failure)]],
    [
      'next throws',
      () => ({
        [Symbol.asyncIterator]: () => ({
          next() {
            throw failure;
          },
        }),
      }),
    ],
    ['a page rejects', () => paged([Promise.reject(failure)])],
  ])('is prompt when %s while another is stalled', async (_, make) => {
    const stalled = tracked([STALL]);
    await expect(new AsyncMergeIterator([stalled, [never()], make()]).next()).rejects.toBe(failure);
    expect(stalled.closes).toBe(1);
  });

  test('is prompt about a bad key while another source is stalled', async () => {
    await expect(new AsyncMergeIterator([tracked([STALL]), tracked([NaN])]).next()).rejects.toThrow(
      TypeError,
    );
  });

  test('reports only the first of several failures, whatever was thrown', async () => {
    const merge = new AsyncMergeIterator([
      [Promise.reject(undefined)],
      [Promise.reject(failure)],
      tracked([failure]),
    ]);
    await expect(merge.next()).rejects.toBeUndefined();
    expect(await merge.next()).toEqual(DONE);
  });

  test('rejects if an iterator gives no result', async () => {
    const broken = { [Symbol.asyncIterator]: () => ({ next: async () => undefined }) };
    await expect(new AsyncMergeIterator([broken]).next()).rejects.toThrow(TypeError);
  });

  test.each([
    ['log.txt', /readLines/],
    [5, /an iterable or an async iterable, but got 5. Pass a stream/],
    [null, /but got null/],
    [Promise.resolve([]), /Await it first/],
  ])('refuses the source %p, and closes the others', (bad, message) => {
    const sources = [tracked([1], () => Promise.reject(failure)), tracked([2])];
    expect(() => new AsyncMergeIterator([sources[0], bad, sources[1]])).toThrow(message);
    expect(counts(sources, 'closes')).toEqual([1, 1]);
    expectError(() => paged(bad), TypeError, message);
  });
});

describe('closing', () => {
  test.each([
    ['return', (merge) => merge.return()],
    ['asyncDispose', (merge) => merge[ASYNC_DISPOSE]()],
    ['disposing of its batches', (merge) => merge.batches()[ASYNC_DISPOSE]()],
  ])('%s closes unread sources once, and waits for them', async (_, close) => {
    const closed = [];
    const slowly = (name) => async () => closed.push(await setImmediate(name));
    const plain = (name) => ({ [Symbol.iterator]: () => ({ return: () => closed.push(name) }) });
    const merge = new AsyncMergeIterator([
      tracked([1], slowly('async')),
      paged(tracked([[1]], slowly('paged'))),
      plain('plain'),
      paged(plain('plain pages')),
    ]);
    await close(merge);
    expect(closed.toSorted()).toEqual(['async', 'paged', 'plain', 'plain pages']);
    expect([await merge.return(), await merge.next(), closed.length]).toEqual([DONE, DONE, 4]);
  });

  test('break closes, and waits for, only the sources that have not ended', async () => {
    let closed = false;
    const sources = [
      tracked([1]),
      tracked([2, 3], async () => (closed = await setImmediate(true))),
    ];
    for await (const n of new AsyncMergeIterator(sources)) if (n === 2) break;
    expect([counts(sources, 'closes'), closed]).toEqual([[0, 1], true]);
  });

  test('waits to report an error until idle sources are closed', async () => {
    const closed = [];
    const source = tracked([failure], async () => closed.push(await setImmediate('closed')));
    await expect(new AsyncMergeIterator([source]).next()).rejects.toBe(failure);
    expect(closed).toEqual(['closed']);
  });

  test('reports the first error, and closes all even if closing fails', async () => {
    const make = (items) => [
      tracked(items, () => Promise.reject(new Error('first'))),
      tracked([1], () => Promise.reject(new Error('second'))),
    ];
    const sources = make([1]);
    const merge = new AsyncMergeIterator(sources);
    await expect(merge.return()).rejects.toThrow('first');
    expect([counts(sources, 'closes'), await merge.return()]).toEqual([[1, 1], DONE]);
    await expect(new AsyncMergeIterator(make([failure])).next()).rejects.toBe(failure);
  });

  test.each(range(3))('return answers a read that is stalled at position %d', async (position) => {
    const source = tracked([...range(position), STALL]);
    const merge = new AsyncMergeIterator([source]);
    const reads = range(position + 2).map(() => merge.next());
    await setImmediate();
    expect(await merge.return()).toEqual(DONE);
    expect([(await Promise.all(reads)).slice(position), source.closes]).toEqual([[DONE, DONE], 1]);
  });

  test('return gives a stalled page what it has, and a stalled group nothing', async () => {
    const [paging, grouping] = range(2).map(() => new AsyncMergeIterator([tracked([1, 1, STALL])]));
    const calls = [paging.nextPage(3), paging.peek(), grouping.groups().next()];
    await setImmediate();
    await Promise.all([paging.return(), grouping.return()]);
    expect(await Promise.all(calls)).toEqual([[1, 1], undefined, DONE]);
  });

  test('return drops a failure that nobody has read', async () => {
    const merge = new AsyncMergeIterator([[1]], { signal: AbortSignal.abort() });
    expect([await merge.return(), await merge.next()]).toEqual([DONE, DONE]);
  });

  test('closes a cursor whose generator never started, and no other', async () => {
    const cursor = () => ({
      close: jest.fn(),
      async *[Symbol.asyncIterator]() {
        try {
          yield 1;
        } finally {
          this.close();
        }
      },
    });
    const selfClosing = {
      close: jest.fn(),
      [Symbol.asyncIterator]: () => tracked([], selfClosing.close),
    };
    const [unread, read] = [cursor(), cursor()];
    const generator = Object.assign(cursor()[Symbol.asyncIterator](), { close: jest.fn() });
    await new AsyncMergeIterator([
      unread,
      selfClosing,
      generator,
      { [Symbol.asyncIterator]: async function* () {} },
    ]).return();
    for await (const item of new AsyncMergeIterator([read])) if (item) break;
    expect(
      [unread, read, selfClosing, generator].map(({ close }) => close.mock.calls.length),
    ).toEqual([1, 1, 1, 0]);
  });
});

describe('an abort', () => {
  test.each(range(3))(
    'rejects a read that is stalled at position %d, and closes the sources',
    async (position) => {
      const controller = new AbortController();
      const sources = [tracked([...range(position), STALL]), tracked([9], never)];
      const merge = new AsyncMergeIterator(sources, { signal: controller.signal });
      const reading = collect(merge);
      await setImmediate();
      controller.abort(failure);
      await expect(reading).rejects.toBe(failure);
      expect([counts(sources, 'closes'), await merge.next()]).toEqual([[1, 1], DONE]);
    },
  );

  test('closes at once, and rejects the next read, if it has fired already', async () => {
    const source = tracked([1]);
    const merge = new AsyncMergeIterator([source], { signal: AbortSignal.abort(failure) });
    expect([source.reads, source.closes]).toEqual([0, 1]);
    await expect(merge.next()).rejects.toBe(failure);
  });

  test('works from inside a source', async () => {
    const controller = new AbortController();
    let closed = false;
    function* source() {
      try {
        yield controller.abort(failure) ?? 1;
      } finally {
        closed = true;
      }
    }
    await expect(
      new AsyncMergeIterator([source()], { signal: controller.signal }).next(),
    ).rejects.toBe(failure);
    expect(closed).toBe(true);
  });

  test('cuts short the wait for sources to close, but keeps the first error', async () => {
    const controller = new AbortController();
    const read = new AsyncMergeIterator([tracked([failure], never)], {
      signal: controller.signal,
    }).next();
    await setImmediate();
    controller.abort();
    await expect(read).rejects.toBe(failure);
  });

  test('of an inner merge is reported while the outer one waits for another source', async () => {
    const controller = new AbortController();
    const inner = new AsyncMergeIterator([tracked([1])], { signal: controller.signal });
    const read = new AsyncMergeIterator([inner, tracked([STALL])]).next();
    await setImmediate();
    controller.abort(failure);
    await expect(read).rejects.toBe(failure);
  });

  test.each([
    ['page', (merge) => merge.nextPage(Infinity)],
    ['group', (merge) => merge.groups().next()],
  ])('from a timer ends a %s that has no end', async (_, call) => {
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
    const merge = new AsyncMergeIterator([endless], { signal: AbortSignal.timeout(5) });
    await expect(call(merge)).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  describe('on a timer', () => {
    /** Gives an item every 10 ms, for longer than any limit below, and then stalls. */
    const steadyThenStalled = () =>
      new Readable({
        objectMode: true,
        read() {
          this.count = (this.count ?? 0) + 1;
          if (this.count <= 60) setTimeout(() => this.push(this.count), 10);
        },
      });

    test('from AbortSignal.timeout ends the whole merge, even while items flow', async () => {
      const merge = new AsyncMergeIterator([steadyThenStalled()], {
        signal: AbortSignal.timeout(100),
      });
      await expect(merge.nextPage(60)).rejects.toMatchObject({ name: 'TimeoutError' });
    });

    test('that is set for each read ends only a stall, however slow the reader', async () => {
      jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'Date', 'performance'] });
      const stall = new AbortController();
      const source = steadyThenStalled();
      const merge = new AsyncMergeIterator([source], { signal: stall.signal });
      async function nextWithin(ms) {
        const timer = setTimeout(() => stall.abort(failure), ms);
        const read = merge.next().finally(() => clearTimeout(timer));
        const [outcome] = await Promise.allSettled([read, jest.advanceTimersByTimeAsync(2 * ms)]);
        return outcome.value?.value ?? outcome.reason;
      }
      const outcomes = [];
      while (outcomes.length <= 60) outcomes.push(await nextWithin(100));
      expect([outcomes, source.destroyed]).toEqual([[...range(60, 1), failure], true]);
    });

    afterEach(() => jest.useRealTimers());
  });

  test.each([
    ['items', collect],
    ['groups', (merge) => collect(merge.groups())],
    ['pages', (merge) => merge.nextPage(2)],
  ])('is no longer listened for at the end of the %s', async (_, read) => {
    const { signal } = new AbortController();
    await read(new AsyncMergeIterator([[1]], { signal }));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test.each([
    [new AbortController(), /an AbortSignal.*controller.signal/],
    [null, /of type object, but got null/],
  ])('needs a signal, not %p', (signal, message) => {
    expectError(() => new AsyncMergeIterator([], { signal }), TypeError, message);
  });
});

describe('paged', () => {
  test('yields items or batches, and never an empty one', async () => {
    const pages = [[], [1, 2], [], Promise.resolve([3])];
    expect(await collect(paged(pages))).toEqual([1, 2, 3]);
    const batches = await collect(paged(pages).batches());
    expect(batches).toEqual([[1, 2], [3]]);
    expect(batches[0]).not.toBe(pages[1]);
  });

  test('can be read once', async () => {
    const source = paged([[1]]);
    await collect(source);
    await expect(collect(source)).rejects.toThrow(/read only once. Make a new one/);
    expect(() => source.batches()).toThrow(TypeError);
    expect(() => new AsyncMergeIterator([source])).toThrow(TypeError);
  });

  test('refuses a page that is no array, and closes its source', async () => {
    const pages = tracked(['ab']);
    await expect(collect(paged(pages))).rejects.toThrow(
      /page to be an array, but got 'ab'.*needs no paged/,
    );
    expect(pages.closes).toBe(1);
  });

  test('closes its source on break', async () => {
    const pages = tracked([[1, 2]]);
    for await (const item of paged(pages)) if (item) break;
    expect(pages.closes).toBe(1);
  });
});

test('takes symbols as items, and null beside a promise', async () => {
  const symbols = [Symbol('end'), Symbol('wait')];
  const merge = new AsyncMergeIterator([symbols, [Promise.resolve(1), null]], () => 0);
  expect(await collect(merge)).toEqual([...symbols, 1, null]);
});

test('answers in order a read that joins others half served', async () => {
  const merge = new AsyncMergeIterator([range(4).map((n) => setImmediate(n))]);
  const [first, ...waiting] = [merge.next(), merge.next(), merge.next()];
  await first;
  const steps = await Promise.all([first, ...waiting, merge.next()]);
  expect(steps.map((step) => step.value)).toEqual(range(4));
});

test('rejects return() with the very error that closing gave', async () => {
  const source = tracked([1], () => {
    throw failure;
  });
  await expect(new AsyncMergeIterator([source]).return()).rejects.toBe(failure);
});

test('closes, with no error, over an async iterator that has no return', async () => {
  const endless = { [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }) }) };
  const merge = new AsyncMergeIterator([endless]);
  expect([(await merge.next()).value, (await merge.return()).done]).toEqual([1, true]);
});
