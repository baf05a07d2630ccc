// Work that does no I/O runs on promises alone, and no timer can fire between those. It therefore
// rests once the event loop has been kept waiting, or a timed abort would never come.
import type { Emitter } from './shapes.js';

/** How long work may go on after it has asked for a turn, before it stops for one. */
const PATIENCE_MS = 10;
/** The same in looks at the clock, which fake timers stop, as workerd does while code runs. */
const PATIENCE_LOOKS = 4096;
/** Steps between looks at the clock, while they are quick. A look costs as much as a read. */
export const STRIDE = 16;

// There is one event loop, so all work shares these. It shares no promise: in workerd, a turn that
// one request asked for never comes once that request has ended.
let isAwaitingTurn = false;
let askedAt = 0;
let lookedAt = 0;
let looks = 0;
let stepsUntilLook = 0;

/** Resolves in a later turn of the event loop, even under fake timers. */
export async function nextTurn(): Promise<void> {
  // In workerd a message arrives within the turn that sent it.
  const { navigator } = globalThis as { navigator?: { userAgent?: string } };
  const canPost =
    typeof MessageChannel === 'function' && navigator?.userAgent !== 'Cloudflare-Workers';
  await new Promise<void>(canPost ? afterMessage : afterTimer);
  isAwaitingTurn = false;
}

function afterMessage(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  const finish = (): void => {
    // An open port would keep the process alive.
    port1.close();
    callback();
  };
  // For its first MessageEvent, Node 24 stalls for 45 ms to load all of `fetch`.
  const port = port1 as Partial<Emitter> & { onmessage?: unknown };
  if (port.on) port.on('message', finish);
  else port.onmessage = finish;
  port2.postMessage(0);
}

function afterTimer(callback: () => void): void {
  try {
    // Sinon's and Jest's fakes carry their clock, and would never call back.
    if ('clock' in setTimeout) callback();
    else setTimeout(callback, 0);
  } catch {
    // Outside a request workerd allows no timer, so none is kept waiting.
    callback();
  }
}

/** Looks at the clock, and tells whether a turn that was asked for a while ago has yet to come. */
export function isTurnOverdue(): boolean {
  const now = Date.now();
  lookedAt = now;
  stepsUntilLook = 1;
  // The clock may have been set back.
  if (Math.abs(now - askedAt) < PATIENCE_MS && ++looks < PATIENCE_LOOKS) return false;
  if (isAwaitingTurn) return true;
  isAwaitingTurn = true;
  askedAt = now;
  looks = 0;
  void nextTurn();
  return false;
}

/** Counts a step of a loop, and tells whether a turn is overdue. Few quick steps cost a look. */
export function stepOverruns(): boolean {
  if (--stepsUntilLook > 0) return false;
  const previousLook = lookedAt;
  if (isTurnOverdue()) return true;
  if (lookedAt === previousLook) stepsUntilLook = STRIDE;
  return false;
}

/**
 * Counts a read, and gives the next turn if one is overdue. The reader then holds back its answer
 * until that turn. It never puts off the read itself: a source may start to listen only when it is
 * asked, and would miss what happened meanwhile.
 *
 * @param earlierReads - By this reader. Its first answer never waits, since other work ran up the
 * delay, and that would then decide which of two errors a short job reports.
 */
export function overdueTurn(earlierReads: number): Promise<void> | undefined {
  return earlierReads > 0 && stepOverruns() ? nextTurn() : undefined;
}
