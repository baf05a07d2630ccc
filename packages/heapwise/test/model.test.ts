// Every collection against a sorted array, while its keys change form: it holds keys of one form,
// meets others of the same kind, runs empty, and starts again.
import { descending, orderedBy } from 'heapwise';
import { modelCompare, randoms, range } from '../../order/test/model.js';
import { collections } from './collections.js';

const text = (n) => (n * 7919).toString(36);
const end = (n) => (n % 2 ? Infinity : -Infinity);
const digits = (n, length) => range(length).map((place) => (n >> place) & 1);
const difference = (a, b) => a - b;
const backwards = (a, b) => modelCompare(b, a);

/** By name: the key for a whole number early on, and later; an order for it, and what that means. */
const lives = {
  'numbers, then dates': [(n) => n, (n) => new Date(n)],
  'dates, then fractions': [(n) => new Date(n), (n) => n + 0.5],
  'numbers, then booleans': [(n) => n - 20, (n) => n > 20],
  'numbers, then small bigints': [(n) => n, BigInt],
  'numbers, then bigints between them': [(n) => 2 ** 53 + 2 * n, (n) => 2n ** 53n + BigInt(n)],
  'numbers, then infinities': [(n) => n, end],
  'strings, then infinities': [text, end],
  'infinities, then strings': [end, text],
  'infinities, then pairs': [end, (n) => [n % 3, n]],
  'strings that share a prefix, then others': [(n) => `https://example.org/${text(n)}`, text],
  'pairs, then infinities': [(n) => [n % 3, n], end],
  'pairs, then dates in them': [(n) => [n % 3, n], (n) => [n % 2 > 0, new Date(n)]],
  'pairs, then bigints in them': [
    (n) => [n % 3, 2 ** 53 + 2 * n],
    (n) => [n % 3, 2n ** 53n + BigInt(n)],
  ],
  'pairs, then a string after them': [(n) => digits(n, 2), (n) => [...digits(n, 2), text(n)]],
  'pairs that end in infinities, then strings': [(n) => [n % 3, end(n)], (n) => [n % 3, text(n)]],
  'triples, then infinities in them': [(n) => digits(n, 3), (n) => [n % 2, end(n >> 1), n]],
  'triples of dates and booleans, then infinities': [(n) => [n > 9, new Date(n % 3), n], end],
  ...Object.fromEntries(
    [0, 1, 2, 3, 5, 8].map((length) => [
      `tuples of ${length}, then of any length`,
      [(n) => digits(n, length), (n) => digits(n, n % 7)],
    ]),
  ),
  'nested pairs, then longer ones': [(n) => [digits(n, 2), n], (n) => [digits(n, 3), n]],
  'descending numbers, then dates': [(n) => n, (n) => new Date(n), { key: descending }, backwards],
  'descending strings, then infinities': [text, end, { key: descending }, backwards],
  'descending pairs, then triples': [
    (n) => digits(n, 2),
    (n) => digits(n, 3),
    { key: descending },
    backwards,
  ],
  'descending fields, then dates in them': [
    (n) => [n % 3, n % 2, n],
    (n) => [n % 3, n % 2, new Date(n)],
    { key: (key) => key.map(descending) },
    backwards,
  ],
  'infinities, then orderedBy': [
    end,
    (n) => n,
    { key: (n) => (Number.isFinite(n) ? orderedBy(n, difference) : n) },
  ],
  'numbers, then dates, under a comparator': [
    (n) => n,
    (n) => new Date(n),
    { compare: difference },
  ],
};

const DICE = randoms(4001);

