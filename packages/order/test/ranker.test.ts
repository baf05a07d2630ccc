// A rank that says too little changes no result, only the speed, so these look inside.
import { descending } from 'heapwise';
import { freeze, isExact, Ordering, Ranker, rankOf } from '../src/index.js';

/** For each key and the next, whether their ranks put them in order (-1), tie (0) or misorder (1). */
function verdicts(keys, sign = 1) {
  const ranker = new Ranker();
  const frozen = keys.map((key) => freeze(key, key));
  // The first pass finds the prefix.
  for (const key of frozen) ranker.measure(key, sign);
  const ranks = frozen.map(
    (key) => (ranker.measure(key, sign), [ranker.primary, ranker.secondary]),
  );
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
  ['bigints that a double tells apart', [2n ** 60n + 1n, 2n ** 61n + 1n]],
  ['infinities, and tuples that start with them', [[0, 0], [0, Infinity], Infinity]],
])('tells %s apart by their ranks alone, either way round', (_, keys) => {
  expect([verdicts(keys), verdicts(keys, -1)]).toEqual(
    [-1, 1].map((v) => keys.slice(1).map(() => v)),
  );
});

test('keeps a prefix of at most 64 units, which only a string that lacks it shortens', () => {
  const ranker = new Ranker();
  const prefixAfter = (key) => (ranker.measure(key, 1), ranker.prefix.length);
  const keys = [100, 90, 64, 63, 63, 70, 5].map((length) => `${'a'.repeat(length)}b`);
  expect(keys.map(prefixAfter)).toEqual([64, 64, 64, 63, 63, 63, 5]);
  expect([5, [5, 'b'], freeze(descending('ab'), 0)].map(prefixAfter)).toEqual([5, 5, 1]);
});

test('gives a number its own rank, and every key under a comparator the same', () => {
  const plain = new Ordering({ reverse: true });
  const compared = new Ordering({ compare: (a, b) => a - b });
  expect([rankOf(5, plain), rankOf(5, compared), rankOf('a', compared)]).toEqual([-5, 0, 0]);
  expect([isExact(5, plain), isExact('5', plain), isExact(5, compared)]).toEqual([
    true,
    false,
    false,
  ]);
  expect([descending(5), plain.stable]).toEqual([-5, false]);
});
