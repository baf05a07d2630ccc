import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { BlockPool } from './block-pool.js';
import type { Run } from './run.js';

/** For the faults that another folder would not mend, or not alone. */
const CURES: Partial<Record<string, string>> = {
  EFBIG:
    'Raise the limit on file size (ulimit -f), or set tmpDir to a disk that takes larger files.',
  EMFILE: 'Close some files, or raise the limit on open ones (ulimit -n).',
};

/**
 * One file that holds any number of runs, end to end, each block after a u32 of its length. It is
 * unlinked as soon as it is open, so it goes with its descriptor however the process ends.
 *
 * Its calls are synchronous. Each moves one small block to or from the system's cache, which takes
 * less time than a trip to the thread pool, and no call is ever in flight when it must be closed.
 */
export class SpillFile {
  readonly #folder: string;
  readonly #pool: BlockPool;
  readonly #blockLength = Buffer.alloc(4);
  #descriptor: number | undefined;
  #length = 0;

  constructor(folder: string, pool: BlockPool) {
    this.#folder = folder;
    this.#pool = pool;
    const path = join(folder, `heapwise-${randomUUID()}`);
    try {
      this.#descriptor = openSync(path, 'wx+', 0o600);
      unlinkSync(path);
    } catch (error) {
      this.close();
      throw this.#explain(error);
    }
  }

  /** Begins a run. Only the latest may be written to. */
  beginRun(): Run {
    const header = this.#blockLength;
    let position = this.#length;
    let end = position;
    const run: Run = {
      widest: 0,
      push: (block) => {
        header.writeUInt32LE(block.length);
        end = this.#transfer(writeSync, header, header.length, end);
        this.#length = end = this.#transfer(writeSync, block.bytes, block.length, end);
        run.widest = Math.max(run.widest, block.length);
        this.#pool.release(block);
      },
      shift: () => {
        if (position === end) return undefined;
        position = this.#transfer(readSync, header, header.length, position);
        const block = this.#pool.take(header.readUInt32LE());
        block.length = header.readUInt32LE();
        position = this.#transfer(readSync, block.bytes, block.length, position);
        return block;
      },
    };
    return run;
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  /** Moves every byte, since one call may move fewer, and gives the position after them. */
  #transfer(move: Move, bytes: Buffer, length: number, position: number): number {
    try {
      for (let done = 0; done < length;) {
        const count = move(this.#descriptor as number, bytes, done, length - done, position + done);
        if (count === 0) throw new Error('the file was cut short');
        done += count;
      }
    } catch (error) {
      throw this.#explain(error);
    }
    return position + length;
  }

  #explain(cause: unknown): Error {
    const { message, code } = cause as NodeJS.ErrnoException;
    const cure =
      CURES[code ?? ''] ?? 'Set tmpDir to a folder that exists, can be written, and has room.';
    const error = new Error(`Cannot spill to ${this.#folder} (${message}). ${cure}`, { cause });
    return Object.assign(error, { code });
  }
}

type Move = (
  descriptor: number,
  bytes: Buffer,
  offset: number,
  length: number,
  position: number,
) => number;
