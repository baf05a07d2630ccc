import { expected } from '../../order/src/index.js';
import type { Tournament } from './tournament.js';

/** With more sources than this, a search of the whole group for each would cost its square. */
const FEW_SOURCES = 8;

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
   * Changing `items` does not change the answer. Sources of different types all give their union,
   * so say which you asked for, as in `group.from(0) as Order[]`.
   *
   * O(n) for the n items of the group, even if you ask for every source in turn.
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
    if (this.#items.length === 0) return undefined;
    return groupOf(this.#items, this.#sources, this.#tournament.tree.size);
  }
}

/** @param sources - The source of each item, among the `count` that the merge has. */
function groupOf<T>(items: T[], sources: number[], count: number): Group<T> {
  let index: Map<number, T[]> | undefined;
  return {
    items: items.slice(),
    from(source) {
      checkSource(source, count);
      if (count <= FEW_SOURCES) return items.filter((_, i) => sources[i] === source);
      index ??= indexBySource(items, sources);
      return index.get(source)?.slice() ?? [];
    },
  };
}

function indexBySource<T>(items: T[], sources: number[]): Map<number, T[]> {
  const index = new Map<number, T[]>();
  sources.forEach((source, i) => {
    const given = index.get(source) ?? [];
    given.push(items[i] as T);
    index.set(source, given);
  });
  return index;
}

function checkSource(source: unknown, count: number): void {
  if (typeof source !== 'number') {
    throw expected('the number of a source', source, 'Pass its place in the list, from 0.');
  }
  if (!Number.isInteger(source) || source < 0 || source >= count) {
    throw new RangeError(`Expected a source from 0 to ${count - 1}, but got ${source}.`);
  }
}
