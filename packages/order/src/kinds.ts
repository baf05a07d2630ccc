import { expected } from './arguments.js';
import { describe } from './describe.js';
import type { FrozenKey } from './keys.js';

/** The kind of the keys seen so far, position by position for tuples; `undefined` before any. */
export type Kinds = 'numeric' | 'string' | 'comparable' | readonly Kinds[] | undefined;

/** Gives the kinds that cover `key` too, or refuses it. It never alters `kinds`. */
export function widen(kinds: Kinds, key: FrozenKey): Kinds {
  if (typeof key === 'number' && kinds === 'numeric') return kinds;
  const wider = fit(kinds, key);
  if (wider !== undefined) return wider;
  throw expected(`a key of kind ${describe(kinds)}`, key, 'Convert every key to one kind.');
}

function fit(kinds: Kinds, key: FrozenKey): Kinds {
  if (!Array.isArray(key)) {
    const kind =
      typeof key === 'string' ? 'string' : typeof key === 'object' ? 'comparable' : 'numeric';
    return kinds === undefined || kinds === kind ? kind : undefined;
  }
  if (typeof kinds === 'string') return undefined;

  let tuple = kinds ?? [];
  for (let i = 0; i < key.length; i++) {
    const kind = fit(tuple[i], key[i] as FrozenKey);
    if (kind === undefined) return undefined;
    if (kind !== tuple[i]) {
      const wider = [...tuple];
      wider[i] = kind;
      tuple = wider;
    }
  }
  return tuple;
}
