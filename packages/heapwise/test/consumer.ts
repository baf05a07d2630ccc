import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

/** The top of the checkout. */
export const root = join(__dirname, '../../..');

/** Runs Node and gives what it printed. If it fails, the error holds all its output. */
export function node(cwd: string, ...args: string[]): string {
  const options = { cwd, encoding: 'utf8', timeout: 50_000 } as const;
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, options);
  if (status !== 0) throw new Error(`${error?.message ?? `Exit ${status}`}\n${stdout}${stderr}`);
  return stdout.trim();
}

/** For one test file, a project outside the checkout that has installed the packed library. */
export function useConsumer(): { folder: string } {
  const consumer = { folder: '' };
  beforeAll(() => {
    consumer.folder = node(root, 'scripts/install-packed.js');
  });
  afterAll(() => rmSync(consumer.folder, { recursive: true, force: true }));
  return consumer;
}
