import type { BlockPool } from './block-pool.js';
import type { Block } from './block.js';
import type { Pacer, Work } from './pacer.js';
import type { RowFormat } from './row-format.js';
import { Row, type RowList, type RowSink } from './row.js';
import { MemoryRun, RunWriter, type Run } from './run.js';

/** The latest items to arrive, as rows that are not yet in a run. */
export class Batch<T> implements RowList, RowSink {
  count = 0;
  /** The bytes of its rows. */
  size = 0;
  readonly #format: RowFormat<T>;
  readonly #pool: BlockPool;
  readonly #pacer: Pacer;
  readonly #blocks: Block[] = [];
  /** Where each row is. They keep their length, as garbage that lives long makes V8's heap grow. */
  readonly #blockOf: number[] = [];
  readonly #startOf: number[] = [];
  /** The indexes of the rows, once they are sorted. */
  #order: Int32Array = new Int32Array();

  constructor(format: RowFormat<T>, pool: BlockPool, pacer: Pacer) {
    this.#format = format;
    this.#pool = pool;
    this.#pacer = pacer;
  }

  add(item: T): void {
    this.size += this.#format.write(item, this);
  }

  reserve(bytes: number): Block {
    let block = this.#blocks[this.#blocks.length - 1];
    if (!block?.hasRoom(bytes)) this.#blocks.push((block = this.#pool.take(bytes)));
    this.#blockOf[this.count] = this.#blocks.length - 1;
    this.#startOf[this.count++] = block.length;
    return block;
  }

  find(index: number, row: Row): Row {
    const block = this.#blocks[this.#blockOf[index] as number] as Block;
    return row.moveTo(block, this.#startOf[index] as number);
  }

  *sort(): Work {
    this.#order = yield* this.#format.orders.quickest.sort(this, this.#pacer);
  }

  /** How many of the sorted rows come strictly before `other`. */
  countBefore(other: Row): number {
    const order = this.#format.orders.quickest;
    const key = order.keyOf(other);
    const row = new Row();
    let low = 0;
    for (let high = this.count; low < high;) {
      const middle = (low + high) >> 1;
      this.find(this.#order[middle] as number, row);
      if (order.ordering.compare(order.keyOf(row), key) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Copies the sorted rows from `start` to `end` into a run. */
  *toRun(start: number, end: number): Work<Run> {
    const run = new MemoryRun(this.#pool);
    const writer = new RunWriter(run, this.#pool);
    yield* this.#pacer.inSlices(start, end, (from, to) => this.#copy(from, to, writer));
    writer.flush();
    return run;
  }

  clear(): void {
    for (const block of this.#blocks.splice(0)) this.#pool.release(block);
    this.#format.endBatch();
    this.count = this.size = 0;
  }

  #copy(start: number, end: number, writer: RunWriter): void {
    const row = new Row();
    for (let i = start; i < end; i++) writer.add(this.find(this.#order[i] as number, row));
  }
}
