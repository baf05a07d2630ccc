import type { Batch } from './batch.js';
import type { BlockPool } from './block-pool.js';
import type { Pacer, Work } from './pacer.js';
import type { RowFormat } from './row-format.js';
import { RunMerge } from './run-merge.js';
import { RunReader, RunWriter, type Run } from './run.js';

/**
 * Forms runs by replacement selection. Memory stays full, and always gives up its first row that
 * can still extend the run on disk; a newcomer that is too early for that run waits for the next.
 * On random input a run grows to about twice what memory holds.
 *
 * Row by row this would miss the cache at every step. So rows come in batches, each is sorted into
 * a small run in memory, and the tournament is among those.
 */
export class ReplacementSelection<T> {
  readonly #format: RowFormat<T>;
  readonly #pool: BlockPool;
  readonly #pacer: Pacer;
  readonly #beginRun: () => Run;
  /** The bytes of the rows in memory. */
  #held = 0;
  /** The runs in memory that can extend the run on disk, oldest first, and those that must wait. */
  #current: RunReader[] = [];
  #waiting: Run[] = [];
  /** Writes the run on disk. */
  #writer: RunWriter | undefined;

  constructor(format: RowFormat<T>, pool: BlockPool, pacer: Pacer, beginRun: () => Run) {
    this.#format = format;
    this.#pool = pool;
    this.#pacer = pacer;
    this.#beginRun = beginRun;
  }

  /** How many runs in memory are being read. Each holds on to a block, however little is left. */
  get readers(): number {
    return this.#current.length;
  }

  /** The most that merging adds to the bytes held, by decoding rows that are wider than a block. */
  get #decodedBytes(): number {
    if (!this.#format.orders.quickest.decodesRows) return 0;
    return [...this.#current.map(({ run }) => run), ...this.#waiting]
      .filter(({ widest }) => widest > this.#pool.blockSize)
      .reduce((sum, { widest }) => sum + widest, 0);
  }

  /** Sorts the rows of a batch, and takes them over. */
  *add(batch: Batch<T>): Work {
    if (batch.count === 0) return;
    yield* batch.sort();
    const last = this.#writer?.lastRow();
    const early = last ? batch.countBefore(last) : 0;
    if (early > 0) this.#waiting.push(yield* batch.toRun(0, early));
    if (early < batch.count) this.#current.push(this.#read(yield* batch.toRun(early, batch.count)));
    this.#held += batch.size;
    batch.clear();
  }

  /** Moves rows to disk until the rest can be merged within `memory`, or none is left. */
  *spillDownTo(memory: number): Work {
    const bytes = Math.max(memory - this.#decodedBytes, 0);
    while (this.#held > bytes) {
      if (this.#current.length === 0) this.#endRun();
      const writer = (this.#writer ??= new RunWriter(this.#beginRun(), this.#pool));
      if (this.#pacer.look()) yield;
      const merge = this.#merge();
      while (!this.#extend(writer, merge, bytes)) yield;
      this.#current = this.#current.filter((reader) => !reader.ended);
    }
  }

  /** Ends the run on disk, and merges all the rows that are still in memory. */
  finish(): RunMerge {
    this.#endRun();
    return this.#merge();
  }

  /** Ends the run on disk, so that no row need wait any longer. */
  #endRun(): void {
    this.#writer?.flush();
    this.#writer = undefined;
    for (const run of this.#waiting.splice(0)) this.#current.push(this.#read(run));
  }

  #merge(): RunMerge {
    return new RunMerge(this.#current, this.#format.orders.quickest);
  }

  /** Extends the run on disk as far as is needed or possible. Gives false if it stopped to rest. */
  #extend(writer: RunWriter, merge: RunMerge, bytes: number): boolean {
    for (let row = merge.first; row && this.#held > bytes; row = merge.first) {
      writer.add(row);
      this.#held -= row.size;
      merge.advance();
      if (this.#pacer.step()) return false;
    }
    return true;
  }

  #read(run: Run): RunReader {
    return new RunReader(run, this.#pool);
  }
}
