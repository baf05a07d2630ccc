// A source that does no I/O runs on promises alone, and no timer can fire between those. Readers
// therefore rest once the event loop has been kept waiting, or a timed abort would never come.
import type { Emitter } from './shapes.js';

/** How long work may go on after it has asked for a turn, before it stops for that turn. */
const PATIENCE_MS = 10;
/** The same in looks at the clock, which fake timers may have stopped. */
const PATIENCE_LOOKS = 4096;
/** Reads between looks at the clock, while they are quick. A look costs as much as a read. */
export const STRIDE = 16;

// There is one event loop, so all readers share these.
let askedTurn: Promise<void> | undefined;
let askedAt = 0;
let lookedAt = 0;
let looks = 0;
let readsUntilLook = 0;

/** Resolves in a later turn of the event loop, even under fake timers. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'function') {
      const { port1, port2 } = new MessageChannel();
      const finish = (): void => {
        // An open port would keep the process alive.
        port1.close();
        resolve();
      };
      // For its first MessageEvent, Node 24 stalls for 45 ms to load all of `fetch`.
      const port = port1 as Partial<Emitter> & { onmessage?: unknown };
      if (port.on) port.on('message', finish);
      else port.onmessage = finish;
      port2.postMessage(0);
    } else if ('clock' in setTimeout) {
      // Sinon's and Jest's fakes carry their clock, and would never call back.
      resolve();
    } else {
      setTimeout(resolve, 0);
    }
  });
}

/**
 * Counts a read, and gives the turn that was asked for a while ago, if it has not come. The reader
 * then holds back its answer until that turn. It never puts off the read itself: a source may start
 * to listen only when it is asked, and would miss what happened meanwhile.
 *
 * @param earlierReads - By this reader. Its first answer never waits, since other work ran up the
 * delay, and that would then decide which of two errors a short job reports.
 */
export function overdueTurn(earlierReads: number): Promise<void> | undefined {
  if (earlierReads === 0 || --readsUntilLook > 0) return undefined;
  const now = Date.now();
  if (now - askedAt >= PATIENCE_MS || ++looks >= PATIENCE_LOOKS) {
    if (askedTurn) return askedTurn;
    askedTurn = nextTurn().then(() => (askedTurn = undefined));
    askedAt = now;
    looks = 0;
  }
  readsUntilLook = now === lookedAt ? STRIDE : 1;
  lookedAt = now;
  return undefined;
}
