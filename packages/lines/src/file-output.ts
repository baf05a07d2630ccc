import { stat } from 'node:fs/promises';
import { sep } from 'node:path';
import { descriptorOutput, redirectionNamed, standardOutputOn } from './descriptors.js';
import { openDeviceOutput } from './device-output.js';
import { fileError, hasCode } from './file-error.js';
import type { Output, Stop } from './output.js';
import { followLinks, namesDescriptor } from './paths.js';
import { Replacement } from './replacement.js';
import { StreamOutput } from './stream-output.js';

/** Writes to a file, a device or a pipe. Whatever step fails, the error names `path`. */
export async function openFileOutput(path: string, stop: Stop): Promise<Output> {
  const explain = (error: unknown): never => {
    stop.signal.throwIfAborted();
    throw fileError('write', path, error);
  };
  const abort = (error: unknown): void => stop.abort(fileError('write', path, error));
  const output = await chooseOutput(path, { signal: stop.signal, abort }).catch(explain);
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
  if (isFile) {
    const target = await followLinks(path);
    if (!namesDescriptor(target)) return Replacement.prepare(target, existing, stop.signal);
    const fd = existing && redirectionNamed(target, existing);
    if (fd !== undefined) return descriptorOutput(fd);
  } else if (existing?.isFIFO() || existing?.isSocket()) {
    // The process's own stream keeps the lines in order with what console.log has queued.
    const stream = standardOutputOn(existing);
    if (stream) return new StreamOutput(stream, stop);
  }
  return openDeviceOutput(path, existing?.isFIFO() ?? false, stop.signal);
}
