import { expected } from './arguments.js';
import { describe } from './describe.js';
import type { Comparable } from './types.js';

/** A key as it is cached: checked, and with its dates and arrays copied out of the user's reach. */
export type FrozenKey = number | bigint | string | Comparable | FrozenKey[];

const MAX_DEPTH = 32;

/** Freezes `key`, or refuses it in the name of `item`. */
export function freeze(key: unknown, item: unknown, depth = 0): FrozenKey {
  if (typeof key === 'string') return key;
  if (typeof key === 'boolean') return +key;
  let value = key;
  if (Array.isArray(key)) {
    if (depth === MAX_DEPTH) throw expected('a key at most 32 arrays deep', key, 'Flatten it.');
    const tuple: unknown[] = [...(key as unknown[])];
    for (let i = 0; i < tuple.length; i++) tuple[i] = freeze(tuple[i], item, depth + 1);
    return tuple as FrozenKey[];
  }
  if (typeof key === 'object' && key !== null) {
    if (typeof (key as Partial<Comparable>).compareTo === 'function') return key as Comparable;
    if (typeof key.valueOf === 'function') value = key.valueOf();
  }
  if (typeof value === 'bigint' || (typeof value === 'number' && value === value)) return value;

  const owner = Object.is(key, item) ? '' : `, ${depth ? 'in ' : ''}the key of ${describe(item)}`;
  throw new TypeError(
    `Cannot order by ${describe(key)}${owner}. ` +
      'Give a key that is a number, string, Date or an array of them, or pass { compare }.',
  );
}

/** Compares two keys of one kind. */
export function compareKeys(a: FrozenKey, b: FrozenKey): number {
  // Each `<` on strings walks them, while `===` can stop at their lengths.
  if (typeof a === 'string') return a < (b as string) ? -1 : +(a !== b);
  if (typeof a !== 'object') return a < (b as number) ? -1 : +(a > (b as number));
  if (!Array.isArray(a)) return checkVerdict(a.compareTo(b as never));

  const other = b as FrozenKey[];
  for (let i = 0; i < a.length && i < other.length; i++) {
    const verdict = compareKeys(a[i] as FrozenKey, other[i] as FrozenKey);
    if (verdict !== 0) return verdict;
  }
  return a.length - other.length;
}

/** Passes on what a user's comparator returned, with `NaN` as a tie. */
export function checkVerdict(verdict: unknown): number {
  if (typeof verdict === 'number') return verdict === verdict ? verdict : 0;
  throw expected('a comparison to return a number', verdict, 'Write one like (a, b) => a - b.');
}
