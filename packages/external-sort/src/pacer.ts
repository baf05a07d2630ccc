import { setImmediate } from 'node:timers/promises';

/**
 * How far an {@link externalSort} has come.
 *
 * @group Sort big files
 */
export interface SortProgress {
  /** `'reading'` until the source has ended, and then `'merging'`. */
  phase: 'reading' | 'merging';
  /** Items read so far or, when merging, merged into the result so far, duplicates included. */
  items: number;
  /** The sorted runs begun on disk; 0 if the input fits in memory. */
  runs: number;
}

const TURN_MS = 10;
const REPORT_MS = 200;

/** Shares the event loop with the rest of the program, reports progress, and notices a stop. */
export class Pacer {
  readonly progress: SortProgress = { phase: 'reading', items: 0, runs: 0 };
  stopped = false;
  readonly #onProgress: ((progress: SortProgress) => void) | undefined;
  #rested = performance.now();
  #reported = performance.now();

  constructor(onProgress: ((progress: SortProgress) => void) | undefined) {
    this.#onProgress = onProgress;
  }

  /** Whether it is time to `rest`. */
  get isDue(): boolean {
    return this.stopped || performance.now() - this.#rested >= TURN_MS;
  }

  async rest(): Promise<void> {
    if (performance.now() - this.#reported >= REPORT_MS) this.report();
    await setImmediate();
    this.#checkRunning();
    this.#rested = performance.now();
  }

  report(): void {
    this.#checkRunning();
    this.#reported = performance.now();
    const onProgress = this.#onProgress;
    onProgress?.({ ...this.progress });
    this.#checkRunning();
  }

  /** Unwinds the sort. Its reader has been answered already, so nobody sees this error. */
  #checkRunning(): void {
    if (this.stopped) throw new Error('The sort was stopped.');
  }
}
