// A key that is more than a number or a string is stored as text. That must keep its order exactly.
import fc from 'fast-check';
import { comparator, descending, orderedBy } from 'heapwise';
import { check, range } from '../../order/test/model.js';
import { padded, sortSmall } from './sorting.js';

const EDGES = [2n ** 53n, 2n ** 64n, BigInt(Number.MAX_VALUE), 2n ** 1100n];
const near = fc
  .tuple(fc.constantFrom(...EDGES), fc.bigInt(-17n, 17n), fc.constantFrom(1n, -1n))
  .map(([edge, offset, sign]) => sign * (edge + offset));
const numeric = fc.oneof(
  fc.double({ noNaN: true }),
  fc.constantFrom(0, -0, 1, true, new Date(1)),
  near,
  near.map(Number),
);
const text = fc.string({ unit: fc.constantFrom(...'\0\x01\x02a\x7fя\uffff'), maxLength: 3 });
const collated = fc
  .constantFrom('a', 'B', 'é')
  .map((s) => orderedBy(s, (a, b) => a.localeCompare(b)));

/** Gives makers of keys: all the keys that one of them makes are of one kind. */
const { kind } = fc.letrec((tie) => ({
  kind: fc
    .oneof(
      { maxDepth: 3 },
      fc.constantFrom(numeric, text, collated),
      tie('kind').map((keys) => keys.map(descending)),
      fc
        .array(tie('kind'), { minLength: 1, maxLength: 3 })
        .map((parts) => fc.tuple(fc.tuple(...parts), fc.nat(5)).map(([all, n]) => all.slice(0, n))),
    )
    .map((keys) => fc.oneof({ arbitrary: keys, weight: 8 }, fc.constantFrom(Infinity, -Infinity))),
}));

async function expectOrderOfKeys(keys, count, options) {
  const rows = range(count).map((id) => ({ id, pad: padded(0, 400) }));
  const order = { key: ({ id }) => keys[id % keys.length], reverse: options.reverse };
  const compare = comparator(order);
  const model = rows
    .toSorted(compare)
    .filter((row, i, all) => !options.unique || i === 0 || compare(all[i - 1], row) !== 0);
  const { items } = await sortSmall(rows, { ...order, ...options });
  expect(items.map(({ id }) => id)).toEqual(model.map(({ id }) => id));
}

test('keys of every kind and depth are in the order that comparator gives, spilled or not', () => {
  const tables = kind.chain((keys) => fc.array(keys, { minLength: 30, maxLength: 30 }));
  const options = fc.record({ reverse: fc.boolean(), unique: fc.boolean() });
  return check(fc.asyncProperty(tables, fc.constantFrom(30, 300), options, expectOrderOfKeys), 300);
});

test('a string in a tuple may be of any length', () => {
  const keys = ['b', 'a', ''].map((end) => ['x'.repeat(200_000) + end, 0]);
  return expectOrderOfKeys(keys, 3, {});
});
