// Fake timers replace the global `performance`, but not this one.
import { performance } from 'node:perf_hooks';
import { isTurnOverdue, nextTurn, stepOverruns } from '../../streams/src/index.js';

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

/** Synchronous work that yields whenever its pacer says that a rest is due. */
export type Work<Result = void> = Generator<undefined, Result, undefined>;

const REPORT_MS = 200;

/** This many steps of the quick loops take a millisecond or two. */
const SLICE = 4096;

/** Shares the event loop with the rest of the program, reports progress, and notices a stop. */
export class Pacer {
  readonly progress: SortProgress = { phase: 'reading', items: 0, runs: 0 };
  readonly #onProgress: ((progress: SortProgress) => void) | undefined;
  #stopped = false;
  #reportedAt = performance.now();

  constructor(onProgress: ((progress: SortProgress) => void) | undefined) {
    this.#onProgress = onProgress;
  }

  /** Counts a step of a loop, and tells whether a rest is due. */
  step(): boolean {
    return this.#stopped || stepOverruns();
  }

  /** The same after a longer stretch of work, or a wait. */
  look(): boolean {
    return this.#stopped || isTurnOverdue() || this.#isReportDue();
  }

  /** Runs a quick loop from `start` to `end`, a slice at a time. It must call none of the user's code. */
  *inSlices(start: number, end: number, loop: (start: number, end: number) => void): Work {
    for (; start < end; start += SLICE) {
      loop(start, Math.min(start + SLICE, end));
      if (this.look()) yield;
    }
  }

  /** Does all of `work`, and rests whenever it yields. */
  async complete(work: Work): Promise<void> {
    while (!work.next().done) await this.rest();
  }

  /** Lets the event loop take a turn. */
  async rest(): Promise<void> {
    if (this.#isReportDue()) this.report();
    await nextTurn();
    this.#checkRunning();
  }

  report(): void {
    this.#checkRunning();
    this.#reportedAt = performance.now();
    const onProgress = this.#onProgress;
    onProgress?.({ ...this.progress });
    this.#checkRunning();
  }

  /** Makes a rest due at once, and that rest throw. */
  stop(): void {
    this.#stopped = true;
  }

  #isReportDue(): boolean {
    return this.#onProgress !== undefined && performance.now() - this.#reportedAt >= REPORT_MS;
  }

  /** Unwinds the sort. Its reader has been answered already, so nobody sees this error. */
  #checkRunning(): void {
    if (this.#stopped) throw new Error('The sort was stopped.');
  }
}
