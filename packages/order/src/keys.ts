import { expected } from './arguments.js';
import { Descending, isDescending } from './descending.js';
import { describeKey } from './describe.js';
import type { Comparable } from './types.js';

/**
 * A key as it is cached: checked, and with its dates and arrays copied out of the user's reach.
 * It is a bigint only if no number equals it, and `Descending` only if it cannot be negated.
 */
export type FrozenKey = number | bigint | string | Comparable | FrozenKey[] | Descending<FrozenKey>;

/** How many arrays deep a key may be. */
export const MAX_DEPTH = 32;

/** Whether a key is a number that can be ordered, as most are. */
export function isNumber(key: unknown): key is number {
  return typeof key === 'number' && key === key;
}

/** Freezes `key`, or refuses it in the name of `item`. A frozen key freezes to its equal. */
export function freeze(key: unknown, item: unknown, depth = 0): FrozenKey {
  if (typeof key === 'string' || isNumber(key)) return key;
  if (Array.isArray(key)) return freezeTuple(key, item, depth);
  if (isDescending(key)) return turnRound(freeze(key.key, item, depth));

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

function freezeTuple(tuple: unknown[], item: unknown, depth: number): FrozenKey[] {
  if (depth === MAX_DEPTH) {
    throw expected(`a key at most ${MAX_DEPTH} arrays deep`, tuple, 'Flatten it.');
  }
  const frozen = new Array<FrozenKey>(tuple.length);
  for (let i = 0; i < frozen.length; i++) frozen[i] = freeze(tuple[i], item, depth + 1);
  return frozen;
}

function turnRound(key: FrozenKey): FrozenKey {
  if (typeof key === 'number' || typeof key === 'bigint') return -key;
  return key instanceof Descending ? key.key : new Descending(key);
}

/**
 * Compares two keys of one kind. An infinity is of every kind. It gives `NaN` if a `compareTo` did,
 * and no other part of the keys decides.
 */
export function compareKeys(a: FrozenKey, b: FrozenKey): number {
  if (typeof a === 'number' && typeof b === 'number') return +(a > b) - +(a < b);
  // Each `<` on strings walks them, while `===` can stop at their lengths.
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (Array.isArray(a) && Array.isArray(b)) return compareTuples(a, b);
  if (typeof a === 'number' && !Number.isFinite(a)) return Math.sign(a);
  if (typeof b === 'number' && !Number.isFinite(b)) return -Math.sign(b);
  if (typeof a !== 'object') return a < b ? -1 : +(a > b);
  if (a instanceof Descending) return compareKeys((b as typeof a).key, a.key);
  return toVerdict((a as Comparable).compareTo(b as never));
}

function compareTuples(a: FrozenKey[], b: FrozenKey[]): number {
  let tie = 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const verdict = compareKeys(a[i] as FrozenKey, b[i] as FrozenKey);
    if (verdict) return verdict;
    if (verdict !== 0) tie = NaN;
  }
  return a.length - b.length || tie;
}

/** Passes on what a user's comparator returned, as a number that may be `NaN`. */
export function toVerdict(answer: unknown): number {
  if (typeof answer === 'number') return answer;
  if (typeof answer === 'bigint') return Number(answer);
  throw expected('a comparison to return a number', answer, 'Use one like (a, b) => a - b.');
}

/** The same as `toVerdict`, with `NaN` as a tie. */
export function checkVerdict(answer: unknown): number {
  return toVerdict(answer) || 0;
}
