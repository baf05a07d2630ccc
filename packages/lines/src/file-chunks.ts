import { open, type FileHandle } from 'node:fs/promises';
import { fileError } from './file-error.js';

const READ_SIZE = 480 * 1024;

/** Reads a file, a device or a pipe. Each chunk is overwritten once the next is asked for. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    const buffer = Buffer.allocUnsafe(READ_SIZE);
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    await file?.close();
  }
}
