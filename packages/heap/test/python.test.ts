import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { Heap, MergeIterator } from 'heapwise';
import * as heapq from 'heapwise/heapq';
import { randoms } from '../../order/test/model.js';

const skip = !process.env.CI && spawnSync('python3', ['--version']).status !== 0;
if (skip)
  process.stderr.write("Skipping the comparison with Python's heapq: no python3 on the PATH.\n");

function python(name, cases) {
  const options = { input: JSON.stringify(cases), encoding: 'utf8', maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync('python3', [join(__dirname, 'replay.py'), name], options));
}

const sample = (arbitrary) => fc.sample(arbitrary, { seed: 7, numRuns: 40 });
const first = (item) => item[0];
const tied = fc.tuple(fc.nat(5), fc.nat());

/** Sequences of calls that never pop an empty heap. */
function sequences(nextKey) {
  const names = fc.constantFrom('heappush', 'heappush', 'heappop', 'heappushpop', 'heapreplace');
  let label = 0;
  const item = () => [nextKey(label), label++];
  return sample(fc.tuple(fc.nat(70), fc.array(names, { minLength: 40 }))).map(([size, calls]) => [
    Array.from({ length: size }, item),
    calls.map((name) => {
      if (size === 0) name = 'heappush';
      size += { heappush: 1, heappop: -1 }[name] ?? 0;
      return name === 'heappop' ? [name] : [name, item()];
    }),
  ]);
}

(skip ? describe.skip : describe)('against CPython', () => {
  const keys = randoms(10_000);

  /** Ties, in small heaps and in one too large for the cache. */
  const tiedCases = [
    ...sequences((i) => Math.floor(keys[i] * 5)),
    [keys.map((key, i) => [Math.floor(key * 50), i]), []],
  ];

  function expectReplay(script, cases, suffix, order) {
    const ours = cases.map(([start, calls]) => {
      const array = [...start];
      heapq[`heapify${suffix}`](array, order);
      const steps = [[null, [...array]]];
      for (const [name, ...item] of calls)
        steps.push([heapq[name + suffix](array, ...item, order) ?? null, [...array]]);
      return JSON.stringify(steps);
    });
    expect(ours).toEqual(python(script, cases).map((steps) => JSON.stringify(steps)));
  }

  test.each(['', '_max'])(
    'heappush%s and its kin leave the same array after every call, ties included',
    (suffix) => expectReplay(`replay${suffix}`, tiedCases, suffix, first),
  );

  test('entries of a priority, a count and any task leave the same array', () => {
    const tasks = [{ name: 'lint' }, null, 'test', 5, [{}]];
    const entryOf = ([priority, count]) => [priority, count, tasks[count % tasks.length]];
    const cases = sequences((i) => Math.floor(keys[i] * 5)).map(([start, calls]) => [
      start.map(entryOf),
      calls.map(([name, ...item]) => [name, ...item.map(entryOf)]),
    ]);
    expectReplay('replay_entries', cases, '', undefined);
  });

  test.each([
    ['a numeric key', first],
    ['a tuple key', (item) => [0, item[0]]],
    ['a comparator', { compare: (a, b) => a[0] - b[0] }],
  ])('Heap has the same layout after every call, with %s', (_, order) => {
    const cases = sequences((i) => Math.floor(keys[i] * 2 ** 20) * 2 ** 14 + i);
    const ours = cases.map(([start, calls]) => {
      const heap = new Heap(start, order);
      const steps = [[null, heap.layout()]];
      for (const [name, ...item] of calls) {
        const result = heap[name.slice('heap'.length)](...item);
        steps.push([name === 'heappush' ? null : result, heap.layout()]);
      }
      return JSON.stringify(steps);
    });
    expect(ours).toEqual(python('replay', cases).map((steps) => JSON.stringify(steps)));
  });

  test('the merges give the same items, ties included', () => {
    const unsorted = sample(fc.tuple(fc.array(fc.array(tied)), fc.boolean()));
    const sorted = unsorted.map(([sources, reverse]) => [
      sources.map((source) => source.toSorted((a, b) => (reverse ? b[0] - a[0] : a[0] - b[0]))),
      reverse,
    ]);
    expect(
      unsorted.map(([sources, reverse]) => [...heapq.merge(sources, { key: first, reverse })]),
    ).toEqual(python('merge', unsorted));
    expect(
      sorted.map(([sources, reverse]) => [...new MergeIterator(sources, { key: first, reverse })]),
    ).toEqual(python('merge', sorted));
  });

  test('top-k gives the same items, ties included', () => {
    const cases = sample(fc.tuple(fc.nat(8), fc.array(tied, { minLength: 10 })));
    const ours = cases.map(([n, items]) => [
      heapq.nsmallest(n, items, first),
      heapq.nlargest(n, items, first),
    ]);
    expect(ours).toEqual(python('select', cases));
  });
});
