import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Output } from './output.js';
import { poll } from './polling.js';

const { O_APPEND, O_CREAT, O_NONBLOCK, O_WRONLY } = constants;

/** Writes directly to a device or a pipe. It waits for a pipe to have a reader, until an abort. */
export async function openDeviceOutput(
  path: string,
  isPipe: boolean,
  signal: AbortSignal,
): Promise<Output> {
  const tryOpen = (): ReturnType<typeof open> =>
    open(path, O_WRONLY | O_APPEND | O_CREAT | O_NONBLOCK);
  const file = await (isPipe ? poll(tryOpen, 'ENXIO', signal) : tryOpen());
  const close = (): Promise<void> => file.close();
  return {
    async write(data) {
      let rest = Buffer.from(data);
      while (rest.length > 0) {
        const { bytesWritten } = await poll(() => file.write(rest), 'EAGAIN', signal);
        rest = rest.subarray(bytesWritten);
      }
    },
    commit: close,
    abandon: close,
  };
}
