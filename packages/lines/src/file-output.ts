import { constants } from 'node:fs';
import { access, open, stat } from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { fileError, hasCode } from './file-error.js';
import type { Output, Stop } from './output.js';
import { followLinks } from './paths.js';
import { Replacement } from './replacement.js';

/** Writes to a file, a device or a pipe. Whatever step fails, the error names `path`. */
export async function openFileOutput(path: string, stop: Stop): Promise<Output> {
  const explain = (error: unknown): never => {
    stop.signal.throwIfAborted();
    throw fileError('write', path, error);
  };
  const output = await chooseOutput(path, stop).catch(explain);
  return {
    write: (data) => output.write(data).catch(explain),
    commit: () => output.commit().catch(explain),
    abandon: () => output.abandon(),
  };
}

async function chooseOutput(path: string, stop: Stop): Promise<Output> {
  const existing = await stat(path).catch((error: unknown) => {
    if (!hasCode(error, 'ENOENT')) throw error;
    return undefined;
  });
  // A final slash names a folder, even one that is not there, and `open` refuses it as such.
  const isFile = existing ? existing.isFile() : !path.endsWith('/') && !path.endsWith(sep);
  const target = isFile ? await followLinks(path) : undefined;
  if (target === undefined) {
    const file = await open(path, 'a');
    const close = (): Promise<void> => file.close();
    return { write: (data) => file.writeFile(data), commit: close, abandon: close };
  }
  // Fail now rather than after a long sort. A rename would also get round a read-only file.
  await access(dirname(target), constants.W_OK);
  if (existing) await access(target, constants.W_OK);
  return new Replacement(target, existing, stop.signal);
}
