// Each shape makes a key from a whole number, and unequal keys from unequal numbers. A key that
// `isOdd` has another form of the same kind, so that a collection must widen to take it.

const text = (n) => (n * 7919).toString(36);
const url = (n, isOdd) => `${isOdd ? 'http' : 'https://пример.example/articles'}/${text(n)}`;
const boxed = (n, { tick }) => ({ n, compareTo: (other) => (tick(), n - other.n) });

export const shapes = [
  { name: 'numbers', key: (n) => n / 4 - 3 },
  { name: 'numbers and infinities', key: (n) => [Infinity, -Infinity, -0][n] ?? n },
  { name: 'dates', key: (n) => new Date(n) },
  { name: 'numbers, then dates', key: (n, isOdd) => (isOdd ? new Date(n) : n) },
  { name: 'numbers and booleans', key: (n, isOdd) => (n < 2 ? n === 1 : isOdd ? BigInt(n) : n) },
  { name: 'bigints', key: (n) => 2n ** 64n + BigInt(n) },
  { name: 'numbers, then bigints', key: (n, isOdd) => (isOdd ? 2n ** 60n + BigInt(n) : n) },
  { name: 'strings', key: text },
  { name: 'strings with a shared prefix', key: url },
  { name: 'pairs', key: (n) => [n % 3, n] },
  { name: 'pairs, then others', key: (n, isOdd) => (isOdd ? [n % 3, n, 1] : [n % 3, n]) },
  { name: 'pairs, then bigints', key: (n, isOdd) => [n % 3, isOdd ? 2n ** 60n + BigInt(n) : n] },
  { name: 'triples', key: (n) => [n % 2, n % 3, n] },
  { name: 'dates and booleans in tuples', key: (n) => [n % 2 > 0, new Date(n % 5), 0, -n] },
  { name: 'tuples of any length', key: (n) => (n === 0 ? [] : [...String(n)].map(Number)) },
  { name: 'a number and a string', key: (n, isOdd) => [n % 3, url(n, isOdd)] },
  { name: 'a string and a number', key: (n, isOdd) => [url(n % 3, isOdd), n] },
  { name: 'numbers, then a string', key: (n, isOdd) => (isOdd ? [n % 3, n, 'x'] : [n % 3, n]) },
  { name: 'nested tuples', key: (n) => [[n % 2, text(n % 3)], [n]] },
  { name: 'comparables', key: (n, _, run) => boxed(n, run) },
  { name: 'a number and a comparable', key: (n, _, run) => [n % 3, boxed(n, run)] },
  { name: 'a comparator', key: (n) => ({ n }), compare: (a, b) => a.n - b.n },
  { name: 'a comparator of numbers', key: (n) => n, compare: (a, b) => b - a },
  ...[
    { name: 'a bigint comparator', key: BigInt, compare: (a, b) => a - b },
    { name: 'strings and infinities', key: (n) => [Infinity, -Infinity][n] ?? text(n) },
    { name: 'pairs and infinities', key: (n) => [Infinity, [1, -Infinity]][n] ?? [n % 3, n] },
    { name: 'descending strings', key: (n, isOdd, { descending }) => descending(url(n, isOdd)) },
    { name: 'descending dates', key: (n, _, { descending }) => [n % 3, descending(new Date(n))] },
    { name: 'descending fields', key: (n, _, { descending }) => [descending(text(n % 3)), n] },
  ].map((shape) => ({ ...shape, since: 1 })),
];

/** Of no kind, or of another kind than most shapes. None is equal to a key of any shape. */
export const strays = [NaN, null, {}, new Date(NaN), [1, NaN], [[undefined]], '?', 0.1, ['?', '?']];
