// A min-max heap in a store (Atkinson, Sack, Santoro and Strothotte, 1986). The invariant: a slot on
// an even level is the first of its subtree, and a slot on an odd level is the last.
//
// So a leaf and its ancestors form a sorted chain: down the even levels, then back up the odd ones.
// A sift picks a chain through the hole, finds the item's place on it, and only then moves anything.
import type { Store } from '../../store/src/index.js';

/** Compares the item that is being placed, which is in slot `from`, with the one in another slot. */
interface Judge {
  precedes(from: number, slot: number): number;
}

/** Judges a key that is in no slot yet. */
class Newcomer<T> implements Judge {
  constructor(
    readonly store: Store<T>,
    readonly key: unknown,
  ) {}

  precedes(_from: number, slot: number): number {
    return this.store.keyPrecedes(this.key, slot);
  }
}

/** The slot that comes last. There must be one. */
export function maxSlot<T>(store: Store<T>): number {
  return store.size < 3 ? store.size - 1 : 1 + store.precedes(1, 2);
}

export function pushMinMax<T>(store: Store<T>, item: T, key: unknown, age: number): void {
  const leaf = store.size;
  const place = findPlace(new Newcomer(store, key), leaf, leaf, leaf, 0);
  store.append(item, key, age);
  slide(store, leaf, leaf, place);
}

export function replaceMinMax<T>(
  store: Store<T>,
  slot: number,
  item: T,
  key: unknown,
  age: number,
): void {
  const leaf = leafUnder(store, slot, store.size);
  const place = findPlace(new Newcomer(store, key), slot, leaf, slot, 0);
  store.append(item, key, age);
  moveLastTo(store, slot);
  slide(store, leaf, slot, place);
}

export function removeMinMax<T>(store: Store<T>, slot: number): void {
  const last = store.size - 1;
  if (slot === last) {
    store.removeLast();
    return;
  }
  const leaf = leafUnder(store, slot, last);
  const place = findPlace(store, last, leaf, slot, 0);
  moveLastTo(store, slot);
  slide(store, leaf, slot, place);
}

/** Makes a min-max heap of slots in any order, in O(n). A throw leaves them half done. */
export function heapifyMinMax<T>(store: Store<T>): void {
  for (let slot = (store.size >> 1) - 1; slot >= 0; slot--) {
    const leaf = leafUnder(store, slot, store.size);
    const place = findPlace(store, slot, leaf, slot, depthOf(slot));
    slide(store, leaf, slot, place);
  }
}

/** The slots that may come next once `slot` has come. A max comes after all that is below it. */
export function successorsMinMax(slot: number): number[] {
  if (depthOf(slot) & 1) return [];
  const child = 2 * slot + 1;
  const grandchild = 2 * child + 1;
  return [child, child + 1, grandchild, grandchild + 1, grandchild + 2, grandchild + 3];
}

function moveLastTo<T>(store: Store<T>, slot: number): void {
  store.swap(slot, store.size - 1);
  store.removeLast();
}

/**
 * The leaf, among the first `size` slots, whose chain can close a hole. The way down is by the first
 * of the descendants or, from an odd level, by the last.
 */
function leafUnder<T>(store: Store<T>, slot: number, size: number): number {
  const isMax = depthOf(slot) & 1;
  for (let first = 4 * slot + 3; first + 3 < size; first = 4 * slot + 3) {
    const left = first + (store.precedes(first + 1, first) ^ isMax);
    const right = first + 2 + (store.precedes(first + 3, first + 2) ^ isMax);
    slot = left + (right - left) * (store.precedes(right, left) ^ isMax);
  }
  // With fewer than four grandchildren, all that is left are leaves and their parents.
  let best = slot;
  for (let child = 2 * slot + 1; child < size && child <= 2 * slot + 2; child++) {
    const first = 2 * child + 1 < size ? 2 * child + 1 : child;
    const last = first === child ? child : Math.min(first + 1, size - 1);
    for (let leaf = first; leaf <= last; leaf++) {
      if (best === slot || store.precedes(leaf, best) ^ isMax) best = leaf;
    }
  }
  return best;
}

/** The link of a leaf's chain at which an item belongs, if it may go no higher than `topLevel`. */
function findPlace(
  judge: Judge,
  from: number,
  leaf: number,
  hole: number,
  topLevel: number,
): number {
  const depth = depthOf(leaf);
  const holeLink = linkOf(depthOf(hole), depth);
  const firstLink = (topLevel + 1) >> 1;
  const lastLink = depth - (topLevel >> 1);
  // The search starts at the leaf, where most items belong, and steps over the hole.
  const leafLink = linkOf(depth, depth);
  let link = leafLink;
  while (
    link > firstLink &&
    judge.precedes(from, slotOf(link > holeLink ? link : link - 1, leaf, depth))
  ) {
    link--;
  }
  if (link < leafLink) return link;
  while (
    link < lastLink &&
    !judge.precedes(from, slotOf(link < holeLink ? link : link + 1, leaf, depth))
  ) {
    link++;
  }
  return link;
}

/** Moves the item in `slot` along a leaf's chain, to the link `place`. */
function slide<T>(store: Store<T>, leaf: number, slot: number, place: number): void {
  const depth = depthOf(leaf);
  let link = linkOf(depthOf(slot), depth);
  const step = link < place ? 1 : -1;
  while (link !== place) {
    const next = slotOf((link += step), leaf, depth);
    store.swap(slot, next);
    slot = next;
  }
}

/** Where a level comes in the chain of a leaf that is `depth` levels down, from 0. */
function linkOf(level: number, depth: number): number {
  return level & 1 ? depth - (level >> 1) : level >> 1;
}

/** The slot at a link of a leaf's chain. */
function slotOf(link: number, leaf: number, depth: number): number {
  const level = 2 * link <= depth ? 2 * link : 2 * (depth - link) + 1;
  return ((leaf + 1) >> (depth - level)) - 1;
}

/** How many levels a slot is below the root. */
function depthOf(slot: number): number {
  return 31 - Math.clz32(slot + 1);
}
