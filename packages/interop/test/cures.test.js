// The errors of heapwise/node that take a mount, a limit or another user to meet, and their cures.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';

const UNSORTED = `b\n${'a'.repeat(5000)}\n`;
const SORTED = `${'a'.repeat(5000)}\nb\n`;

const SORT = `
  import { externalSort, readLines, writeLines } from '${import.meta.resolve('heapwise/node')}';
  const [input, output, user] = process.argv.slice(2);
  if (user && process.getuid() === 0) process.setuid(user);
  await writeLines(output, externalSort(readLines(input))).catch((error) => console.log(error.message));
`;

/** A folder with the file `data`, and a shell there in which `sort_file IN OUT` prints any error. */
function scratch(t) {
  const cwd = mkdtempSync(join(tmpdir(), 'heapwise-cures-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'sort.mjs'), SORT);
  writeFileSync(join(cwd, 'data'), UNSORTED);
  function shell(script, wrapper = []) {
    const prelude = `set -e; node='${process.execPath}'; sort_file() { "$node" sort.mjs "$@"; }`;
    const [command, ...args] = [...wrapper, 'sh', '-c', `${prelude}; ${script}`];
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
    assert.equal(status, 0, stderr);
    return stdout;
  }
  return { cwd, shell, data: () => readFileSync(join(cwd, 'data'), 'utf8') };
}

// A mount in a namespace of its own is seen by nothing else, and goes with the shell.
const PRIVATE = ['unshare', '--mount'];
const canMount = spawnSync('unshare', ['--mount', 'true']).status === 0;

test('a bind-mounted file is sorted by way of a copy', { skip: !canMount }, (t) => {
  const { shell, data } = scratch(t);
  const mounted = (script) => shell(`touch bound; mount --bind data bound; ${script}`, PRIVATE);
  assert.match(mounted('sort_file bound bound'), /EBUSY.*another file.*fs\.copyFile/);
  assert.equal(data(), UNSORTED);
  mounted(`sort_file bound other; "$node" -e "fs.copyFileSync('other', 'bound')"`);
  assert.equal(data(), SORTED);
});

for (const [options, message] of [
  ['ro', /EROFS.*Write elsewhere/],
  ['size=4k', /ENOSPC.*write elsewhere/],
]) {
  test(`what a disk with ${options} refuses is written elsewhere`, { skip: !canMount }, (t) => {
    const { shell, data } = scratch(t);
    const script = `mkdir disk; mount -t tmpfs -o ${options} none disk; sort_file data disk/out`;
    assert.match(shell(script, PRIVATE), message);
    shell('sort_file data data');
    assert.equal(data(), SORTED);
  });
}

test('a large file is written under a higher ulimit -f', (t) => {
  const { shell, data } = scratch(t);
  assert.match(shell('ulimit -f 1; sort_file data data'), /EFBIG.*Raise ulimit -f/);
  assert.equal(data(), UNSORTED);
  shell('ulimit -f 100; sort_file data data');
  assert.equal(data(), SORTED);
});

test('a file is sorted once it and its folder allow that', (t) => {
  const { cwd, shell, data } = scratch(t);
  const sortWith = (folderMode, fileMode) => {
    chmodSync(cwd, folderMode);
    chmodSync(join(cwd, 'data'), fileMode);
    return shell('sort_file data data nobody');
  };
  assert.match(sortWith(0o777, 0o222), /Cannot read.*Give this user access/);
  assert.match(sortWith(0o777, 0o444), /both the file and its folder writable/);
  assert.match(sortWith(0o555, 0o666), /both the file and its folder writable/);
  assert.equal(sortWith(0o777, 0o666), '');
  assert.equal(data(), SORTED);
});
