import type { Stage } from '../../streams/src/index.js';
import { Blocks } from './block.js';
import { Rows, type Cargo } from './cargo.js';
import type { Pacer } from './pacer.js';
import { ReplacementSelection } from './replacement-selection.js';
import { RunMerge, RunReader, RunWriter } from './run.js';
import { SpillFile, type Tape } from './tape.js';

export interface Settings {
  readonly memory: number;
  readonly tmpDir: string;
  readonly unique: boolean;
}

/** Rows handled between looks at the clock, each of which costs 60 ns. */
const STRIDE = 512;

// In bytes. On the benchmark's text, a quarter or four times the size is no clear gain. Blocks of 64 KiB
// raise the peak memory by about 40 MiB, batches of 256 KiB by about 40, and of 4 MiB by about 15.
const MAX_BLOCK = 16 * 1024;
const MAX_BATCH = 1024 * 1024;

/** The phases of an external sort: form runs, merge them down to a few, merge those for good. */
export class Sorter<T> implements Stage<T, T> {
  readonly #settings: Settings;
  readonly #pacer: Pacer;
  readonly #blocks: Blocks<T>;
  /** The file being written is last. Before it, during a pass, is the one being read. */
  readonly #files: SpillFile[] = [];

  constructor(cargo: Cargo<T>, pacer: Pacer, settings: Settings) {
    this.#settings = settings;
    this.#pacer = pacer;
    this.#blocks = new Blocks(
      cargo,
      Math.max(1024, Math.min(settings.memory / 256, MAX_BLOCK)) | 0,
    );
  }

  async *run(input: AsyncIterable<T[]>): AsyncGenerator<T[]> {
    try {
      const merge = await this.#prepare(input);
      while (merge.first) {
        yield this.#takeBatch(merge);
        if (this.#pacer.isDue) await this.#pacer.rest();
      }
      this.#pacer.report();
    } finally {
      this.stop();
    }
  }

  stop(): void {
    this.#pacer.stopped = true;
    for (const file of this.#files.splice(0)) file.close();
  }

  /** Does everything that comes before the first item out, and gives the last merge. */
  async #prepare(input: AsyncIterable<T[]>): Promise<RunMerge<T>> {
    const pacer = this.#pacer;
    const selection = new ReplacementSelection(this.#blocks, () => {
      if (++pacer.progress.runs === 1) this.#openFile();
      return this.#newTape();
    });
    await this.#read(input, selection);
    pacer.report();
    Object.assign(pacer.progress, { phase: 'merging', items: 0 });
    if (selection.runs.length === 0) return selection.merge();

    while (selection.spill()) if (pacer.isDue) await pacer.rest();
    let groups = this.#group(selection.runs);
    while (groups.length > 1) groups = this.#group(await this.#pass(groups));
    return this.#merge(groups.flat());
  }

  async #read(input: AsyncIterable<T[]>, selection: ReplacementSelection<T>): Promise<void> {
    const pacer = this.#pacer;
    const { memory } = this.#settings;
    const batchBytes = Math.min(memory / 16, MAX_BATCH);
    let rows = new Rows();
    for await (const items of input) {
      for (let next = 0; next < items.length;) {
        next = this.#load(items, next, rows, batchBytes);
        if (rows.bytes >= batchBytes) {
          selection.add(rows);
          rows = new Rows();
          while (selection.held > memory && selection.spill()) if (pacer.isDue) await pacer.rest();
        }
        if (pacer.isDue) await pacer.rest();
      }
    }
    selection.add(rows);
  }

  /** Loads items from `start` on, until the batch is full or a stride is done; says where it got. */
  #load(items: T[], start: number, rows: Rows, batchBytes: number): number {
    const end = Math.min(items.length, start + STRIDE);
    let next = start;
    while (next < end && rows.bytes < batchBytes) this.#blocks.cargo.load(items[next++] as T, rows);
    this.#pacer.progress.items += next - start;
    return next;
  }

  /** Divides neighbouring runs into groups, each small enough to be merged within the budget. */
  #group(runs: RunWriter<T>[]): RunWriter<T>[][] {
    const groups: RunWriter<T>[][] = [];
    let group: RunWriter<T>[] = [];
    let bytes = 0;
    for (const run of runs) {
      // A block takes about twice its size once it is parsed.
      if (group.length > 1 && bytes + 2 * run.widest > this.#settings.memory) {
        groups.push(group);
        group = [];
        bytes = 0;
      }
      group.push(run);
      bytes += 2 * run.widest;
    }
    return [...groups, group];
  }

  /** Merges each group into one run in a new file, and lets the old file go. */
  async #pass(groups: RunWriter<T>[][]): Promise<RunWriter<T>[]> {
    this.#openFile();
    const runs: RunWriter<T>[] = [];
    for (const group of groups) {
      const merge = this.#merge(group);
      const run = new RunWriter(this.#newTape(), this.#blocks);
      while (merge.first) {
        merge.pour(run, this.#blocks.size);
        if (this.#pacer.isDue) await this.#pacer.rest();
      }
      run.flush();
      runs.push(run);
    }
    this.#files.shift()?.close();
    return runs;
  }

  #takeBatch(merge: RunMerge<T>): T[] {
    const { progress } = this.#pacer;
    const { cargo, size } = this.#blocks;
    const items: T[] = [];
    for (let row = merge.first, bytes = 0; row && bytes < 4 * size; row = merge.first) {
      const skip = this.#settings.unique && progress.items > 0 && merge.isRepeat;
      if (!skip) items.push(cargo.unload(row.payload));
      bytes += row.weight;
      progress.items++;
      merge.advance();
    }
    return items;
  }

  #merge(runs: RunWriter<T>[]): RunMerge<T> {
    const readers = runs.map((run) => new RunReader(run.tape, this.#blocks));
    return new RunMerge(readers, this.#blocks.cargo.ordering);
  }

  #openFile(): void {
    this.#files.push(new SpillFile(this.#settings.tmpDir));
  }

  #newTape(): Tape {
    return (this.#files.at(-1) as SpillFile).newTape();
  }
}
