import { has, type Emitter } from './shapes.js';

/** Keeps the failures of a source that nobody reads yet, or ever, from crashing the process. */
export function shield(source: unknown): void {
  if (has<Emitter & { input?: unknown }>(source, 'on')) {
    source.on('error', ignore);
    // Once closed, a readline interface stops listening to its input.
    if (has<Emitter>(source.input, 'on')) source.input.on('error', ignore);
  } else if (Array.isArray(source) || source instanceof Set) {
    for (const item of source as Iterable<Promise<unknown> | null>) {
      // The tag admits promises of any realm, but no lazy query that `then` would set off.
      if (item?.[Symbol.toStringTag] === 'Promise') item.catch(ignore);
    }
  }
}

export function ignore(): void {
  // An outcome that is reported elsewhere, or that nobody can wait for.
}
