import type { Ordering } from '../../order/src/index.js';
import type { Stage } from '../../streams/src/index.js';
import { Batch } from './batch.js';
import { BlockPool } from './block-pool.js';
import type { Codec } from './item-format.js';
import type { Pacer } from './pacer.js';
import { ReplacementSelection } from './replacement-selection.js';
import { Repeats } from './repeats.js';
import { RowFormat } from './row-format.js';
import type { RunMerge } from './run-merge.js';
import { SpilledRuns } from './spilled-runs.js';

export interface Settings<T> {
  readonly codec: Codec<T> | undefined;
  readonly memory: number;
  readonly tmpDir: string;
  readonly unique: boolean;
}

/** In bytes. Twice the size is no clear gain on the benchmark's text. */
const MAX_BATCH = 1024 * 1024;

/** The phases of an external sort: form runs, merge them down to a few, merge those for good. */
export class Sorter<T> implements Stage<T, T> {
  readonly #settings: Settings<T>;
  readonly #format: RowFormat<T>;
  readonly #pacer: Pacer;
  readonly #pool: BlockPool;
  readonly #spilled: SpilledRuns<T>;
  readonly #selection: ReplacementSelection<T>;
  readonly #batchSize: number;
  readonly #batch: Batch<T>;
  /** Present with `unique`. */
  readonly #repeats: Repeats<T> | undefined;

  constructor(ordering: Ordering<T>, pacer: Pacer, settings: Settings<T>) {
    const { memory } = settings;
    const format = new RowFormat(ordering, settings.codec);
    this.#settings = settings;
    this.#format = format;
    this.#pacer = pacer;
    this.#pool = new BlockPool(memory);
    this.#spilled = new SpilledRuns(format, this.#pool, pacer, settings.tmpDir);
    this.#selection = new ReplacementSelection(format, this.#pool, pacer, () => {
      format.originals.letGo();
      pacer.progress.runs++;
      return this.#spilled.beginRun();
    });
    this.#batchSize = Math.min(memory / 16, MAX_BATCH);
    this.#batch = new Batch(format, this.#pool, pacer);
    this.#repeats = settings.unique ? new Repeats(ordering, format) : undefined;
  }

  /** Copies each item the moment that it is read, and asks for a pause when there is other work. */
  take(item: T): boolean {
    this.#batch.add(item);
    this.#pacer.progress.items++;
    return this.#batch.size >= this.#batchSize || this.#pacer.step();
  }

  async *run(input: AsyncIterable<unknown>): AsyncGenerator<T[]> {
    try {
      await this.#formRuns(input);
      const merge = await this.#lastMerge();
      while (merge.first) {
        yield this.#nextItems(merge);
        if (this.#pacer.look()) await this.#pacer.rest();
      }
      this.#pacer.report();
    } finally {
      this.stop();
    }
  }

  stop(): void {
    this.#pacer.stop();
    this.#spilled.close();
  }

  async #formRuns(input: AsyncIterable<unknown>): Promise<void> {
    const pacer = this.#pacer;
    const selection = this.#selection;
    const { memory } = this.#settings;
    // Random input needs half as many. There are more if each batch leaves a few late rows behind.
    const maxReaders = (8 * memory) / this.#batchSize;
    const pauses = input[Symbol.asyncIterator]();
    while (!(await pauses.next()).done) {
      if (this.#batch.size >= this.#batchSize) {
        await this.#addBatch();
        await pacer.complete(selection.spillDownTo(selection.readers > maxReaders ? 0 : memory));
      }
      if (pacer.look()) await pacer.rest();
    }
    await this.#addBatch();
    await pacer.complete(this.#format.originals.checkUnchanged(pacer));
    pacer.report();
  }

  async #addBatch(): Promise<void> {
    if (this.#pacer.progress.runs > 0) this.#format.originals.letGo();
    await this.#pacer.complete(this.#selection.add(this.#batch));
  }

  async #lastMerge(): Promise<RunMerge> {
    const pacer = this.#pacer;
    Object.assign(pacer.progress, { phase: 'merging', items: 0 });
    if (pacer.progress.runs === 0) return this.#selection.finish();
    // Where spilling a row means decoding it, those that fit beside the runs' readers stay. Other
    // rows are cheap to spill, and reading them from many runs in memory makes V8's heap grow.
    const { memory } = this.#settings;
    const room = this.#format.orders.quickest.decodesRows ? memory - this.#spilled.bytesToMerge : 0;
    await pacer.complete(this.#selection.spillDownTo(room));
    const held = this.#selection.finish();
    await pacer.complete(this.#spilled.reduce(memory));
    return this.#spilled.mergeWith(held);
  }

  /** Decodes the next few blocks' worth of the result. */
  #nextItems(merge: RunMerge): T[] {
    const items: T[] = [];
    let bytesLeft = 2 * this.#pool.blockSize;
    for (let row = merge.first; row && bytesLeft > 0; row = merge.first) {
      bytesLeft -= row.size;
      this.#pacer.progress.items++;
      if (this.#repeats) {
        this.#repeats.takeFirst(merge, items);
      } else {
        items.push(this.#format.itemOf(row));
        merge.advance();
      }
      if (this.#pacer.step()) break;
    }
    return items;
  }
}
