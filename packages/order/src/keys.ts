import { expected } from './arguments.js';
import { describeKey } from './describe.js';
import type { Kinds } from './kinds.js';
import type { Comparable } from './types.js';

/**
 * A key as it is cached: checked, and with its dates and arrays copied out of the user's reach.
 * It is a bigint only if no number equals it, and `Turned` only if it cannot be negated.
 */
export type FrozenKey = number | bigint | string | Comparable | FrozenKey[] | Turned<FrozenKey>;

/** What `descending` gives. Its methods are in that file, so only bundles that use it carry them. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- a key, or its kind
export abstract class Turned<K = unknown> {
  abstract readonly key: K;
  abstract freeze(item: unknown, depth: number): FrozenKey;
  abstract fit(kinds: Kinds): Kinds | false;
  /** Throws, because it was about to reach a user's comparator. */
  abstract refuse(): never;
}

/** Whether a key is a number that can be ordered, as most are. */
export function isNumber(key: unknown): key is number {
  return typeof key === 'number' && key === key;
}

/** Freezes `key`, or refuses it in the name of `item`. A frozen key freezes to its equal. */
export function freeze(key: unknown, item: unknown, depth = 0): FrozenKey {
  if (typeof key === 'string' || isNumber(key)) return key;
  if (key instanceof Turned) return key.freeze(item, depth);
  if (Array.isArray(key)) {
    if (depth === 32) throw expected('a key at most 32 arrays deep', key, 'Flatten it.');
    return [...(key as unknown[])].map((part) => freeze(part, item, depth + 1));
  }

  let value = typeof key === 'boolean' ? +key : key;
  if (typeof key === 'object' && key) {
    if (typeof (key as Partial<Comparable>).compareTo === 'function') return key as Comparable;
    if (typeof key.valueOf === 'function') value = key.valueOf();
  }
  if (isNumber(value)) return value;
  if (typeof value === 'bigint') return compareKeys(value, Number(value)) ? value : Number(value);
  throw new TypeError(
    `Cannot order by ${describeKey(key, item, depth > 0)}. ` +
      'Give a number, string, Date or an array of them, or pass { compare }.',
  );
}

/** Compares two keys of one kind. An infinity is of every kind. */
export function compareKeys(a: FrozenKey, b: FrozenKey): number {
  // Each `<` on strings walks them, while `===` can stop at their lengths.
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : +(a !== b);
  if (a === Infinity || b === -Infinity) return +(a !== b);
  if (a === -Infinity || b === Infinity) return -1;
  if (typeof a !== 'object') return a < b ? -1 : +(a > b);
  if (!Array.isArray(a)) return checkVerdict((a as Comparable).compareTo(b as never));

  for (let i = 0; i < a.length && i < (b as FrozenKey[]).length; i++) {
    const verdict = compareKeys(a[i] as FrozenKey, (b as FrozenKey[])[i] as FrozenKey);
    if (verdict) return verdict;
  }
  return a.length - (b as FrozenKey[]).length;
}

/** Passes on what a user's comparator returned, as a number, with `NaN` as a tie. */
export function checkVerdict(verdict: unknown): number {
  if (typeof verdict === 'number' || typeof verdict === 'bigint') return Number(verdict) || 0;
  throw expected('a comparison to return a number', verdict, 'Use one like (a, b) => a - b.');
}
