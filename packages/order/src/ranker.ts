import { Descending } from './descending.js';
import type { FrozenKey } from './keys.js';
import type { Ordering } from './ordering.js';

/** The longest prefix that is skipped, and so the most times that keys are ranked again. */
const MAX_PREFIX = 64;

/**
 * Boils a key down to two doubles, which decide most comparisons with no look at the key. The lower
 * `rank` comes first and, if those are equal, the lower `minor`. If both are, ask the keys.
 *
 * | key | rank | minor |
 * | --- | --- | --- |
 * | numeric | the nearest double | which side of that it lies |
 * | string | the code units after the shared prefix, packed | the next ones |
 * | tuple | its first element's | its second's rank if the first is a number, or the first's minor |
 * | comparable | 0 | 0 |
 */
export class Ranker {
  /** What the latest `measure` found. They are fields so that V8 need not box them. */
  rank = 0.5;
  minor = 0.5;
  /** What all the admitted strings start with, as timestamps and URLs do. */
  #prefix: string | undefined;
  /** The first code unit that `#pack` has not packed in full. */
  #position = 0;

  /**
   * Takes note of a key before it is measured. Returns true if that has shortened the prefix, in
   * which case every earlier key must be measured again. Admit all keys, or none.
   */
  admit(key: FrozenKey | undefined): boolean {
    if (typeof key !== 'string') {
      return Array.isArray(key)
        ? this.admit(key[0])
        : key instanceof Descending && this.admit(key.key);
    }
    // A slice would keep the whole key alive. Joining it to something makes V8 copy it.
    const prefix = (this.#prefix ??= ` ${key.slice(0, MAX_PREFIX)}`.slice(1));
    // `startsWith` goes unit by unit in V8, and takes longer on a URL than this call does.
    if (prefix === '' || key.lastIndexOf(prefix, 0) === 0) return false;
    let length = 0;
    while (key[length] === prefix[length]) length++;
    this.#prefix = prefix.slice(0, length);
    return true;
  }

  /** Sets `rank` and `minor`. A `sign` of -1 puts the largest first. */
  measure(key: FrozenKey, sign: number, skip = this.#prefix?.length ?? 0): void {
    if (typeof key === 'string') {
      this.#position = skip;
      this.rank = sign * this.#pack(key);
      this.minor = sign * this.#pack(key);
    } else if (typeof key !== 'object') {
      const rank = Number(key);
      this.rank = sign * rank;
      // An infinity lies beyond the tuples that start with it, which have the same rank.
      const side = key < rank ? -Infinity : key > rank ? Infinity : isFinite(rank) ? 0 : rank;
      this.minor = sign * side;
    } else if (Array.isArray(key)) {
      const first = key[0] ?? -Infinity;
      if (Number.isFinite(first)) {
        this.measure(key[1] ?? -Infinity, sign, 0);
        this.minor = this.rank;
        this.rank = sign * (first as number);
      } else {
        this.measure(first, sign, skip);
      }
    } else if (key instanceof Descending) {
      this.measure(key.key, -sign, skip);
    } else {
      this.rank = this.minor = 0;
    }
  }

  /**
   * Packs code units into a double's 53 bits, and drops what does not fit. Text stays within one
   * script for long stretches, so a unit near the one before it takes 7 bits. Any other takes 0 or
   * 127, for below or above, and then its own 16.
   */
  #pack(text: string): number {
    let packed = 0;
    let weight = 2 ** 53;
    let script = 0;
    for (let i = this.#position; weight > 1; i++) {
      this.#position = i;
      if (i >= text.length) break;
      const unit = text.charCodeAt(i);
      let code = unit - script + 1;
      weight *= 2 ** -7;
      if (code < 1 || code > 126) {
        if (code > 1) packed += Math.floor(127 * weight);
        weight *= 2 ** -16;
        code = unit;
        script = unit & -128;
      }
      packed += Math.floor(code * weight);
    }
    return packed;
  }
}

/** It admits no key, and so skips no prefix. */
const plain = /* @__PURE__ */ new Ranker();

/** One rank for a key that `keyOf` gave, which holds whatever keys come later. */
export function rankOf<T>(key: unknown, { comparator, sign }: Ordering<T>): number {
  if (comparator !== undefined) return 0;
  if (typeof key === 'number') return key * sign;
  plain.measure(key as FrozenKey, sign);
  return plain.rank;
}
