import { setTimeout } from 'node:timers/promises';
import { hasCode } from './file-error.js';

/** A busy pipe is ready again far sooner than a timer fires, so this many tries have no pause. */
const QUICK_TRIES = 16;
const MAX_PAUSE_MS = 50;

/**
 * Tries a call that does not block, until it no longer fails with the code `notYet`. A call that
 * blocks would hold one of Node's four threads, past any abort and even past `process.exit`.
 */
export async function poll<T>(
  call: () => Promise<T>,
  notYet: string,
  signal: AbortSignal,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    signal.throwIfAborted();
    try {
      return await call();
    } catch (error) {
      if (!hasCode(error, notYet)) throw error;
    }
    if (tries > QUICK_TRIES) await setTimeout(Math.min(tries - QUICK_TRIES, MAX_PAUSE_MS));
  }
}
