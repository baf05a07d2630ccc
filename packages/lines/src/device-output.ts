import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Output } from './output.js';
import { poll } from './polling.js';

const { O_APPEND, O_CREAT, O_NONBLOCK, O_WRONLY } = constants;

/** A pipe takes a write of this many bytes whole, or not at all. */
const PIPE_BUF = process.platform === 'linux' ? 4096 : 512;

/** Writes directly to a device or a pipe. It waits for a pipe to have a reader, until an abort. */
export async function openDeviceOutput(
  path: string,
  isPipe: boolean,
  signal: AbortSignal,
): Promise<Output> {
  // Deno goes on after a short write, and may then report EAGAIN with part of the data written. So
  // there a pipe gets only what it cannot split, and a write to a device blocks.
  const isDeno = process.versions.deno !== undefined;
  const most = isDeno && isPipe ? PIPE_BUF : Infinity;
  const flags = O_WRONLY | O_APPEND | O_CREAT | (isDeno && !isPipe ? 0 : O_NONBLOCK);
  const tryOpen = (): ReturnType<typeof open> => open(path, flags);
  const file = await (isPipe ? poll(tryOpen, 'ENXIO', signal) : tryOpen());
  const close = (): Promise<void> => file.close();
  return {
    async write(data) {
      let rest = Buffer.from(data);
      while (rest.length > 0) {
        const piece = rest.subarray(0, most);
        const { bytesWritten } = await poll(() => file.write(piece), 'EAGAIN', signal);
        rest = rest.subarray(bytesWritten);
      }
    },
    commit: close,
    abandon: close,
  };
}
