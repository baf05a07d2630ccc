import { describe } from '../../order/src/index.js';
import type { Guard } from './guard.js';

/** The method through which Node, Deno and Bun let an object choose how it is logged. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** How many items a log shows, as it does of an array. */
export const PREVIEW = 100;

export type Inspect = (value: unknown, options: object) => string;

export function show(name: string, items: unknown[]): string {
  return `${name}([${items.map((item) => describe(item)).join(', ')}])`;
}

/** What `console.log` prints for a collection of `size` items that starts with `first`. */
export function showPreview(
  name: string,
  size: number,
  first: unknown[],
  [depth, options, inspect]: InspectArguments,
): string {
  if ((depth as number) < 0) return `[${name}]`;
  const more = size > PREVIEW ? ` ... ${size - PREVIEW} more` : '';
  return `${name}(${size}) ${inspect(first, { ...options, depth })}${more}`;
}

export type InspectArguments = [depth: number | null, options: object, inspect: Inspect];

/**
 * The first few of `sorted`. A log is often wanted from inside a comparator, or because one throws;
 * then it shows the items as they are stored.
 */
export function preview<T>(guard: Guard, sorted: () => Iterable<T>, stored: Iterable<T>): T[] {
  try {
    return firstFew(guard.isLocked ? stored : sorted());
  } catch {
    return firstFew(stored);
  }
}

function firstFew<T>(items: Iterable<T>): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === PREVIEW) break;
  return first;
}
