import type { BlockPool } from './block-pool.js';
import type { Block } from './block.js';
import { Row } from './row.js';

/** Sorted rows, as a queue of blocks. It is written to its end, and then read once. */
export interface Run {
  /** The bytes of its largest block, which is what a reader must be able to hold. */
  widest: number;
  /** Takes charge of a block that is not empty. */
  push(block: Block): void;
  shift(): Block | undefined;
}

/** A run that is held in memory. */
export class MemoryRun implements Run {
  widest = 0;
  readonly #pool: BlockPool;
  readonly #blocks: Block[] = [];

  constructor(pool: BlockPool) {
    this.#pool = pool;
  }

  push(block: Block): void {
    this.widest = Math.max(this.widest, block.length);
    this.#blocks.push(this.#pool.trim(block));
  }

  shift(): Block | undefined {
    return this.#blocks.shift();
  }
}

/** Gathers rows into blocks, and adds those to a run. */
export class RunWriter {
  readonly #run: Run;
  readonly #pool: BlockPool;
  #block: Block | undefined;
  #lastStart = 0;

  constructor(run: Run, pool: BlockPool) {
    this.#run = run;
    this.#pool = pool;
  }

  add(row: Row): void {
    if (!this.#block?.hasRoom(row.size)) {
      this.flush();
      this.#block = this.#pool.take(row.size);
    }
    this.#lastStart = this.#block.length;
    this.#block.append(row.block, row.start, row.end);
  }

  /** Gives the row that was added last, unless it has been flushed. */
  lastRow(): Row | undefined {
    return this.#block && new Row().moveTo(this.#block, this.#lastStart);
  }

  flush(): void {
    if (this.#block) this.#run.push(this.#block);
    this.#block = undefined;
  }
}

/** Stands on one row of a run, which must not be empty. */
export class RunReader {
  readonly row = new Row();
  ended = false;
  readonly run: Run;
  readonly #pool: BlockPool;

  constructor(run: Run, pool: BlockPool) {
    this.run = run;
    this.#pool = pool;
    this.row.moveTo(run.shift() as Block, 0);
  }

  /** Steps to the next row, and tells whether there is one. */
  advance(): boolean {
    const { block, end } = this.row;
    if (end < block.length) {
      this.row.moveTo(block, end);
      return true;
    }
    this.#pool.release(block);
    const next = this.run.shift();
    if (next) this.row.moveTo(next, 0);
    else this.ended = true;
    return !this.ended;
  }
}
