import { keyOf, widen, type FrozenKey, type Kinds, type Ordering } from '../../order/src/index.js';
import { CopyCheck, copyError } from './copy-check.js';
import { isSpelledInFull, keyText } from './key-text.js';
import { copyPlainData, isPlainValue, parsePlainData, stringifyPlainData } from './plain-data.js';
import type { Row } from './row.js';

/** Knows which keys a row can hold, and in what form. */
export interface KeyFormat<T> {
  /** Computes an item's key, and throws if it cannot be ordered among the others. */
  compute(item: T): unknown;
  /** Gives what a row holds for the key of `item`, or `undefined` if nothing can stand for it. */
  store(key: unknown, item: T): number | string | undefined;
  /** Gives a row's stored key, ready to be compared. */
  load(row: Row): unknown;
  /** Gives a key that could not be stored, ready to be compared with those that were. */
  prepare(key: unknown): unknown;
}

/**
 * Keys with no comparator. A number or a string is stored as it is, and any other as text that keeps
 * its order. A key with a comparable in it is not stored: its text decides first, and then the key.
 */
export class NaturalKeys<T> implements KeyFormat<T> {
  readonly #ordering: Ordering<T>;
  #kinds: Kinds;

  constructor(ordering: Ordering<T>) {
    this.#ordering = ordering;
  }

  compute(item: T): FrozenKey {
    const key = keyOf(item, this.#ordering) as FrozenKey;
    this.#kinds = widen(this.#kinds, key, item);
    return key;
  }

  store(key: FrozenKey): number | string | undefined {
    if (typeof key === 'number' || typeof key === 'string') return key;
    return isSpelledInFull(key) ? keyText(key) : undefined;
  }

  load(row: Row): FrozenKey {
    if (row.keyType === 'text') return [row.text];
    // A finite number may meet a bigint, which is stored as text.
    return Number.isFinite(row.number) ? [keyText(row.number)] : row.number;
  }

  prepare(key: FrozenKey): FrozenKey {
    return [keyText(key), key];
  }
}

/** Starts a stored string. No plain data starts so. */
const STRING = '$';

/** Keys for a user's comparator. Primitives, dates and arrays of those are stored. */
export class ComparedKeys<T> implements KeyFormat<T> {
  readonly #ordering: Ordering<T>;
  readonly #check: CopyCheck;

  constructor(ordering: Ordering<T>) {
    this.#ordering = ordering;
    this.#check = new CopyCheck(ordering);
  }

  compute(item: T): unknown {
    return keyOf(item, this.#ordering);
  }

  store(key: unknown, item: T): number | string | undefined {
    if (typeof key === 'number') return key;
    if (typeof key === 'string') return STRING + key;
    if (key === item || !isPlainValue(key)) return undefined;
    const original = { item: key, key, text: stringifyPlainData(key) };
    const copyAgain = (): unknown => copyPlainData(key, original.text);
    const copy = copyAgain();
    if (!this.#check.tiesWithCopy(key, copy, copyAgain)) return undefined;
    if (this.#check.agreesWithEarlier(original, copy)) return original.text;
    throw copyError(original, 'only copies are left of the keys before it');
  }

  load(row: Row): unknown {
    if (row.keyType === 'number') return row.number;
    const { text } = row;
    if (!row.hasKey) return text;
    return text[0] === STRING ? text.slice(1) : parsePlainData(text);
  }

  prepare(key: unknown): unknown {
    return key;
  }
}
