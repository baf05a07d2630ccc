import { Descending } from './descending.js';
import type { FrozenKey } from './keys.js';
import { ascendingRank } from './rank-of.js';
import { TextPacker } from './text-packer.js';

/**
 * Boils a key down to two doubles, which decide most comparisons with no look at the key. The lower
 * `primary` comes first and, if those are equal, the lower `secondary`. If both are, ask the keys.
 *
 * | key | primary | secondary |
 * | --- | --- | --- |
 * | numeric | the nearest double | 0 |
 * | string | the code units after the shared prefix, packed | the next ones |
 * | tuple that starts with a number | that number | the rank of its second element |
 * | any other tuple | its first element's | its first element's |
 * | comparable | 0 | 0 |
 */
export class Ranker {
  /** What the latest `measure` found. They are fields so that V8 need not box them. */
  primary = 0.5;
  secondary = 0.5;
  /**
   * What all the strings so far start with, as timestamps and URLs do. When a key shortens it,
   * every earlier key must be measured again. It starts at 64 units or fewer, so that this is rare.
   */
  prefix: string | undefined;
  readonly #packer = new TextPacker();

  /**
   * Sets `primary` and `secondary`. A `sign` of -1 puts the largest first.
   *
   * @param key - `undefined`, past the end of a tuple, comes before all.
   */
  measure(key: FrozenKey | undefined, sign: number): void {
    if (typeof key === 'string') {
      this.primary = sign * this.#packer.pack(key, this.#share(key));
      this.secondary = sign * this.#packer.packMore(key);
    } else if (Array.isArray(key)) {
      this.#measureTuple(key, sign);
    } else if (key instanceof Descending) {
      this.measure(key.key, -sign);
    } else {
      this.primary = sign * ascendingRank(key);
      this.secondary = 0;
    }
  }

  #measureTuple(tuple: FrozenKey[], sign: number): void {
    const first = tuple[0];
    // Past this size a number may share its rank with a bigint or an infinity.
    if (typeof first === 'number' && Math.abs(first) < 2 ** 53) {
      this.primary = sign * first;
      this.secondary = sign * ascendingRank(tuple[1]);
    } else {
      this.measure(first, sign);
    }
  }

  /** Cuts the prefix back to what `text` starts with too, and gives its length. */
  #share(text: string): number {
    // A slice would keep the whole key alive. Joining it to something makes V8 copy it.
    this.prefix ??= ` ${text.slice(0, 64)}`.slice(1);
    // `startsWith` goes unit by unit in V8, and would add a third to a push and pop of a URL.
    while (this.prefix && text.lastIndexOf(this.prefix, 0) < 0) {
      this.prefix = this.prefix.slice(0, -1);
    }
    return this.prefix.length;
  }
}
