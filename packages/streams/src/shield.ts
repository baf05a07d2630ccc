import { has, type Emitter } from './shapes.js';

/** Node warns of a leak at the eleventh listener, so each stream gets only one of these. */
const shielded = new WeakSet<Emitter>();

/** Keeps the failures of a source that nobody reads yet, or ever, from crashing the process. */
export function shield(source: unknown): void {
  if (has<Emitter & { input?: unknown }>(source, 'on')) {
    ignoreErrors(source);
    // Once closed, a readline interface stops listening to its input.
    if (has<Emitter>(source.input, 'on')) ignoreErrors(source.input);
  } else if (Array.isArray(source)) {
    ignoreRejections(source);
  } else if (source instanceof Set) {
    ignoreRejections([...source]);
  }
}

/** The whole array is scanned in the call that is handed it, so the loop is a plain one. */
function ignoreRejections(items: readonly unknown[]): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Promise<unknown> | null;
    // The tag admits promises of any realm, but no lazy query that `then` would set off.
    if (typeof item === 'object' && item?.[Symbol.toStringTag] === 'Promise') item.catch(ignore);
  }
}

function ignoreErrors(emitter: Emitter): void {
  if (!shielded.has(emitter)) emitter.on('error', ignore);
  shielded.add(emitter);
}

export function ignore(): void {
  // An outcome that is reported elsewhere, or that nobody can wait for.
}
