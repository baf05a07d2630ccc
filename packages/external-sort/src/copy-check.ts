// A copy can stand for an item only if the order cannot tell them apart. One that looks items up by
// identity, in a WeakMap or by indexOf, can. No finite test proves that it does not, so this one asks
// the two questions that such an order is least likely to pass.
import { describe, type Ordering } from '../../order/src/index.js';
import { parsePlainData, stringifyPlainData } from './plain-data.js';
import type { Entry } from './row.js';

/** An item as it arrived, with its key and its plain data. */
export interface Original extends Entry {
  readonly text: string;
}

/** An original, and the key of its copy. */
interface Pair {
  readonly original: Original;
  readonly copy: unknown;
}

/** What {@link attempt} gives for a call that always throws. */
export const FAILED: unique symbol = Symbol('failed');

/** Asks an order whether it treats copies as it does their originals. */
export class CopyCheck {
  readonly #ordering: Ordering<never>;
  #first: Pair | undefined;
  #latest: Pair | undefined;

  constructor(ordering: Ordering<never>) {
    this.#ordering = ordering;
  }

  /** Whether `copy` has the place of `key` in the order. `copyAgain` makes another. */
  tiesWithCopy(key: unknown, copy: unknown, copyAgain: () => unknown): boolean {
    const sign = this.#signOf(key, copy);
    if (sign === 0) return true;
    // Not every comparator gives zero for equals: `a - b` does not on infinities, nor `a > b ? 1 : -1`.
    if (Number.isNaN(sign)) return Object.is(this.#signOf(key, key), this.#signOf(copy, copy));
    return sign === this.#signOf(copyAgain(), copy);
  }

  /**
   * Whether `copy` stands to the first and the latest copy as `original` does to their originals.
   * This finds the comparator that falls back on a tie, or on contents, when a lookup fails.
   */
  agreesWithEarlier(original: Original, copy: unknown): boolean {
    const pair = { original, copy };
    const agrees = this.#agree(pair, this.#first) && this.#agree(pair, this.#latest);
    this.#first ??= pair;
    this.#latest = pair;
    return agrees;
  }

  #agree(a: Pair, b: Pair | undefined): boolean {
    if (b === undefined) return true;
    const sign = this.#signOf(a.original.key, b.original.key);
    const signOfCopies = this.#signOf(a.copy, b.copy);
    // A source may reuse one object, and then there is no earlier original to compare with.
    return sign === signOfCopies || this.#isSortedAlike(a, b) || hasChanged(b.original);
  }

  /** A sort asks only whether one key comes before another. */
  #isSortedAlike(a: Pair, b: Pair): boolean {
    const precedesAlike = (x: Pair, y: Pair): boolean =>
      this.#signOf(x.original.key, y.original.key) < 0 === this.#signOf(x.copy, y.copy) < 0;
    return precedesAlike(a, b) && precedesAlike(b, a);
  }

  /** The sign of a comparison, or `NaN` if it has none. */
  #signOf(a: unknown, b: unknown): number {
    const verdict = attempt(() => this.#ordering.verdict(a, b));
    return verdict === FAILED ? NaN : Math.sign(verdict);
  }
}

/**
 * Makes a call that may choke on a copy. If it then works at a second try, the copy was not the
 * cause, and the error comes out.
 */
export function attempt<Result>(call: () => Result): Result | typeof FAILED {
  try {
    return call();
  } catch (error) {
    try {
      call();
    } catch {
      return FAILED;
    }
    throw error;
  }
}

export function hasChanged({ item, text }: Original): boolean {
  return attempt(() => stringifyPlainData(item)) !== text;
}

/** The error for an order that needs the originals, when `obstacle` stands in the way. */
export function copyError({ text }: Original, obstacle: string): TypeError {
  return new TypeError(
    `Cannot sort ${describe(parsePlainData(text))}: the order tells items from their copies, and ${obstacle}. ` +
      'Look things up in a key function that gives numbers, dates, strings or an array of them.',
  );
}
