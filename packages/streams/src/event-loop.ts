// A source that does no I/O runs on promises alone, and no timer can fire between those. Readers
// therefore rest once the event loop has been kept waiting, or a timed abort would never come.

/** How long work may go on before a turn is asked for, and then before it stops for that turn. */
const PATIENCE_MS = 5;
/** The same in looks at the clock, which fake timers may have stopped. */
const PATIENCE_LOOKS = 4096;
/** Reads between looks at the clock. */
const STRIDE = 32;

// There is one event loop, so all readers share these.
let askedTurn: Promise<void> | undefined;
let askedAt = 0;
let looks = 0;

/** Resolves in a later turn of the event loop, even under fake timers. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'function') {
      const { port1, port2 } = new MessageChannel();
      (port1 as { onmessage?: () => void }).onmessage = () => {
        port1.close();
        resolve();
      };
      port2.postMessage(0);
    } else if ('clock' in setTimeout) {
      // Sinon's and Jest's fakes carry their clock, and would never call back.
      resolve();
    } else {
      setTimeout(resolve, 0);
    }
  });
}

/** The turn that is overdue, if one is. A source that waits for I/O never meets one. */
function overdueTurn(): Promise<void> | undefined {
  if (Date.now() - askedAt < PATIENCE_MS && ++looks < PATIENCE_LOOKS) return undefined;
  if (askedTurn) return askedTurn;
  askedTurn = nextTurn().then(() => (askedTurn = undefined));
  askedAt = Date.now();
  looks = 0;
  return undefined;
}

/** Tells one reader when to rest. */
export class Rests {
  readonly #wake: () => void;
  #reads = 0;

  constructor(wake: () => void) {
    this.#wake = wake;
  }

  /** Counts a read, and says if it must be put off. If so, the reader's listener is woken later. */
  isDue(): boolean {
    if (++this.#reads < STRIDE) return false;
    const turn = overdueTurn();
    if (turn) void turn.then(this.#wake);
    else this.#reads = 0;
    return turn !== undefined;
  }
}
