import { constants, openSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { Socket } from 'node:net';
import { addAbortSignal } from 'node:stream';
import { standardInputOn } from './descriptors.js';
import { fileError } from './file-error.js';
import { poll } from './polling.js';

const READ_SIZE = 480 * 1024;
const WITHOUT_BLOCKING = constants.O_RDONLY | constants.O_NONBLOCK;

/**
 * Reads a file, a device or a pipe. A chunk may be overwritten once the next is asked for. Unlike a
 * generator's, its `return()` ends a read that waits.
 */
export function readChunks(path: string): AsyncIterableIterator<Uint8Array> {
  const closed = new AbortController();
  const chunks = readPath(path, closed.signal);
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => chunks.next(),
    return() {
      closed.abort();
      return chunks.return(undefined);
    },
  };
}

async function* readPath(path: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  try {
    yield* await chooseInput(path, signal);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

async function chooseInput(path: string, signal: AbortSignal): Promise<AsyncIterable<Uint8Array>> {
  // On macOS the event loop misses the end of a named pipe, and on Windows `stat` connects to one.
  const stats = process.platform === 'linux' ? await stat(path) : undefined;
  const stdin = stats?.isSocket() && standardInputOn(stats);
  if (stdin) return addAbortSignal(signal, stdin);
  // Deno and Bun make no socket of a pipe.
  const isNode = !process.versions.deno && !process.versions.bun;
  if (stats?.isFIFO() && isNode) return readPipe(path, signal);
  return readFile(path, stats?.isCharacterDevice() ? WITHOUT_BLOCKING : 'r', signal);
}

/**
 * Waits for a pipe in the event loop, and so holds no thread. It cannot be polled, since a read does
 * not tell a writer that has gone from one that is yet to come.
 */
async function* readPipe(path: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const pipe = new Socket({ fd: openSync(path, WITHOUT_BLOCKING), writable: false });
  for await (const chunk of addAbortSignal(signal, pipe)) {
    // Only a read that waits may keep the process alive.
    pipe.unref();
    yield chunk as Buffer;
    pipe.ref();
  }
}

async function* readFile(
  path: string,
  flags: number | string,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const file = await open(path, flags);
  try {
    const buffer = Buffer.allocUnsafe(READ_SIZE);
    const read = (): Promise<{ bytesRead: number }> => file.read(buffer, 0, READ_SIZE, null);
    for (;;) {
      const { bytesRead } = await poll(read, 'EAGAIN', signal);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}
