import { constants, type Stats } from 'node:fs';
import { access, chmod, chown, open, rm, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ignore } from './output.js';

// Deno's `access` knows neither root nor groups, so where it refuses, the real thing is tried. That
// is not done first, since whoever watches the folder would see it.

/** Throws unless a file can be made at `path`. */
export function checkCreatable(path: string): Promise<void> {
  return access(dirname(path), constants.W_OK).catch(async () => {
    await (await open(path, 'wx')).close();
    await rm(path);
  });
}

/** Throws unless the file at `path` may be written. */
export function checkWritable(path: string): Promise<void> {
  return access(path, constants.W_OK).catch(async () => {
    await (await open(path, constants.O_WRONLY)).close();
  });
}

/** Copies what the system allows. FAT and CIFS refuse it all, and give every file the same. */
export async function copyPermissions(from: Stats, to: FileHandle, toPath: string): Promise<void> {
  // Node's permission model allows these only by path. A handle is safer: no link can take its place.
  const file = hasPermissionModel() ? byPath(toPath) : to;
  // Only root may give a file away, but any member of its group may keep that.
  await file
    .chown(from.uid, from.gid)
    .catch(() => file.chown(-1, from.gid))
    .catch(ignore);
  await file.chmod(from.mode).catch(ignore);
}

function hasPermissionModel(): boolean {
  return (process as { permission?: unknown }).permission !== undefined;
}

function byPath(path: string): Pick<FileHandle, 'chmod' | 'chown'> {
  return { chmod: (mode) => chmod(path, mode), chown: (uid, gid) => chown(path, uid, gid) };
}
