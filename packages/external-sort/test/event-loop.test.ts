import { externalSort } from 'heapwise/node';
import { ascending, randoms } from '../../order/test/model.js';
import { collect } from '../../streams/test/async-sources.js';
import { MEMORY, padded, sortSmall } from './sorting.js';

const sleeper = new Int32Array(new SharedArrayBuffer(4));

// Each call sleeps, so a count of calls stands for time, and a busy machine can only lower it.
test.each([
  ['compare', 'fits', 100],
  ['compare', 'is spilled', 2000],
  ['key', 'fits', 100],
  ['key', 'is spilled', 2000],
  ['stringify', 'fits', 100],
  ['parse', 'fits', 100],
  ['parse', 'is spilled', 2000],
])('timers fire between the calls of a slow %s, on input that %s', async (name, _, width) => {
  let calls = 0;
  let most = 0;
  const quick = { compare: ascending, key: String, stringify: String, parse: String }[name];
  const slow = (...args) => {
    Atomics.wait(sleeper, 0, 0, 0.5);
    most = Math.max(most, ++calls);
    return quick(...args);
  };
  const options =
    name === 'compare' || name === 'key'
      ? { [name]: slow }
      : { codec: { stringify: String, parse: String, [name]: slow } };
  const items = randoms(200).map((n) => padded(Math.floor(n * 1e9), width));

  const timer = setInterval(() => (calls = 0), 1);
  const result = await sortSmall(items, options).finally(() => clearInterval(timer));
  expect([result.items.join() === items.sort().join(), result.runs > 0]).toEqual([
    true,
    width > 100,
  ]);
  // That is 30 ms of sleep: one turn, and the start of a merge, which cannot pause.
  expect(most).toBeLessThanOrEqual(60);
});

test('finishes under fake timers', async () => {
  const numbers = randoms(50_000);
  jest.useFakeTimers();
  const sorted = await collect(externalSort(numbers, { memory: MEMORY })).finally(
    jest.useRealTimers,
  );
  expect(sorted.join() === numbers.sort(ascending).join()).toBe(true);
});
