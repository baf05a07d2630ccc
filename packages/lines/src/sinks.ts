import { randomUUID } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, open, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { fileError } from './file-error.js';
import { followLinks } from './paths.js';

/** Somewhere to write text. Every use ends in `commit`, or else in `abandon`. */
export interface Sink {
  /** Settles once the text is taken, which is the back-pressure. */
  write(text: string): Promise<void>;
  commit(): Promise<void>;
  abandon(): Promise<void>;
}

/** Writes to a file, a device or a pipe. Whatever step fails, the error names `path`. */
export async function openFile(path: string): Promise<Sink> {
  const explain = (error: unknown): never => {
    throw fileError('write', path, error);
  };
  const sink = await chooseSink(path).catch(explain);
  return {
    write: (text) => sink.write(text).catch(explain),
    commit: () => sink.commit().catch(explain),
    abandon: () => sink.abandon(),
  };
}

async function chooseSink(path: string): Promise<Sink> {
  const existing = await stat(path).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    return undefined;
  });
  // A final slash names a folder, even one that is not there, and `open` refuses it as such.
  const isFile = existing ? existing.isFile() : !path.endsWith('/') && !path.endsWith(sep);
  const target = isFile ? await followLinks(path) : undefined;
  if (target === undefined) {
    const file = await open(path, 'a');
    const close = (): Promise<void> => file.close();
    return { write: (text) => file.writeFile(text), commit: close, abandon: close };
  }
  // Fail now rather than after a long sort. A rename would also get round a read-only file.
  await access(dirname(target), constants.W_OK);
  if (existing) await access(target, constants.W_OK);
  return new Replacement(target, existing);
}

/**
 * Text is gathered up to this many characters, to spare trips to the thread pool. Lines that come
 * one at a time are written five times as fast.
 */
const GATHER = 256 * 1024;

/** Writes a draft beside the target, and renames it over the target once it is whole. */
class Replacement implements Sink {
  readonly #target: string;
  readonly #existing: Stats | undefined;
  readonly #draft: string;
  /** Opened late, so that a process killed while it sorts leaves no draft. */
  #file: FileHandle | undefined;
  #gathered = '';

  constructor(target: string, existing: Stats | undefined) {
    this.#target = target;
    this.#existing = existing;
    this.#draft = join(dirname(target), `.heapwise-${randomUUID()}.tmp`);
  }

  async write(text: string): Promise<void> {
    this.#gathered += text;
    if (this.#gathered.length >= GATHER) await this.#flush();
  }

  async commit(): Promise<void> {
    const file = await this.#flush();
    if (this.#existing) {
      const { uid, gid, mode } = this.#existing;
      // Only root may give a file away, but any member of its group may keep that.
      await file
        .chown(uid, gid)
        .catch(() => file.chown(-1, gid))
        .catch(() => undefined);
      await file.chmod(mode);
      // The old contents may be the only copy, so the new must be on disk before they go.
      await file.sync();
    }
    await file.close();
    await rename(this.#draft, this.#target);
  }

  async abandon(): Promise<void> {
    try {
      await this.#file?.close();
    } finally {
      await rm(this.#draft, { force: true });
    }
  }

  async #flush(): Promise<FileHandle> {
    this.#file ??= await open(this.#draft, 'wx', this.#existing ? 0o600 : 0o666);
    await this.#file.writeFile(this.#gathered);
    this.#gathered = '';
    return this.#file;
  }
}

/** Writes to a stream and leaves it open. If the stream fails or closes, it calls `onError`. */
export function openStream(stream: NodeJS.WritableStream, onError: (error: Error) => void): Sink {
  let rejectWrite: ((error: Error) => void) | undefined;
  const fail = (error: Error): void => {
    rejectWrite?.(error);
    onError(error);
  };
  const onClose = (): void => fail(new Error('The output stream closed before the last line.'));
  stream.on('error', fail).on('close', onClose);

  // A file stream or a socket is `pending` until it is open, and may yet fail to open.
  const isOpening = (): boolean => (stream as { pending?: unknown }).pending === true;
  let broken = false;
  const leave = (): Promise<void> => {
    stream.off('close', onClose);
    // An event follows a failure to write or open, and would be uncaught without the listener.
    if (!broken && !isOpening()) stream.off('error', fail);
    return Promise.resolve();
  };
  const write = (text: string): Promise<void> =>
    new Promise((resolve, reject) => {
      rejectWrite = (error) => {
        broken = true;
        reject(error);
      };
      stream.write(text, 'utf8', (error) => (error ? fail(error) : resolve()));
    });
  const commit = async (): Promise<void> => {
    // With no lines, no write has waited for it to open.
    if (isOpening()) await write('');
    await leave();
  };
  return { write, commit, abandon: leave };
}
