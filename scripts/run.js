import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The top of the checkout. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command, and exits as it did if it fails. Its output goes to stderr, to keep pipes clean. */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: [0, 2, 2], ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs the checkout's own TypeScript compiler. */
export function tsc(...args) {
  run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...args]);
}
