import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';

/**
 * Reads a file, or standard input for `-`. It knows gzip by its first two bytes, since a rotated
 * log may have any name. `onRead` hears how many bytes of a file have been read.
 */
export async function* readBytes(
  path: string,
  onRead?: (bytesRead: number) => void,
): AsyncGenerator<Uint8Array> {
  const input = path === '-' ? process.stdin : createReadStream(path);
  await once(input, 'readable');
  const start = input.read() as Buffer | null;
  if (!start) return;
  input.unshift(start);
  const isGzip = start[0] === 0x1f && start[1] === 0x8b;
  // A failure of either stream comes out of the loop, so the callback has nothing to do.
  for await (const chunk of isGzip ? pipeline(input, createGunzip(), () => undefined) : input) {
    onRead?.(input.bytesRead);
    yield chunk;
  }
}

/** Files that were joined end to end keep their byte-order marks, each at the start of a line. */
export function dropMark(line: string): string {
  return line.startsWith('\ufeff') ? line.slice(1) : line;
}

/** Says why a file could not be read, in the terms of the command line. */
export function readError(path: string, cause: unknown): Error {
  const { message, code } = cause as NodeJS.ErrnoException;
  const reason = code?.startsWith('Z_')
    ? `its gzip data is damaged (${message}).`
    : message
        .replace(/^E[A-Z]+: ([^,]+),.*/, '$1.')
        .replace(/^Cannot read .*?: /, '')
        .replace(/, or pass a stream .*|\. To allow that, raise .*/, '.')
        .replace(/\{ encoding: '(.+?)' \}/g, '--encoding $1')
        .replace('{ lossy: true }', '--lossy');
  return new Error(`Cannot read ${path === '-' ? 'standard input' : path}: ${reason}`, { cause });
}
