// On Linux, to open `/dev/stdout` is to open afresh what the descriptor stands for. A file then has
// two positions, each writing over the other's lines, and a socket cannot be opened at all. So what
// the process has open already is used as it is.

import { constants, fstatSync, lstatSync, writeFileSync, type Stats } from 'node:fs';
import { basename } from 'node:path';
import type { Writable } from 'node:stream';
import { isMainThread } from 'node:worker_threads';
import type { Output } from './output.js';

/** The process's own stream, if it reads `file`. A worker's streams only pass messages. */
export function standardInputOn(file: Stats): NodeJS.ReadStream | undefined {
  return isMainThread && isOpenAs(0, file) ? process.stdin : undefined;
}

/** The process's own stream, if one writes to `file`. */
export function standardOutputOn(file: Stats): NodeJS.WriteStream | undefined {
  if (!isMainThread) return undefined;
  if (isOpenAs(1, file)) return process.stdout;
  return isOpenAs(2, file) ? process.stderr : undefined;
}

/**
 * The descriptor that a `name` such as `/proc/1/fd/7` gives to `file`, if the lines belong at its
 * position. One that can also read is left where it stands, so that its owner can read them back.
 */
export function redirectionNamed(name: string, file: Stats): number | undefined {
  const fd = Number(basename(name));
  const isOutput = fd === 1 || fd === 2 || !(lstatSync(name).mode & constants.S_IRUSR);
  return isOutput && isOpenAs(fd, file) ? fd : undefined;
}

/**
 * The descriptor under `stream`, if that is standard output or error and goes straight to a file.
 * Such a stream takes a write that was cut short, by a full disk say, for a whole one.
 */
export function redirectionUnder(stream: NodeJS.WritableStream): number | undefined {
  const { fd, writable, writableLength } = stream as Partial<Writable> & { fd?: number };
  const isOurs = (fd === 1 && stream === process.stdout) || (fd === 2 && stream === process.stderr);
  // A program that has replaced `write`, to capture its output, must still see the lines.
  const isPlain = writable && !writableLength && !Object.hasOwn(stream, 'write');
  return isOurs && isPlain && fstatSync(fd).isFile() ? fd : undefined;
}

/** Writes at the position of a descriptor that is open on a regular file, and leaves it open. */
export function descriptorOutput(fd: number): Output {
  const done = (): Promise<void> => Promise.resolve();
  return {
    write: (data) => done().then(() => writeFileSync(fd, data)),
    commit: done,
    abandon: done,
  };
}

function isOpenAs(fd: number, file: Stats): boolean {
  try {
    const { dev, ino } = fstatSync(fd);
    return dev === file.dev && ino === file.ino;
  } catch {
    return false;
  }
}
