// A min-max heap in a store (Atkinson, Sack, Santoro and Strothotte, 1986). The invariant: a slot on
// an even level is the first of its subtree, and a slot on an odd level is the last.
//
// So a leaf and its ancestors form a sorted chain: down the even levels, then back up the odd ones.
// A sift picks a chain through the hole, finds the item's place on it, and only then moves anything.
import { ancestorOf, depthOf, leftOf, type Store } from '../../store/src/index.js';

/** Whether the item that is being placed comes before the one in a slot. */
type ComesBefore = (slot: number) => number | boolean;

/** The slot that comes last. There must be one. */
export function maxSlot<T>(store: Store<T>): number {
  return store.size < 3 ? store.size - 1 : 1 + store.precedes(1, 2);
}

export function pushMinMax<T>(store: Store<T>, item: T, key: unknown, age: number): void {
  const leaf = store.size;
  const place = findPlace(leaf, leaf, 0, newcomerIn(store, key));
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
  const place = findPlace(leaf, slot, 0, newcomerIn(store, key));
  store.append(item, key, age);
  moveLastTo(store, slot);
  slide(store, leaf, slot, place);
}

export function removeMinMax<T>(store: Store<T>, slot: number): void {
  const last = store.size - 1;
  if (slot === last) {
    store.truncate(last);
    return;
  }
  const leaf = leafUnder(store, slot, last);
  const place = findPlace(leaf, slot, 0, (other) => store.precedes(last, other));
  moveLastTo(store, slot);
  slide(store, leaf, slot, place);
}

/** Makes a min-max heap of slots in any order, in O(n). A throw leaves them half done. */
export function heapifyMinMax<T>(store: Store<T>): void {
  for (let slot = (store.size >> 1) - 1; slot >= 0; slot--) {
    const leaf = leafUnder(store, slot, store.size);
    const place = findPlace(leaf, slot, depthOf(slot), (other) => store.precedes(slot, other));
    slide(store, leaf, slot, place);
  }
}

/** The slots that may come next once `slot` has come. A max comes after all that is below it. */
export function successorsMinMax(slot: number): number[] {
  if (depthOf(slot) & 1) return [];
  const child = leftOf(slot);
  const grandchild = leftOf(child);
  return [child, child + 1, grandchild, grandchild + 1, grandchild + 2, grandchild + 3];
}

/** A newcomer is the youngest, so it never wins a tie. */
function newcomerIn<T>(store: Store<T>, key: unknown): ComesBefore {
  return (slot) => store.ordering.compare(key, store.keyAt(slot)) < 0;
}

function moveLastTo<T>(store: Store<T>, slot: number): void {
  store.swap(slot, store.size - 1);
  store.truncate(store.size - 1);
}

/**
 * The leaf, among the first `size` slots, whose chain can close a hole. The way down is by the first
 * of the descendants or, from an odd level, by the last.
 */
function leafUnder<T>(store: Store<T>, slot: number, size: number): number {
  const isMax = depthOf(slot) & 1;
  for (let first = leftOf(leftOf(slot)); first + 3 < size; first = leftOf(leftOf(slot))) {
    const left = first + (store.precedes(first + 1, first) ^ isMax);
    const right = first + 2 + (store.precedes(first + 3, first + 2) ^ isMax);
    slot = left + (right - left) * (store.precedes(right, left) ^ isMax);
  }
  // With fewer than four grandchildren, all that is left are leaves and their parents.
  let best = slot;
  for (let child = leftOf(slot); child < size && child <= leftOf(slot) + 1; child++) {
    const first = leftOf(child) < size ? leftOf(child) : child;
    const last = first === child ? child : Math.min(first + 1, size - 1);
    for (let leaf = first; leaf <= last; leaf++) {
      if (best === slot || store.precedes(leaf, best) ^ isMax) best = leaf;
    }
  }
  return best;
}

/** The link of a leaf's chain at which an item belongs, if it may go no higher than `topLevel`. */
function findPlace(leaf: number, hole: number, topLevel: number, comesBefore: ComesBefore): number {
  const holeLink = linkOf(leaf, hole);
  const firstLink = (topLevel + 1) >> 1;
  const lastLink = depthOf(leaf) - (topLevel >> 1);
  // The search starts at the leaf, where most items belong, and steps over the hole.
  const leafLink = linkOf(leaf, leaf);
  let link = leafLink;
  while (link > firstLink && comesBefore(slotOf(leaf, link > holeLink ? link : link - 1))) link--;
  if (link < leafLink) return link;
  while (link < lastLink && !comesBefore(slotOf(leaf, link < holeLink ? link : link + 1))) link++;
  return link;
}

/** Moves the item in `slot` along a leaf's chain, to the link `place`. */
function slide<T>(store: Store<T>, leaf: number, slot: number, place: number): void {
  for (let link = linkOf(leaf, slot); link !== place;) {
    link += link < place ? 1 : -1;
    const next = slotOf(leaf, link);
    store.swap(slot, next);
    slot = next;
  }
}

/** Where a slot comes in a leaf's chain, from 0. */
function linkOf(leaf: number, slot: number): number {
  const level = depthOf(slot);
  return level & 1 ? depthOf(leaf) - (level >> 1) : level >> 1;
}

/** The slot at a link of a leaf's chain. */
function slotOf(leaf: number, link: number): number {
  const depth = depthOf(leaf);
  const level = 2 * link <= depth ? 2 * link : 2 * (depth - link) + 1;
  return ancestorOf(leaf, depth - level);
}
