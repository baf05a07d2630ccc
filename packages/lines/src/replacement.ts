import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { open, rename, rm, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { hasCode } from './file-error.js';
import { ignore, type Output } from './output.js';
import { checkCreatable, checkWritable, copyPermissions } from './permissions.js';

/**
 * Text is gathered in buffers of this size, to spare trips to the thread pool. Lines that come one
 * at a time are written five times as fast.
 */
const BUFFER_SIZE = 512 * 1024;

/** The most bytes that UTF-8 takes for one UTF-16 code unit. */
const MAX_BYTES_PER_UNIT = 3;

/** The milliseconds between tries to rename a file that is held open: 1.3 seconds in all. */
const RENAME_PAUSES = [10, 20, 40, 80, 160, 320, 640];

/** Some file systems have no `fsync`, and Node's permission model may forbid it. */
const CANNOT_SYNC = ['EINVAL', 'ENOSYS', 'ENOTSUP', 'ERR_ACCESS_DENIED'];

/** Writes a draft beside the target, and renames it over the target once it is whole. */
export class Replacement implements Output {
  readonly #target: string;
  readonly #existing: Stats | undefined;
  readonly #draft: string;
  readonly #signal: AbortSignal;
  /** Opened late, so that a process killed while it sorts leaves no draft. */
  #file: FileHandle | undefined;
  /** One buffer fills while the other is being written. */
  #filling = Buffer.allocUnsafe(BUFFER_SIZE);
  #spare = Buffer.allocUnsafe(BUFFER_SIZE);
  #filled = 0;
  #writing = Promise.resolve();

  /** Fails now rather than after a long sort. A rename would also get round a read-only file. */
  static async prepare(
    target: string,
    existing: Stats | undefined,
    signal: AbortSignal,
  ): Promise<Replacement> {
    const replacement = new Replacement(target, existing, signal);
    await checkCreatable(replacement.#draft);
    if (existing) await checkWritable(target);
    return replacement;
  }

  private constructor(target: string, existing: Stats | undefined, signal: AbortSignal) {
    this.#target = target;
    this.#existing = existing;
    this.#signal = signal;
    this.#draft = join(dirname(target), `.heapwise-${randomUUID()}.tmp`);
  }

  async write(data: string | Buffer): Promise<void> {
    const maxBytes = typeof data === 'string' ? MAX_BYTES_PER_UNIT * data.length : data.length;
    if (this.#filled + maxBytes > BUFFER_SIZE) {
      const file = await this.#flush();
      if (maxBytes > BUFFER_SIZE) {
        await this.#writing;
        return file.writeFile(data);
      }
    }
    this.#filled +=
      typeof data === 'string'
        ? this.#filling.write(data, this.#filled)
        : data.copy(this.#filling, this.#filled);
  }

  async commit(): Promise<void> {
    const file = await this.#flush();
    await this.#writing;
    if (this.#existing) {
      await copyPermissions(this.#existing, file, this.#draft);
      // The old contents may be the only copy, so the new must be on disk before they go.
      await file.sync().catch((error: unknown) => {
        if (!hasCode(error, ...CANNOT_SYNC)) throw error;
      });
    }
    await file.close();
    await renamePatiently(this.#draft, this.#target, this.#signal);
  }

  async abandon(): Promise<void> {
    try {
      await this.#writing.catch(ignore);
      await this.#file?.close();
    } finally {
      await rm(this.#draft, { force: true });
    }
  }

  /** Starts to write what is gathered. If that fails, the next step throws. */
  async #flush(): Promise<FileHandle> {
    await this.#writing;
    this.#file ??= await open(this.#draft, 'wx', this.#existing ? 0o600 : 0o666);
    this.#writing = this.#file.writeFile(this.#filling.subarray(0, this.#filled));
    this.#writing.catch(ignore);
    [this.#filling, this.#spare] = [this.#spare, this.#filling];
    this.#filled = 0;
    return this.#file;
  }
}

/** Windows refuses a rename while a virus scanner or an indexer has either file open. */
async function renamePatiently(from: string, to: string, signal: AbortSignal): Promise<void> {
  const pauses = process.platform === 'win32' ? [...RENAME_PAUSES] : [];
  for (;;) {
    signal.throwIfAborted();
    try {
      await rename(from, to);
      return;
    } catch (error) {
      if (pauses.length === 0 || !hasCode(error, 'EACCES', 'EBUSY', 'EPERM')) throw error;
    }
    await setTimeout(pauses.shift());
  }
}
