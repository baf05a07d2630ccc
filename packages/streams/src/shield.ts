import { has, type Emitter } from './shapes.js';

/** Node warns of a leak at the eleventh listener, so each stream gets only one of these. */
const shielded = new WeakSet<Emitter>();

/** Keeps the failures of a source that nobody reads yet, or ever, from crashing the process. */
export function shield(source: unknown): void {
  if (has<Emitter & { input?: unknown }>(source, 'on')) {
    ignoreErrors(source);
    // Once closed, a readline interface stops listening to its input.
    if (has<Emitter>(source.input, 'on')) ignoreErrors(source.input);
  } else if (Array.isArray(source) || source instanceof Set) {
    for (const item of source as Iterable<Promise<unknown> | null>) {
      // The tag admits promises of any realm, but no lazy query that `then` would set off.
      if (item?.[Symbol.toStringTag] === 'Promise') item.catch(ignore);
    }
  }
}

function ignoreErrors(emitter: Emitter): void {
  if (!shielded.has(emitter)) emitter.on('error', ignore);
  shielded.add(emitter);
}

export function ignore(): void {
  // An outcome that is reported elsewhere, or that nobody can wait for.
}
