// A rank that says too little changes no result, only the speed, so these look inside.
import { descending } from 'heapwise';
import { freeze, Ordering, Ranker, rankOf } from '../src/index.js';

/** For each key and the next, whether their ranks put them in order (-1), tie (0) or misorder (1). */
function verdicts(keys, sign = 1) {
  const ranker = new Ranker();
  const frozen = keys.map((key) => freeze(key, key));
  frozen.forEach((key) => ranker.admit(key));
  const ranks = frozen.map((key) => (ranker.measure(key, sign), [ranker.rank, ranker.minor]));
  const compare = (a, b) => +(a > b) - +(a < b);
  return ranks
    .slice(1)
    .map(([rank, minor], i) => compare(ranks[i][0], rank) || compare(ranks[i][1], minor));
}

const site = 'https://www.example.com/articles/';
const urls = [`${site}a`, `${site}aaaaaaaaaaaaa1`, `${site}aaaaaaaaaaaaa2`, `${site}b`];

test.each([
  ['ISO times', ['2025-03-14T09:26:53.120Z', '2025-03-14T09:26:53.121Z']],
  ['URLs of one site', urls],
  ['URLs that lead a tuple', urls.map((url) => [url, 0])],
  ['descending URLs', urls.map(descending).reverse()],
  ['Cyrillic', ['а', 'документ1', 'документа', 'документы', 'я']],
  ['the ends of a script', ['\0', '\0\0', '\x01', '}', '~', '\x7f', '\x80']],
  [
    'text after a number',
    [
      [1, 'a'],
      [1, 'b'],
      [2, 'a'],
    ],
  ],
  ['integers that no double holds', [2n ** 60n - 1n, 2n ** 60n, 2n ** 60n + 1n]],
  ['infinities, and tuples that start with them', [[0, 0], [0, Infinity], Infinity]],
])('tells %s apart by their ranks alone, either way round', (_, keys) => {
  expect([verdicts(keys), verdicts(keys, -1)]).toEqual(
    [-1, 1].map((v) => keys.slice(1).map(() => v)),
  );
});

test('asks for a new ranking only when the prefix gets shorter, and so at most 64 times', () => {
  const ranker = new Ranker();
  const keys = [100, 90, 64, 63, 63, 0, 0, 5].map((length) => `${'a'.repeat(length)}b`);
  expect(keys.map((key) => ranker.admit(key))).toEqual([
    false,
    false,
    false,
    true,
    false,
    true,
    false,
    false,
  ]);
  expect([5, [5], freeze(descending('b'), 0)].map((key) => ranker.admit(key))).toEqual([
    false,
    false,
    false,
  ]);
});

test('gives a number its own rank, and every key under a comparator the same', () => {
  const plain = new Ordering({ reverse: true });
  const compared = new Ordering({ compare: (a, b) => a - b });
  expect([rankOf(5, plain), rankOf(5, compared), rankOf('a', compared)]).toEqual([-5, 0, 0]);
  expect([plain.isExact(5), plain.isExact('5'), compared.isExact(5)]).toEqual([true, false, false]);
  expect([descending(5), plain.stable]).toEqual([-5, false]);
});
