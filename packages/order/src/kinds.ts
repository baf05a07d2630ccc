import { describe, describeKey } from './describe.js';
import { Turned, type FrozenKey } from './keys.js';

/** The kind of the keys seen so far, position by position for tuples; `undefined` before any. */
export type Kinds = 'numeric' | 'string' | 'comparable' | Kinds[] | Turned<Kinds> | undefined;

/** Gives the kinds that cover `key` too, or refuses it in the name of `item`. */
export function widen(kinds: Kinds, key: FrozenKey, item: unknown): Kinds {
  const wider = fit(kinds, key);
  if (wider !== false) return wider;
  throw new TypeError(
    `Expected a key of kind ${describe(kinds)}, but got ${describeKey(key, item)}. ` +
      'Convert every key to one kind: an earlier key set it.',
  );
}

/** Refuses `key`, in the name of `item`, if it differs in kind from an earlier key. */
export function checkKind(earlier: FrozenKey, key: FrozenKey, item: unknown): void {
  widen(widen(undefined, earlier, item), key, item);
}

/** The same as `widen`, but gives `false` for a key that does not fit. It never alters `kinds`. */
export function fit(kinds: Kinds, key: FrozenKey): Kinds | false {
  if (key === Infinity || key === -Infinity) return kinds;
  if (key instanceof Turned) return key.fit(kinds);
  if (Array.isArray(key)) {
    let tuple = kinds ?? [];
    if (!Array.isArray(tuple)) return false;
    for (let i = 0; i < key.length; i++) {
      const part = fit(tuple[i], key[i] as FrozenKey);
      if (part === false) return false;
      if (part !== tuple[i]) (tuple = [...tuple] as Kinds[])[i] = part;
    }
    return tuple;
  }
  const kind =
    typeof key === 'string' ? 'string' : typeof key === 'object' ? 'comparable' : 'numeric';
  return (kinds ?? kind) === kind && kind;
}
