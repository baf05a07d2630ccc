import { Descending } from './descending.js';
import { describe, describeKey } from './describe.js';
import type { FrozenKey } from './keys.js';

/** The kind of the keys seen so far, position by position for tuples; `undefined` before any. */
export type Kinds = 'numeric' | 'string' | 'comparable' | Kinds[] | Descending<Kinds> | undefined;

/** Gives the kinds that cover `key` too, or refuses it in the name of `item`. */
export function widen(kinds: Kinds, key: FrozenKey, item: unknown): Kinds {
  const wider = fit(kinds, key);
  if (wider !== false) return wider;
  throw new TypeError(
    `Expected a key of kind ${describe(kinds)}, but got ${describeKey(key, item)}. ` +
      'Convert every key to one kind: an earlier key set it.',
  );
}

/** The same, but gives `false` for a key that does not fit. It never alters `kinds`. */
export function fit(kinds: Kinds, key: FrozenKey): Kinds | false {
  let kind: Kinds = 'comparable';
  if (typeof key === 'string') {
    kind = 'string';
  } else if (typeof key !== 'object') {
    kind = key === Infinity || key === -Infinity ? kinds : 'numeric';
  } else if (Array.isArray(key)) {
    let tuple = kinds ?? [];
    if (!Array.isArray(tuple)) return false;
    for (let i = 0; i < key.length; i++) {
      const part = fit(tuple[i], key[i] as FrozenKey);
      if (part === false) return false;
      if (part !== tuple[i]) (tuple = [...tuple] as Kinds[])[i] = part;
    }
    return tuple;
  } else if (key instanceof Descending) {
    const before = kinds ?? new Descending(undefined);
    if (!(before instanceof Descending)) return false;
    const inner = fit(before.key, key.key);
    return inner === before.key ? before : inner && new Descending(inner);
  }
  return (kinds === undefined || kinds === kind) && kind;
}
