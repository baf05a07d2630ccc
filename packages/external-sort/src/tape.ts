import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';

/** Bytes that are written to the end, and then read once from the start. */
export interface Tape {
  readonly isEmpty: boolean;
  write(bytes: Buffer): void;
  /** Fills `into`. */
  read(into: Buffer): void;
}

/** Pages of one size, used again and again, so that memory does not wait for the collector. */
export class PagePool {
  readonly pageSize: number;
  readonly free: Buffer[] = [];

  constructor(pageSize: number) {
    this.pageSize = pageSize;
  }
}

/** A tape in memory. It gives each page back as soon as it is read. */
export class MemoryTape implements Tape {
  readonly #pool: PagePool;
  readonly #pages: Buffer[] = [];
  #written = 0;
  #read = 0;

  constructor(pool: PagePool) {
    this.#pool = pool;
  }

  get isEmpty(): boolean {
    return this.#read === this.#written;
  }

  write(bytes: Buffer): void {
    const { free, pageSize } = this.#pool;
    for (let done = 0; done < bytes.length;) {
      const offset = this.#written % pageSize;
      if (offset === 0) this.#pages.push(free.pop() ?? Buffer.allocUnsafe(pageSize));
      const count = bytes.copy(this.#pages.at(-1) as Buffer, offset, done);
      done += count;
      this.#written += count;
    }
  }

  read(into: Buffer): void {
    const { free, pageSize } = this.#pool;
    for (let done = 0; done < into.length;) {
      const count = (this.#pages[0] as Buffer).copy(into, done, this.#read % pageSize);
      done += count;
      this.#read += count;
      if (this.#read % pageSize === 0 || this.isEmpty) free.push(this.#pages.shift() as Buffer);
    }
  }
}

/**
 * One file that holds any number of tapes, end to end. It is unlinked as soon as it is open, so it
 * goes with its descriptor however the process ends.
 *
 * Its calls are synchronous. Each moves one small block to or from the system's cache, which takes
 * less time than a trip to the thread pool, and no call is ever in flight when it must be closed.
 */
export class SpillFile {
  readonly #folder: string;
  #descriptor: number | undefined;
  #length = 0;

  constructor(folder: string) {
    this.#folder = folder;
    const path = join(folder, `heapwise-${randomUUID()}`);
    try {
      this.#descriptor = openSync(path, 'wx+', 0o600);
      unlinkSync(path);
    } catch (error) {
      this.close();
      throw this.#explain(error);
    }
  }

  /** Starts a tape. Only the latest may be written to. */
  newTape(): Tape {
    let position = this.#length;
    let end = position;
    return {
      get isEmpty() {
        return position === end;
      },
      write: (bytes) => {
        this.#length = end = this.#transfer(writeSync, bytes, end);
      },
      read: (into) => {
        position = this.#transfer(readSync, into, position);
      },
    };
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  /** Moves every byte, since one call may move fewer, and gives the position after them. */
  #transfer(move: Move, bytes: Buffer, position: number): number {
    try {
      for (let done = 0; done < bytes.length;) {
        const count = move(
          this.#descriptor as number,
          bytes,
          done,
          bytes.length - done,
          position + done,
        );
        if (count === 0) throw new Error('the file was cut short');
        done += count;
      }
    } catch (error) {
      throw this.#explain(error);
    }
    return position + bytes.length;
  }

  #explain(cause: unknown): Error {
    const { message, code } = cause as NodeJS.ErrnoException;
    const cure = 'Set tmpDir to a folder that exists, can be written, and has room.';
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
