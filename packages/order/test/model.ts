// A plain statement of the order, and seeded inputs, for every folder's tests to share.
import fc from 'fast-check';
import { descending, orderedBy } from 'heapwise';

export class Version {
  constructor(readonly number) {}
  compareTo(other) {
    return this.number - other.number;
  }
  valueOf() {
    return -this.number;
  }
}

export function modelCompare(a, b) {
  const [endA, endB] = [a, b].map((key) => (key === Infinity ? 1 : key === -Infinity ? -1 : 0));
  if (endA || endB) return endA - endB;
  if (a instanceof Version) return a.number - b.number;
  if (!Array.isArray(a)) return a < b ? -1 : a > b ? 1 : 0;
  const verdicts = a.slice(0, b.length).map((part, i) => modelCompare(part, b[i]));
  return verdicts.find((verdict) => verdict !== 0) ?? a.length - b.length;
}

/** Compares items of the form { key }. */
export function byKey(reverse = false) {
  return (a, b) => (reverse ? modelCompare(b.key, a.key) : modelCompare(a.key, b.key));
}

const small = fc.integer({ min: -3, max: 3 });
const numbers = fc.oneof(
  small,
  fc.double({ noNaN: true }),
  fc.constantFrom(Infinity, -Infinity, -0),
);
const units = fc.constantFrom('a', 'b', '\0', '~', '\x7f', '\x80', 'é', '\ud800', '\uffff');
const strings = fc
  .tuple(
    fc.constantFrom('', 'aaaaaa', 'aaaaaaa', 'ééé', 'aaaaé'),
    fc.string({ unit: units, maxLength: 3 }),
  )
  .map((parts) => parts.join(''));
const versions = small.map((number) => new Version(number));
const dates = small.map((time) => new Date(time));
const mixed = fc.oneof(
  numbers,
  fc.boolean(),
  dates,
  small.map(BigInt),
  small.map((offset) => 2n ** 53n + BigInt(offset)),
  fc.constantFrom(2 ** 53, 10n ** 400n, -(10n ** 400n)),
);
const prefixes = (...parts) =>
  fc
    .tuple(fc.tuple(...parts), fc.nat(parts.length + 1))
    .map(([tuple, length]) => tuple.slice(0, length));

const orEnd = (keys) =>
  fc.oneof({ arbitrary: keys, weight: 4 }, fc.constantFrom(Infinity, -Infinity));
// Text that starts alike, until a rare key shortens what all have in common.
const urls = fc
  .tuple(
    fc.oneof(
      { arbitrary: fc.constant('https://пример.example/a/'), weight: 12 },
      fc.constantFrom('https://пример.example/', 'https://пробы', 'http:', '', 'x'.repeat(70)),
    ),
    strings,
  )
  .map((parts) => parts.join(''));
const keyOf = (item) => item.key;
const downwards = (a, b) => b - a;
const endOr = (n) => (Number.isFinite(n) ? orderedBy(n, downwards) : n);
const turned = (n) => (Number.isFinite(n) ? -n : n);

/** By name: the keys, the order as a user gives it, and what that means for two keys. */
const ways = {
  numbers: [numbers],
  'mixed numerics': [mixed],
  strings: [strings],
  'strings with a shared prefix': [urls],
  'strings and infinities': [orEnd(urls)],
  pairs: [fc.tuple(small, numbers)],
  'tuples of three numerics': [fc.tuple(fc.boolean(), dates, numbers)],
  'pairs and infinities': [orEnd(prefixes(orEnd(small), orEnd(small)))],
  tuples: [prefixes(fc.oneof(small, fc.constant(-Infinity)), strings, versions)],
  'nested tuples': [prefixes(prefixes(strings, mixed), mixed)],
  comparables: [versions],
  'comparables and infinities': [orEnd(versions)],
  'descending strings': [
    orEnd(urls),
    { key: (item) => descending(item.key) },
    (a, b) => modelCompare(b, a),
  ],
  'descending numerics': [
    mixed,
    { key: (item) => descending(item.key) },
    (a, b) => modelCompare(b, a),
  ],
  'descending fields': [
    fc.tuple(small, orEnd(strings), prefixes(strings, small)),
    { key: ({ key }) => [key[0], descending(key[1]), descending(key[2])] },
    (a, b) => a[0] - b[0] || modelCompare(b.slice(1), a.slice(1)),
  ],
  'orderedBy fields': [
    fc.tuple(small, orEnd(small), small),
    { key: ({ key }) => [key[0], endOr(key[1]), descending(orderedBy(key[2], downwards))] },
    (a, b) => a[0] - b[0] || modelCompare([turned(a[1]), a[2]], [turned(b[1]), b[2]]),
  ],
  comparator: [small, { compare: byKey() }],
  'a bigint comparator': [small, { compare: (a, b) => BigInt(a.key - b.key) * 10n ** 400n }],
  'a key with a comparator': [
    small,
    { key: (item) => ({ boxed: item.key }), compare: (a, b) => a.boxed - b.boxed },
  ],
};

/** Each way to order items of the form { key }, forward and in reverse. */
export const orders = Object.entries(ways).flatMap(
  ([name, [keys, order = { key: keyOf }, compare = modelCompare]]) =>
    [false, true].map((reverse) => ({
      name: reverse ? `${name}, reversed` : name,
      items: keys.map((key) => ({ key })),
      order: { ...order, reverse },
      compare: (a, b) => (reverse ? compare(b.key, a.key) : compare(a.key, b.key)),
    })),
);

export function check(property, numRuns = 40) {
  return fc.assert(property, { seed: 20261221, numRuns });
}

/** Doubles from 0 up to 1, the same for the same seed. */
export function randoms(count, seed = 1) {
  const whole = fc.noBias(fc.integer({ min: 0, max: 2 ** 31 - 1 }));
  return fc.sample(whole, { seed, numRuns: count }).map((n) => n / 2 ** 31);
}

export const range = (length, start = 0) => Array.from({ length }, (_, i) => start + i);

export const ascending = (a, b) => a - b;

export function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) =>
    permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]),
  );
}

/** A numeric comparator that counts its calls, and throws `failure` at the call `failAt`. */
export function probe() {
  const state = {
    calls: 0,
    failAt: Infinity,
    failure: new Error('injected'),
    compare(a, b) {
      if (++state.calls === state.failAt) throw state.failure;
      return a - b;
    },
  };
  return state;
}

/** Asserts that two arrays hold the very same values. `toEqual` cannot tell equal objects apart. */
export function expectSame(actual, expected) {
  expect(actual).toHaveLength(expected.length);
  const index = expected.findIndex((item, i) => !Object.is(actual[i], item));
  if (index < 0) return;
  // Where the values differ too, this shows where.
  expect(actual).toEqual(expected);
  expect(actual[index]).toBe(expected[index]);
}

/** Asserts that a call throws, and throws again: a failed call changes nothing. */
export function expectError(action, type, message) {
  // With `undefined`, as from a misspelt import, `toThrow` would take any error.
  expect(type).toBeDefined();
  expect(action).toThrow(type);
  expect(action).toThrow(message);
}
