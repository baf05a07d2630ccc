import { readlink, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expected } from '../../order/src/index.js';

/** The path that a string or a file URL names; `undefined` for '' and for any other type. */
export function toPath(value: unknown): string | undefined {
  if (typeof value === 'string') return value || undefined;
  if (!(value instanceof URL)) return undefined;
  if (value.protocol === 'file:') return fileURLToPath(value);
  throw expected('a file: URL', value.href, 'For anything but a file, pass a stream.');
}

/**
 * Where a write to `path` would land. Unlike `realpath`, it follows a link to a file that does not
 * exist yet. It stops at the name of an open descriptor. The links must not form a loop.
 */
export async function followLinks(path: string): Promise<string> {
  const folder = await realpath(dirname(path));
  const here = join(folder, basename(path));
  if (namesDescriptor(here)) return here;
  const link = await readlink(path).catch(() => undefined);
  if (link === undefined) return here;
  // Not `join`, which would cancel a `..` against a name that may itself be a link.
  return followLinks(isAbsolute(link) ? link : folder + sep + link);
}

/** Whether a path from `followLinks` names a descriptor, of any process. */
export function namesDescriptor(path: string): boolean {
  return /^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd\/\d+$/.test(path);
}
