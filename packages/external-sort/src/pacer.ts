// Fake timers replace the global `performance`, but not this one.
import { performance } from 'node:perf_hooks';
import { nextTurn } from '../../streams/src/index.js';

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

const TURN_MS = 8;
const REPORT_MS = 200;

/** A look at the clock costs about 60 ns, so quick steps are taken up to this many at a time. */
const MAX_STRIDE = 64;
const QUICK_STRIDE_MS = 0.25;

/** This many steps of the quick loops take a millisecond or two. */
const SLICE = 4096;

/** Shares the event loop with the rest of the program, reports progress, and notices a stop. */
export class Pacer {
  readonly progress: SortProgress = { phase: 'reading', items: 0, runs: 0 };
  readonly #onProgress: ((progress: SortProgress) => void) | undefined;
  #stopped = false;
  #stride = 1;
  #stepsLeft = 1;
  #lookedAt = performance.now();
  #restedAt = this.#lookedAt;
  #reportedAt = this.#lookedAt;

  constructor(onProgress: ((progress: SortProgress) => void) | undefined) {
    this.#onProgress = onProgress;
  }

  /** Forgets how quick the steps have been, since those of the next loop may be far slower. */
  beginLoop(): void {
    this.#stride = this.#stepsLeft = 1;
  }

  /** Counts a step of a loop, and tells whether a rest is due. */
  step(): boolean {
    return --this.#stepsLeft <= 0 && this.look();
  }

  /** Looks at the clock, and tells whether a rest is due. */
  look(): boolean {
    const now = performance.now();
    const wasQuick = now - this.#lookedAt < QUICK_STRIDE_MS;
    this.#stepsLeft = this.#stride = wasQuick ? Math.min(2 * this.#stride, MAX_STRIDE) : 1;
    this.#lookedAt = now;
    return this.#stopped || now - this.#restedAt >= TURN_MS;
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
    if (performance.now() - this.#reportedAt >= REPORT_MS) this.report();
    await nextTurn();
    this.#checkRunning();
    this.#restedAt = performance.now();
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
    this.beginLoop();
  }

  /** Unwinds the sort. Its reader has been answered already, so nobody sees this error. */
  #checkRunning(): void {
    if (this.#stopped) throw new Error('The sort was stopped.');
  }
}
