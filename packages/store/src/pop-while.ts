import type { Guard } from './guard.js';

/** Pops for as long as the first item passes. The test may not change which item that is. */
export function* popWhile<T>(
  guard: Guard,
  firstPasses: () => boolean,
  pop: () => T,
): Generator<T, undefined> {
  while (guard.read(firstPasses)) yield pop();
}
