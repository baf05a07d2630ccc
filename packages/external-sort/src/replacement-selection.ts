import { sortKeys } from '../../order/src/index.js';
import type { Blocks } from './block.js';
import type { Rows } from './cargo.js';
import { RunMerge, RunReader, RunWriter } from './run.js';
import { MemoryTape, PagePool, type Tape } from './tape.js';

/**
 * Forms runs by replacement selection. Memory stays full, and always gives up its first row that
 * can still extend the run on disk; a newcomer that is too early for that run waits for the next.
 * On random input a run grows to about twice what memory holds.
 *
 * Row by row this would miss the cache at every step. So rows come in batches, each is sorted into
 * a small run in memory, and the tournament is among those.
 */
export class ReplacementSelection<T> {
  /** The runs begun on disk. The last is the current one. */
  readonly runs: RunWriter<T>[] = [];
  /** Bytes held in memory. */
  held = 0;
  readonly #blocks: Blocks<T>;
  readonly #pool: PagePool;
  readonly #newTape: () => Tape;
  /** Sorted batches that belong to the current run, oldest first, and those that must wait. */
  #current: RunReader<T>[] = [];
  #waiting: Tape[] = [];
  #merge: RunMerge<T> | undefined;

  constructor(blocks: Blocks<T>, newTape: () => Tape) {
    this.#blocks = blocks;
    this.#pool = new PagePool(blocks.size >> 2);
    this.#newTape = newTape;
  }

  /** Sorts a batch, and holds it. */
  add(rows: Rows): void {
    const { ordering } = this.#blocks.cargo;
    const order = sortKeys(rows.keys, ordering);
    const run = this.runs.at(-1);
    let early = 0;
    for (let late = run ? order.length : 0; early < late;) {
      const middle = (early + late) >> 1;
      if (ordering.compare(rows.keys[order[middle] as number], run?.lastKey) < 0)
        early = middle + 1;
      else late = middle;
    }

    if (early > 0) this.#waiting.push(this.#hold(rows, order.subarray(0, early)));
    if (early < order.length) {
      this.#current.push(new RunReader(this.#hold(rows, order.subarray(early)), this.#blocks));
      this.#merge = undefined;
    }
  }

  /** Moves about a block of rows to disk, and tells whether there were any. */
  spill(): boolean {
    let run = this.runs.at(-1);
    if (this.merge().first === undefined) {
      run?.flush();
      if (this.#waiting.length === 0) return false;
      this.#current = this.#waiting.splice(0).map((tape) => new RunReader(tape, this.#blocks));
      this.#merge = run = undefined;
    }
    if (!run) this.runs.push((run = new RunWriter(this.#newTape(), this.#blocks)));

    this.held -= this.merge().pour(run, this.#blocks.size);
    return true;
  }

  /** The rows held for the current run. If nothing was spilled, that is all of them. */
  merge(): RunMerge<T> {
    if (this.#merge) return this.#merge;
    this.#current = this.#current.filter((reader) => !reader.ended);
    return (this.#merge = new RunMerge(this.#current, this.#blocks.cargo.ordering));
  }

  #hold({ payloads, keys, sizes }: Rows, order: Int32Array): Tape {
    const run = new RunWriter(new MemoryTape(this.#pool), this.#blocks);
    for (const index of order) run.add(payloads[index], keys[index], sizes[index] as number);
    run.flush();
    this.held += run.bytes;
    return run.tape;
  }
}
