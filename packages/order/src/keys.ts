import { expected } from './arguments.js';
import { Descending } from './descending.js';
import { describeKey } from './describe.js';
import type { Comparable } from './types.js';

/**
 * A key as it is cached: checked, and with its dates and arrays copied out of the user's reach.
 * It is a bigint only if no number equals it, and `Descending` only if it cannot be negated.
 */
export type FrozenKey = number | bigint | string | Comparable | FrozenKey[] | Descending<FrozenKey>;

const MAX_DEPTH = 32;

/** Whether a key is a number that can be ordered, as most are. */
export function isNumber(key: unknown): key is number {
  return typeof key === 'number' && key === key;
}

/** Freezes `key`, or refuses it in the name of `item`. A frozen key freezes to its equal. */
export function freeze(key: unknown, item: unknown, depth = 0): FrozenKey {
  if (typeof key === 'string' || isNumber(key)) return key;
  if (Array.isArray(key)) {
    if (depth === MAX_DEPTH) throw expected('a key at most 32 arrays deep', key, 'Flatten it.');
    const tuple: unknown[] = [...(key as unknown[])];
    for (let i = 0; i < tuple.length; i++) tuple[i] = freeze(tuple[i], item, depth + 1);
    return tuple as FrozenKey[];
  }
  if (key instanceof Descending) {
    const inner = freeze(key.key, item, depth);
    if (typeof inner === 'number' || typeof inner === 'bigint') return -inner;
    return inner instanceof Descending ? inner.key : new Descending(inner);
  }

  let value = typeof key === 'boolean' ? +key : key;
  if (typeof key === 'object' && key !== null) {
    if (typeof (key as Partial<Comparable>).compareTo === 'function') return key as Comparable;
    if (typeof key.valueOf === 'function') value = key.valueOf();
  }
  if (isNumber(value)) return value;
  if (typeof value === 'bigint') return compareKeys(value, Number(value)) ? value : Number(value);
  throw new TypeError(
    `Cannot order by ${describeKey(key, item, depth > 0)}. ` +
      'Give a key that is a number, string, Date or an array of them, or pass { compare }.',
  );
}

/** Compares two keys of one kind. An infinity is of every kind. */
export function compareKeys(a: FrozenKey, b: FrozenKey): number {
  // Each `<` on strings walks them, while `===` can stop at their lengths.
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : +(a !== b);
  if (a === Infinity || b === -Infinity) return +(a !== b);
  if (a === -Infinity || b === Infinity) return -1;
  if (typeof a !== 'object') return a < b ? -1 : +(a > b);
  if (a instanceof Descending) return compareKeys((b as typeof a).key, a.key);
  if (!Array.isArray(a)) return checkVerdict(a.compareTo(b as never));

  const other = b as FrozenKey[];
  for (let i = 0; i < a.length && i < other.length; i++) {
    const verdict = compareKeys(a[i] as FrozenKey, other[i] as FrozenKey);
    if (verdict !== 0) return verdict;
  }
  return a.length - other.length;
}

/** Passes on what a user's comparator returned, as a number, with `NaN` as a tie. */
export function checkVerdict(verdict: unknown): number {
  if (typeof verdict === 'number') return verdict === verdict ? verdict : 0;
  if (typeof verdict === 'bigint') return Number(verdict);
  throw expected('a comparison to return a number', verdict, 'Write one like (a, b) => a - b.');
}
