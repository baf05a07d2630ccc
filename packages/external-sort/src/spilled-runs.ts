import type { BlockPool } from './block-pool.js';
import type { Pacer, Work } from './pacer.js';
import type { RowFormat } from './row-format.js';
import { RunMerge } from './run-merge.js';
import { RunReader, RunWriter, type Run } from './run.js';
import { SpillFile } from './spill-file.js';

/** The runs on disk, oldest first. They lie in one file, or in two during a pass. */
export class SpilledRuns<T> {
  readonly #format: RowFormat<T>;
  readonly #pool: BlockPool;
  readonly #pacer: Pacer;
  readonly #folder: string;
  #runs: Run[] = [];
  /** The file being written and, during a pass, the one being read. */
  #file: SpillFile | undefined;
  #oldFile: SpillFile | undefined;

  constructor(format: RowFormat<T>, pool: BlockPool, pacer: Pacer, folder: string) {
    this.#format = format;
    this.#pool = pool;
    this.#pacer = pacer;
    this.#folder = folder;
  }

  /** Begins a run. Only the latest may be written to. */
  beginRun(): Run {
    const run = (this.#file ??= new SpillFile(this.#folder, this.#pool)).beginRun();
    this.#runs.push(run);
    return run;
  }

  /** Merges neighbouring runs, pass after pass, until `memory` can hold a block of each. */
  *reduce(memory: number): Work {
    for (let groups = this.#group(memory); groups.length > 1; groups = this.#group(memory)) {
      this.#oldFile = this.#file;
      this.#file = undefined;
      this.#runs = [];
      for (const group of groups) yield* this.#mergeIntoRun(group);
      this.#oldFile?.close();
    }
  }

  /** The memory that it takes to merge all the runs at once. */
  get bytesToMerge(): number {
    return this.#runs.reduce((sum, run) => sum + bytesToRead(run), 0);
  }

  /** Merges all the runs with `later` rows, which lose a tie to any of theirs. */
  mergeWith(later: RunMerge): RunMerge {
    return later.ended ? this.#merge(this.#runs) : this.#merge(this.#runs, later);
  }

  close(): void {
    this.#oldFile?.close();
    this.#file?.close();
  }

  /** Divides the runs into groups of neighbours, each small enough to be merged within `memory`. */
  #group(memory: number): Run[][] {
    const groups: Run[][] = [];
    let group: Run[] = [];
    let bytes = 0;
    for (const run of this.#runs) {
      if (group.length > 1 && bytes + bytesToRead(run) > memory) {
        groups.push(group);
        group = [];
        bytes = 0;
      }
      group.push(run);
      bytes += bytesToRead(run);
    }
    return [...groups, group];
  }

  #merge(runs: Run[], ...later: RunMerge[]): RunMerge {
    const readers = runs.map((run) => new RunReader(run, this.#pool));
    return new RunMerge([...readers, ...later], this.#format.orders.quickest);
  }

  *#mergeIntoRun(group: Run[]): Work {
    const merge = this.#merge(group);
    const writer = new RunWriter(this.beginRun(), this.#pool);
    for (let row = merge.first; row; row = merge.first) {
      writer.add(row);
      merge.advance();
      if (this.#pacer.step()) yield;
    }
    writer.flush();
  }
}

/** A reader holds its block twice: as bytes, and decoded. */
function bytesToRead({ widest }: Run): number {
  return 2 * widest;
}
