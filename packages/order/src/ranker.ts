import { Turned, type FrozenKey } from './keys.js';

/**
 * Boils a key down to two doubles, which decide most comparisons with no look at the key. The lower
 * `rank` comes first and, if those are equal, the lower `minor`. If both are, ask the keys.
 *
 * | key | rank | minor |
 * | --- | --- | --- |
 * | numeric | the nearest double | 0 |
 * | string | the code units after the shared prefix, packed | the next ones |
 * | tuple | its first element's | its second's rank if the first is a number, or the first's minor |
 * | comparable | 0 | 0 |
 */
export class Ranker {
  /** What the latest `measure` found. They are fields so that V8 need not box them. */
  rank = 0.5;
  minor = 0.5;
  /**
   * What all the strings so far start with, as timestamps and URLs do. When a key shortens it,
   * every earlier key must be measured again. It starts at 64 units or fewer, so that this is rare.
   */
  prefix: string | undefined;
  /** The first code unit that `#pack` has not packed in full. */
  #position = 0;

  /**
   * Sets `rank` and `minor`. A `sign` of -1 puts the largest first.
   *
   * @param key - `undefined`, past the end of a tuple, comes before all.
   * @param skips - Whether a string is ranked from the end of the prefix, or from its start.
   */
  measure(key: FrozenKey = -Infinity, sign: number, skips = true): void {
    if (typeof key === 'string') {
      this.#position = skips ? this.#share(key) : 0;
      this.rank = sign * this.#pack(key);
      this.minor = sign * this.#pack(key);
    } else if (key instanceof Turned) {
      this.measure(key.key, -sign, skips);
    } else if (!Array.isArray(key)) {
      this.rank = typeof key === 'object' ? 0 : sign * Number(key);
      this.minor = 0;
    } else if (typeof key[0] === 'number' && Math.abs(key[0]) < 2 ** 53) {
      // Past that size a number may share its rank with a bigint or an infinity.
      this.measure(key[1], sign, false);
      this.minor = this.rank;
      this.rank = sign * key[0];
    } else {
      this.measure(key[0], sign, skips);
    }
  }

  /** Cuts the prefix back to what `text` starts with too, and gives its length. */
  #share(text: string): number {
    // A slice would keep the whole key alive. Joining it to something makes V8 copy it.
    this.prefix ??= ` ${text.slice(0, 64)}`.slice(1);
    // `startsWith` goes unit by unit in V8, and would add a third to a push and pop of a URL.
    while (this.prefix && text.lastIndexOf(this.prefix, 0) < 0)
      this.prefix = this.prefix.slice(0, -1);
    return this.prefix.length;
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
    for (; this.#position < text.length; this.#position++) {
      const unit = text.charCodeAt(this.#position);
      let code = unit - script + 1;
      weight *= 2 ** -7;
      if (code < 1 || code > 126) {
        if (code > 1) packed += Math.floor(127 * weight);
        weight *= 2 ** -16;
        code = unit;
        script = unit & -128;
      }
      packed += Math.floor(code * weight);
      if (weight <= 1) break;
    }
    return packed;
  }
}
