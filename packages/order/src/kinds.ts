import { Descending } from './descending.js';
import { describe, describeKey } from './describe.js';
import type { FrozenKey } from './keys.js';

/** The kind of the keys seen so far, position by position for tuples; `undefined` before any. */
export type Kinds =
  'numeric' | 'string' | 'comparable' | Kinds[] | { descending: Kinds } | undefined;

/** Gives the kinds that cover `key` too, or refuses it in the name of `item`. */
export function widen(kinds: Kinds, key: FrozenKey, item: unknown): Kinds {
  const wider = fit(kinds, key);
  if (wider !== false) return wider;
  throw new TypeError(
    `Expected a key of kind ${describeKinds(kinds)}, but got ${describeKey(key, item)}. ` +
      'Convert every key to one kind: an earlier key set it.',
  );
}

/** Refuses `key`, in the name of `item`, if it differs in kind from an earlier key. */
export function checkKind(earlier: FrozenKey, key: FrozenKey, item: unknown): void {
  widen(widen(undefined, earlier, item), key, item);
}

/** The same as `widen`, but gives `false` for a key that does not fit. It never alters `kinds`. */
export function fit(kinds: Kinds, key: FrozenKey): Kinds | false {
  if (typeof key === 'string') return fitPlain(kinds, 'string');
  if (typeof key === 'number' && !Number.isFinite(key)) return kinds;
  if (typeof key !== 'object') return fitPlain(kinds, 'numeric');
  if (Array.isArray(key)) return fitTuple(kinds ?? [], key);
  if (key instanceof Descending) return fitDescending(kinds ?? { descending: undefined }, key);
  return fitPlain(kinds, 'comparable');
}

/** Shows kinds in the shape of the keys that have them. */
function describeKinds(kinds: Kinds): string {
  if (typeof kinds !== 'object') return describe(kinds);
  if (Array.isArray(kinds)) return `[${Array.from(kinds, describeKinds).join(', ')}]`;
  return `Descending { key: ${describeKinds(kinds.descending)} }`;
}

function fitPlain(kinds: Kinds, kind: Kinds): Kinds | false {
  return kinds === undefined || kinds === kind ? kind : false;
}

function fitTuple(kinds: Kinds, key: FrozenKey[]): Kinds | false {
  if (!Array.isArray(kinds)) return false;
  let parts = kinds;
  for (let i = 0; i < key.length; i++) {
    const part = fit(parts[i], key[i] as FrozenKey);
    if (part === false) return false;
    if (part === parts[i]) continue;
    if (parts === kinds) parts = [...kinds];
    parts[i] = part;
  }
  return parts;
}

function fitDescending(kinds: Kinds, { key }: Descending<FrozenKey>): Kinds | false {
  if (typeof kinds !== 'object' || Array.isArray(kinds)) return false;
  const descending = fit(kinds.descending, key);
  if (descending === false) return false;
  return descending === kinds.descending ? kinds : { descending };
}
