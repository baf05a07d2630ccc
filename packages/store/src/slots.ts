// The arithmetic of a binary tree in an array. Written in binary, a slot's number plus one spells
// the path to it from the root, so a sift need not record the way that it went.

export function parentOf(slot: number): number {
  return (slot - 1) >> 1;
}

export function leftOf(slot: number): number {
  return (slot << 1) + 1;
}

/** How many levels a slot is below the root. */
export function depthOf(slot: number): number {
  return 31 - Math.clz32(slot + 1);
}

export function ancestorOf(slot: number, levelsUp: number): number {
  return ((slot + 1) >> levelsUp) - 1;
}
