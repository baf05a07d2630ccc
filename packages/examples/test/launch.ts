import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const programPath = (name: string) => join(__dirname, '../dist', name, 'main.js');

/** Runs a built example to its end. */
export function launch(
  name: string,
  args: string[] = [],
  env: Record<string, string> = {},
  input?: string | Uint8Array,
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [programPath(name), ...args], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    input,
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr, lines: stdout.split('\n').slice(0, -1) };
}

/** Gives a test file a folder of its own, and a way to put files in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'heapwise-example-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const save = (name: string, contents: string | Uint8Array) => {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
  return { folder, save };
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