/** Drives a collection and a sorted array alike, and gives the first step at which they part. */
function firstFault(face, keysOf, order, compareKeys, seed) {
  let cast = seed * 97;
  const roll = (sides) => Math.floor(DICE[cast++ % DICE.length] * sides);
  const compare = (a, b) => compareKeys(a.key, b.key);
  let keyOf = keysOf[0];
  const fresh = () => ({ key: keyOf(roll(40)) });
  const some = (most) => range(roll(most + 1)).map(fresh);

  // Sorted, with ties in order of arrival.
  let model = some(seed % 2 ? 70 : 2);
  let collection = face.make(model, order);
  const add = (items) => (model = [...model, ...items].sort(compare)).length;
  add([]);
  const matches = (item, wanted) =>
    item === wanted || (!face.isStable && model.includes(item) && compare(item, wanted) === 0);
  const areAll = (items, wanted) =>
    new Set(items).size === wanted.length && wanted.every((item, i) => matches(items[i], item));
  function take(items, wanted) {
    const isRight = items.length === wanted.length && areAll(items, wanted);
    model = model.filter((item) => !items.includes(item));
    return isRight;
  }

  const steps = {
    push: (item = fresh()) => face.push(collection, item) === add([item]),
    pushAll: (items = some(roll(4) ? 3 : 30)) => face.pushAll(collection, items) === add(items),
    pop: (top = collection.peek()) => collection.pop() === top && take([top], [model[0]]),
    delete: (item = model[roll(model.length)]) => collection.delete(item) && take([item], [item]),
    deleteWhere(doomed = model.filter(() => roll(5) === 0)) {
      const count = collection.deleteWhere((item) => doomed.includes(item));
      return count === doomed.length && take(doomed, doomed);
    },
    drainWhile(last = model[roll(Math.min(model.length, 4))]) {
      const test = (item) => compare(item, last) <= 0;
      return take([...collection.drainWhile(test)], model.filter(test));
    },
    clone: () => (collection = face.clone(collection)).size === model.length,
    iterate: () => areAll([...collection], model),
    ...(face.tag === 'MinMaxHeap' && {
      popMax: (max = collection.peekMax()) =>
        collection.popMax() === max && take([max], [model.at(-1)]),
    }),
    ...(face.tag === 'Heap' && {
      replace(item = fresh(), top = collection.peek()) {
        return collection.replace(item) === top && take([top], [model[0]]) && add([item]) > 0;
      },
      pushpop(item = fresh()) {
        add([item]);
        return take([collection.pushpop(item)], [model[0]]);
      },
    }),
  };
  const names = ['push', 'push', 'push', ...Object.keys(steps)];

  for (const phase of [[0], [0, 1], [1], 'drain', [1], [0, 1]]) {
    if (phase === 'drain' && !take([...collection.drain()], model)) return 'drain';
    for (let step = 0; step < 25 && phase !== 'drain'; step++) {
      keyOf = keysOf[phase[roll(phase.length)]];
      const name = model.length === 0 ? 'push' : names[roll(names.length)];
      const isRight = steps[name]() && collection.size === model.length;
      if (!isRight || !areAll(collection.toArray(), model)) return `${name}, in phase ${phase}`;
    }
  }
}

describe.each(collections)('$name', (face) => {
  const cases = Object.entries(lives).map(([name, [early, late, order = {}, meaning]]) => ({
    name,
    keysOf: [early, late],
    order,
    meaning: meaning ?? modelCompare,
  }));

  test.each(cases)('behaves as a sorted array of $name', ({ keysOf, order, meaning }) => {
    const { key = (same) => same, compare } = order;
    const faults = range(4).map((seed) => {
      const reverse = seed >= 2;
      const options = { key: (item) => key(item.key), compare, reverse };
      return firstFault(face, keysOf, options, reverse ? (a, b) => meaning(b, a) : meaning, seed);
    });
    expect(faults).toEqual([undefined, undefined, undefined, undefined]);
  });

  test.each([[new Date(2.5)], [true], [3n], [2n ** 70n], [{ valueOf: () => 2.5 }]])(
    'gives back bare numbers as they came, and the %p that joins them',
    (newcomer) => {
      const numbers = [-0, ...range(40).map((n) => ((n * 7) % 40) - 9.25)];
      for (const reverse of [false, true]) {
        const sorted = [...numbers, newcomer].sort(reverse ? backwards : modelCompare);
        const pushed = face.make(numbers, { reverse });
        face.push(pushed, newcomer);
        const added = face.make(numbers, { reverse });
        face.pushAll(added, [newcomer]);
        for (const collection of [pushed, added, face.make([...numbers, newcomer], { reverse })]) {
          expect([collection.has(newcomer), ...collection.drain()]).toEqual([true, ...sorted]);
        }
      }
    },
  );
});
