import { existsSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';

/** Only Linux shows which files a process holds open, unlinked ones included. */
export const canSeeDescriptors = existsSync('/proc/self/fd');

/** The descriptors, as paths under /proc, that a process has open on files in `folder`. */
export function openIn(folder, pid = 'self') {
  if (!canSeeDescriptors) return [];
  const descriptors = readdirSync(`/proc/${pid}/fd`).map((fd) => `/proc/${pid}/fd/${fd}`);
  return descriptors.filter(
    (fd) => existsSync(fd) && readlinkSync(fd).startsWith(realpathSync(folder)),
  );
}

export function expectNothingLeft(folder) {
  expect(openIn(folder)).toEqual([]);
  expect(readdirSync(folder).filter((name) => name.includes('heapwise'))).toEqual([]);
}
