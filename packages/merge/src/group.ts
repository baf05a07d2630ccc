import { expected } from '../../order/src/index.js';
import type { Tournament } from './tournament.js';

/**
 * A run of items with equal keys, as the `groups()` of a merge yields it. It is yours to keep.
 *
 * @example
 * ```ts
 * const [group] = new MergeIterator([['ant', 'ape'], ['asp']], (word) => word.charAt(0)).groups();
 * group?.items; // => ['ant', 'ape', 'asp']
 * group?.from(1); // => ['asp']
 * ```
 * @group Merge sorted sources
 */
export interface Group<T> {
  /** The items, in the order of the merge. There is at least one. */
  readonly items: T[];
  /**
   * Gives the items that came from one source, in a new array, which is empty if there were none.
   * Changing `items` does not change the answer.
   *
   * O(n), for the n items of the group.
   *
   * @param source - Its place in the list of sources, counted from 0.
   * @throws `RangeError` if the merge has no such source, and `TypeError` if that is no number.
   */
  from(source: number): T[];
}

/** Gathers one group from the winners of a tournament, whoever does the reading. */
export class GroupBuilder<T> {
  readonly #tournament: Tournament<T>;
  readonly #items: T[] = [];
  readonly #sources: number[] = [];

  constructor(tournament: Tournament<T>) {
    this.#tournament = tournament;
  }

  /** Takes the winner, or returns false if it belongs to the next group. Offer each one in turn. */
  admit(): boolean {
    const tournament = this.#tournament;
    const items = this.#items;
    if (items.length > 0 && !tournament.tiesWith(items[items.length - 1] as T)) return false;
    const { winner } = tournament.tree;
    items.push(tournament.heads[winner] as T);
    this.#sources.push(winner);
    return true;
  }

  /** Gives the group, unless nothing was offered. */
  build(): Group<T> | undefined {
    const items = this.#items;
    const sources = this.#sources;
    const count = this.#tournament.tree.size;
    if (items.length === 0) return undefined;
    return {
      items: items.slice(),
      from(source) {
        checkSource(source, count);
        return items.filter((_, i) => sources[i] === source);
      },
    };
  }
}

function checkSource(source: unknown, count: number): void {
  if (typeof source !== 'number') {
    throw expected('the number of a source', source, 'Pass its place in the list, from 0.');
  }
  if (!Number.isInteger(source) || source < 0 || source >= count) {
    throw new RangeError(`Expected a source from 0 to ${count - 1}, but got ${source}.`);
  }
}
