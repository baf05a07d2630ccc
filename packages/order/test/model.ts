// A plain statement of the order, and seeded inputs, for every folder's tests to share.
import fc from 'fast-check';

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
const mixed = fc.oneof(
  numbers,
  fc.boolean(),
  small.map((time) => new Date(time)),
  small.map(BigInt),
  small.map((offset) => 2n ** 53n + BigInt(offset)),
  fc.constantFrom(2 ** 53, 10n ** 400n, -(10n ** 400n)),
);
const prefixes = (...parts) =>
  fc
    .tuple(fc.tuple(...parts), fc.nat(parts.length + 1))
    .map(([tuple, length]) => tuple.slice(0, length));

/** Each way to order items of the form { key }, forward and in reverse. */
export const orders = Object.entries({
  numbers,
  'mixed numerics': mixed,
  strings,
  tuples: prefixes(fc.oneof(small, fc.constant(-Infinity)), strings, versions),
  'nested tuples': prefixes(prefixes(strings, mixed), mixed),
  comparables: versions,
  comparator: small,
}).flatMap(([name, keys]) =>
  [false, true].map((reverse) => ({
    name: reverse ? `${name}, reversed` : name,
    items: keys.map((key) => ({ key })),
    order:
      name === 'comparator' ? { compare: byKey(), reverse } : { key: (item) => item.key, reverse },
    compare: byKey(reverse),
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

/** Whether two arrays hold the very same values. `toEqual` cannot tell equal objects apart. */
export function expectSame(actual, expected) {
  expect(actual.map((item, i) => Object.is(item, expected[i]) || item)).toEqual(
    expected.map(() => true),
  );
}

export function expectError(action, type, message) {
  expect(action).toThrow(type);
  expect(action).toThrow(message);
}
