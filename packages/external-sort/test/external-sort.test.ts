import { readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { collect, STALL, tracked } from '../../streams/test/async-sources.js';
import { useFolder } from '../../streams/test/folder.js';
import { ascending, expectError, randoms, range, Version } from '../../order/test/model.js';
import { canSeeDescriptors, expectNothingLeft, openIn } from '../../lines/test/descriptors.js';
import { MEMORY, padded, sortSmall } from './sorting.js';

const path = useFolder(expectNothingLeft);
const failure = new Error('failure');
const shuffled = randoms(40_000).map((n) => padded(Math.floor(n * 1e9)));

const sort = (source, options) => sortSmall(source, { tmpDir: path(), ...options });

describe('the result', () => {
  test('sorts a file onto itself', async () => {
    const lines = randoms(5000).map((time, id) =>
      JSON.stringify({ id, time: Math.floor(time * 99) }),
    );
    const time = (line) => JSON.parse(line).time;
    writeFileSync(path('data'), lines.join('\r\n'));
    await writeLines(
      path('data'),
      externalSort(readLines(path('data')), { key: time, memory: MEMORY }),
    );
    expect(readFileSync(path('data'), 'utf8')).toBe(
      lines.sort((a, b) => time(a) - time(b)).join('\n') + '\n',
    );
  });

  test('merges in several passes, stably, with items larger than the budget', async () => {
    const items = range(40).map((i) => `${9 - (i >> 2)}${padded(i, 2 * MEMORY)}`);
    const result = await sort(items, { key: (item) => item[0] });
    expect(result.runs).toBeGreaterThan(8);
    expect(result.items.join() === items.toSorted((a, b) => a[0] - b[0]).join()).toBe(true);
  });

  test('holds what a source gave, even if it then changes that object', async () => {
    function* reusing() {
      const row = { id: 0 };
      for (row.id = 3; row.id > 0; row.id--) yield row;
    }
    const { items } = await sort(reusing(), { key: (row) => [row.id] });
    expect(items).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
  });

  test('stays unique while the caller changes the items that it has had', async () => {
    const rows = range(3000).map((id) => ({ group: id % 3 }));
    const compare = (a, b) => a.group - b.group;
    const seen = [];
    for await (const row of externalSort(rows, { compare, unique: true, memory: MEMORY })) {
      seen.push(row.group);
      row.group = -1;
    }
    expect(seen).toEqual([0, 1, 2]);
  });

  test('loses no line of a readline interface that is read late', async () => {
    const sorted = externalSort(createInterface({ input: Readable.from(['b\na']) }));
    await setTimeout(10);
    expect(await collect(sorted)).toEqual(['a', 'b']);
    await expect(collect(sorted)).rejects.toThrow('only once');
  });
});

describe('runs', () => {
  test('input that fits never touches the disk', async () => {
    const result = await sort(shuffled.slice(0, 600), { tmpDir: path('missing') });
    expect([result.runs, result.items]).toEqual([0, shuffled.slice(0, 600).sort()]);
  });

  test('on random input, a run averages at least 1.6 times the budget', async () => {
    const { runs, items } = await sort(shuffled);
    expect((shuffled.length * 100) / runs / MEMORY).toBeGreaterThanOrEqual(1.6);
    expect(items.join() === shuffled.toSorted().join()).toBe(true);
  });

  test.each([
    ['in order', (i) => i],
    ['nearly in order', (i) => i + (Number(shuffled[i]) % 100)],
    ['all equal', () => 1],
  ])('input that is %s makes one', async (_, valueAt) => {
    expect((await sort(range(10_000).map((i) => padded(valueAt(i))))).runs).toBe(1);
  });

  test('late rows that every batch leaves behind are spilled in the end', async () => {
    const items = range(8000).map((i) => (i % 30 ? padded(i) : `late ${i}`));
    const result = await sort(items);
    expect([result.runs, result.items.join() === items.toSorted().join()]).toEqual([2, true]);
  });

  test('input in order makes one, even of items larger than the budget', async () => {
    expect((await sort(range(9).map((i) => padded(i, 2 * MEMORY)))).runs).toBe(1);
  });

  (canSeeDescriptors ? test : test.skip)('a comparator spills only the excess', async () => {
    const items = shuffled.slice(0, 800);
    const compare = (a, b) => (a % 7) - (b % 7);
    const sorted = externalSort(items, { compare, memory: MEMORY, tmpDir: path() });
    const result = [];
    let spilled;
    for await (const item of sorted) {
      spilled ??= statSync(openIn(path())[0]).size;
      result.push(item);
    }
    expect(spilled).toBeLessThan(MEMORY / 2);
    expect(result).toEqual(items.toSorted(compare));
  });

  (canSeeDescriptors ? test : test.skip)(
    'spill data is private, nameless, and in one file',
    async () => {
      for await (const item of externalSort(shuffled, { memory: MEMORY, tmpDir: path() })) {
        expect([
          openIn(path()).map((fd) => statSync(fd).mode & 0o777),
          readdirSync(path()),
        ]).toEqual([[0o600], []]);
        if (item) break;
      }
    },
  );
});

describe.each([
  ['small', 0],
  ['large', 3000],
])('on %s input', (_, fillers) => {
  const withFillers = (values) => [...values, ...range(fillers).map(() => padded(0))];
  const roundTrip = async (values, options) =>
    (await sort(withFillers(values), { key: () => 0, ...options })).items.slice(0, values.length);

  test('every supported value survives exactly', async () => {
    const values = [
      undefined,
      null,
      true,
      -0,
      NaN,
      Infinity,
      -Infinity,
      5e-324,
      -(2n ** 70n),
      '',
      '\ud800',
      'é\0\n',
      '日本',
      ['undefined'],
      [[], {}],
      Object.assign(new Array(3), { 1: 'a' }),
      Object.assign([1], { extra: 2 }),
      Object.assign(new Array(1), { extra: 2 }),
      { a: undefined, toJSON: 'text' },
      JSON.parse('{"__proto__": {"a": 1}}'),
      [JSON.parse('{"__proto__": {"a": 1}}'), undefined],
      Object.assign(Object.create(null), { a: -0 }),
      new Date(5),
      new Map([[{ a: 1n }, new Set([NaN])]]),
      Buffer.from('abc'),
      new Float64Array([1, -0, NaN]).subarray(1),
      new BigInt64Array([-1n]),
      new Uint8ClampedArray(2),
    ];
    expect(await roundTrip(values)).toStrictEqual(values);
    // Alone, each must itself be noticed as beyond JSON.
    for (const value of values) {
      const [copy] = await roundTrip([value]);
      expect(copy).toStrictEqual(value);
      expect(Object.getPrototypeOf(copy ?? 0) === Object.getPrototypeOf(value ?? 0)).toBe(true);
    }
    expect((await roundTrip([new Date(NaN)]))[0].getTime()).toBeNaN();
  });

  test('random values survive exactly', async () => {
    const all = {
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withTypedArray: true,
      stringUnit: 'binary',
    };
    const values = fc.sample(fc.anything({ ...all, maxDepth: 3 }), { seed: 3, numRuns: 200 });
    expect(await roundTrip(values)).toEqual(values);
  });

  test('values from another realm, and very deep ones, survive', async () => {
    const values = structuredClone([
      { list: [new Date(1), new Map(), new Set(), new Uint8Array(1)] },
    ]);
    expect(structuredClone(await roundTrip(values))).toEqual(values);
    const deep = range(999).reduce((inner) => ({ inner }), [undefined]);
    expect(JSON.stringify(await roundTrip([deep]))).toBe(JSON.stringify([deep]));
  });

  const cycle = [];
  cycle.push({ cycle });
  test.each([
    [Symbol('s')],
    [Math.abs],
    [new Version(1)],
    [/a/],
    [new (class extends Map {})()],
    [
      new (class Date {
        time = 0;
      })(),
    ],
    [new ArrayBuffer(1)],
    [new DataView(new ArrayBuffer(1))],
    [Object.create({ a: 1 })],
    [{ [Symbol('s')]: 1 }],
    [Object.assign(new Date(0), { zone: 'UTC' })],
    [Object.assign(new Map(), { name: 'a' })],
    [Object.assign(new Set(), { name: 'a' })],
    [cycle],
  ])('%p needs a codec, at any depth', async (value) => {
    for (const item of [value, { in: [new Map([[1, new Set([value])]])] }]) {
      const sorting = sort(withFillers([]).concat([item]), { key: () => 0 });
      await expect(sorting).rejects.toThrow(TypeError);
      await expect(sorting).rejects.toThrow(/^Cannot sort .*Pass a codec/s);
    }
  });

  test('with a codec, items are ordered and returned as it gives them back', async () => {
    const codec = {
      stringify: ({ number }) =>
        padded(`\n${-number}`).replace(/^0+/, (zeros) => ' '.repeat(zeros.length)),
      parse: (text) => new Version(Number(text)),
    };
    const numbers = randoms(fillers + 5);
    const { items } = await sort(
      numbers.map((n) => new Version(n)),
      { codec },
    );
    expect(items).toStrictEqual(
      numbers
        .map((n) => -n)
        .sort(ascending)
        .map((n) => new Version(n)),
    );
    expect(await roundTrip([{ at: new Date(0) }], { codec: JSON })).toEqual([
      { at: '1970-01-01T00:00:00.000Z' },
    ]);
    await expect(roundTrip([undefined], { codec: JSON })).rejects.toThrow(
      'stringify to return a string, but got undefined',
    );
  });

  test('a key of another kind is refused', async () => {
    await expect(sort(withFillers(['a']).concat(5))).rejects.toThrow("kind 'string', but got 5");
  });
});

describe('failure', () => {
  const some = shuffled.slice(0, 3000);

  test.each([0, 1, 2000, 3000])('of the source at position %d is reported', async (position) => {
    await expect(sort(tracked([...some.slice(0, position), failure]))).rejects.toBe(failure);
  });

  test.each(['key', 'compare', 'stringify', 'parse'])(
    'of %s is reported, early or late',
    async (name) => {
      const callbacks = { key: String, compare: ascending, stringify: String, parse: String };
      let calls = 0;
      const run = (failAt) => {
        calls = 0;
        const callback = (...args) => {
          if (++calls === failAt) throw failure;
          return callbacks[name](...args);
        };
        const isCodec = name === 'stringify' || name === 'parse';
        const source = Readable.from(some);
        const options = isCodec
          ? { codec: { stringify: String, parse: String, [name]: callback } }
          : { [name]: callback };
        return sort(source, options).finally(() => expect(source.destroyed).toBe(true));
      };
      await run(Infinity);
      for (const failAt of [1, calls >> 1, calls]) await expect(run(failAt)).rejects.toBe(failure);
    },
  );

  test('of onProgress is reported', async () => {
    await expect(sort(some, { onProgress: () => JSON.parse('') })).rejects.toThrow('JSON');
  });

  (canSeeDescriptors ? test : test.skip)('to read spill data back is no short result', async () => {
    const batches = externalSort(some, { memory: MEMORY, tmpDir: path() }).batches();
    await batches.next();
    for (const descriptor of openIn(path())) truncateSync(descriptor);
    await expect(collect(batches)).rejects.toThrow(/Cannot spill to .*cut short/);
  });

  test('to find tmpDir names it, and leaves the output as it was', async () => {
    writeFileSync(path('data'), 'precious');
    const sorted = externalSort(some, { memory: MEMORY, tmpDir: path('missing') });
    await expect(writeLines(path('data'), sorted)).rejects.toMatchObject({
      code: 'ENOENT',
      message: expect.stringMatching(/Cannot spill to .*missing.*Set tmpDir/),
    });
    expect(readFileSync(path('data'), 'utf8')).toBe('precious');
  });

  test('to find the input is reported, and creates no output', async () => {
    await expect(
      writeLines(path('out'), externalSort(readLines(path('missing')))),
    ).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('is early for bad arguments', () => {
    expectError(() => externalSort('data.txt'), TypeError, 'readLines');
    expectError(
      () => externalSort([], { codec: {} }),
      TypeError,
      'codec to have stringify and parse',
    );
    for (const memory of [MEMORY - 1, NaN, -1]) {
      expectError(
        () => externalSort([], { memory }),
        RangeError,
        `memory to be a whole number of at least 65536, but got ${memory}`,
      );
    }
  });
});

describe('stopping', () => {
  test.each([0, 3000])(
    'an abort is prompt while the source is stalled at position %d',
    async (position) => {
      const controller = new AbortController();
      const source = tracked([...shuffled.slice(0, position), STALL]);
      const sorting = sort(source, { signal: controller.signal });
      while (source.reads <= position) await setImmediate();
      controller.abort(failure);
      await expect(sorting).rejects.toBe(failure);
      expect(source.closes).toBe(1);
    },
  );

  test('an abort is prompt in every phase, and ends the work', async () => {
    let calls = 0;
    const items = range(60).map((i) => padded(99 - i, MEMORY / 2));
    const run = (abortAt) => {
      calls = 0;
      const controller = new AbortController();
      const key = (item) => (++calls === abortAt && controller.abort(failure), item);
      return sort(items, { key, signal: controller.signal });
    };
    await run(Infinity);
    const total = calls;
    for (let abortAt = 1; abortAt <= total; abortAt += 13) {
      await expect(run(abortAt)).rejects.toBe(failure);
      await setTimeout(2);
      expect(openIn(path())).toEqual([]);
      expect(calls - abortAt).toBeLessThan(20);
    }
  });

  test('closing releases a source that was never read, or is stalled', async () => {
    for (const reading of [false, true]) {
      const source = new PassThrough();
      const onProgress = jest.fn();
      const iterator = externalSort(readLines(source), { onProgress })[Symbol.asyncIterator]();
      const read = reading && iterator.next();
      await setImmediate();
      await iterator.return();
      expect([
        source.destroyed,
        (await (read || iterator.next())).done,
        onProgress.mock.calls,
      ]).toEqual([true, true, []]);
    }
  });

  test('timers fire and reports come during long work', async () => {
    const reports = [];
    let ticks = 0;
    const timer = setInterval(() => ticks++, 1);
    const key = (n) => (
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, n % 100 ? 0 : 10),
      n
    );
    await collect(
      externalSort(range(6000), { key, onProgress: (progress) => reports.push(progress) }),
    );
    clearInterval(timer);
    expect(ticks).toBeGreaterThan(5);
    expect(reports.filter(({ items }) => items < 6000).length).toBeGreaterThan(0);
    expect(reports.length).toBeLessThan(100);
    expect([reports[0].phase, reports.at(-1)]).toEqual([
      'reading',
      { phase: 'merging', items: 6000, runs: 0 },
    ]);
  });
});
