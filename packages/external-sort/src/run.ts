// A run is a sorted sequence of rows on a tape.
import { LoserTree } from '../../merge/src/index.js';
import type { Ordering } from '../../order/src/index.js';
import type { Block, Blocks } from './block.js';
import { Rows } from './cargo.js';
import type { Tape } from './tape.js';

export class RunWriter<T> {
  readonly tape: Tape;
  /** Bytes written so far. */
  bytes = 0;
  /** The bytes of the largest block, which is what a reader of this run must be able to hold. */
  widest = 0;
  lastKey: unknown;
  readonly #blocks: Blocks<T>;
  #rows = new Rows();

  constructor(tape: Tape, blocks: Blocks<T>) {
    this.tape = tape;
    this.#blocks = blocks;
  }

  add(payload: unknown, key: unknown, size: number): void {
    this.#rows.add(payload, key, size);
    this.lastKey = key;
    if (this.#rows.bytes >= this.#blocks.size) this.flush();
  }

  flush(): void {
    if (this.#rows.bytes === 0) return;
    const bytes = this.#blocks.write(this.#rows, this.tape);
    this.bytes += bytes;
    this.widest = Math.max(this.widest, bytes);
    this.#rows = new Rows();
  }
}

/** Stands on one row of a run, which must not be empty. */
export class RunReader<T> {
  payload: unknown;
  key: unknown;
  size = 0;
  /** This row's share of its block's bytes. */
  weight = 0;
  ended = false;
  readonly #tape: Tape;
  readonly #blocks: Blocks<T>;
  #block: Block;
  #index = 0;

  constructor(tape: Tape, blocks: Blocks<T>) {
    this.#tape = tape;
    this.#blocks = blocks;
    this.#block = this.#readBlock();
    this.advance();
  }

  /** Steps to the next row, and tells whether there is one. */
  advance(): boolean {
    if (this.#index === this.#block.sizes.length) {
      this.ended = this.#tape.isEmpty;
      if (this.ended) return false;
      this.#block = this.#readBlock();
    }
    const { payloads, keys, sizes } = this.#block;
    const index = this.#index++;
    this.payload = payloads[index];
    this.size = sizes[index] as number;
    this.key = keys ? keys[index] : this.#blocks.cargo.keyOf(this.payload);
    return true;
  }

  #readBlock(): Block {
    const block = this.#blocks.read(this.#tape);
    this.weight = block.bytes / block.sizes.length;
    this.#index = 0;
    return block;
  }
}

/** Merges runs. On a tie the earlier run wins, which keeps the sort stable. */
export class RunMerge<T> {
  readonly #readers: readonly RunReader<T>[];
  readonly #tree: LoserTree<T>;

  constructor(readers: readonly RunReader<T>[], ordering: Ordering<T>) {
    this.#readers = readers;
    this.#tree = new LoserTree(readers.length, ordering);
    readers.forEach((reader, index) => this.#tree.seat(index, reader.key));
    this.#tree.start();
  }

  /** The reader that stands on the first row, if any row is left. */
  get first(): RunReader<T> | undefined {
    return this.#tree.winner < this.#tree.size ? this.#readers[this.#tree.winner] : undefined;
  }

  /** Whether the first row's key equals that of the row before it. There must have been one. */
  get isRepeat(): boolean {
    return this.#tree.compareWithPrevious() === 0;
  }

  /** Moves rows to `run` until about `bytes` have gone, and returns how many did. */
  pour(run: RunWriter<T>, bytes: number): number {
    let poured = 0;
    for (let row = this.first; row && poured < bytes; row = this.first) {
      run.add(row.payload, row.key, row.size);
      poured += row.weight;
      this.advance();
    }
    return poured;
  }

  /** Moves past the first row. */
  advance(): void {
    const reader = this.#readers[this.#tree.winner] as RunReader<T>;
    if (reader.advance()) this.#tree.advance(reader.key);
    else this.#tree.retire();
  }
}
