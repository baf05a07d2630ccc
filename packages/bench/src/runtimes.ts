import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The major version of Node whose figures are published, and the one that is compared with it. */
export const PUBLISHED = '24';
export const OLDEST = '20';

export function executable(major: string): string {
  return fileURLToPath(new URL(`../runtimes/node_modules/node-${major}/bin/node`, import.meta.url));
}

/** The options that make Node load heapwise from the built package in `folder`. */
export function loadingFrom(folder: string): string[] {
  const hook = JSON.stringify(new URL('other-build.js', import.meta.url));
  const data = JSON.stringify(pathToFileURL(join(folder, 'package.json')));
  const program = `import { register } from 'node:module'; register(${hook}, { data: ${data} });`;
  return ['--import', `data:text/javascript,${encodeURIComponent(program)}`];
}

export function describeMachine(major: string): string {
  const version = execFileSync(executable(major), ['--version'], { encoding: 'utf8' }).trim();
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  return `Node ${version.slice(1)}: ${String(cpus()[0]?.model)}, ${availableParallelism()} cores, ${memory}, ${type()}`;
}
