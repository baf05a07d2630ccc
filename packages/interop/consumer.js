import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

/** Runs a command and gives what it printed. If it fails, the error holds all its output. */
export function output(cwd, command, ...args) {
  const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const options = { cwd, env, encoding: 'utf8', timeout: 300_000 };
  const { status, error, stdout, stderr } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${error?.message ?? `Exit ${status}`}\n${stdout}${stderr}`);
  return stdout.trim();
}

/** Copies the scenarios into a project, which is removed when this process ends. */
export function furnish(project) {
  process.on('exit', () => rmSync(project, { recursive: true, force: true }));
  cpSync(join(root, 'packages/interop/scenarios'), project, { recursive: true });
  return project;
}

/** A project outside the checkout, with the packed library installed and the scenarios at hand. */
export function packedConsumer() {
  return furnish(output(root, process.execPath, 'scripts/install-packed.js'));
}
