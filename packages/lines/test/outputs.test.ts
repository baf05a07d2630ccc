import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, createWriteStream, openSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Socket } from 'node:net';
import { PassThrough } from 'node:stream';
import { finished } from 'node:stream/promises';
import { writeLines } from 'heapwise/node';
import { useFolder } from '../../streams/test/folder.js';
import { httpOutput, outputContract, readAll } from './output-contract.js';

const path = useFolder();

const file = () => ({ output: path('out'), read: () => readFile(path('out'), 'utf8') });

function fileStream() {
  const output = createWriteStream(path('out'));
  return {
    output,
    read: () => finished(output).then(file().read),
    dispose: () => new Promise((resolve) => finished(output.destroy()).then(resolve, resolve)),
  };
}

function namedPipe() {
  execFileSync('mkfifo', [path('pipe')]);
  const fd = openSync(path('pipe'), constants.O_RDONLY | constants.O_NONBLOCK);
  const reader = new Socket({ fd, writable: false });
  const hangUp = () => reader.destroy();
  return { output: path('pipe'), read: () => readAll(reader), hangUp, dispose: hangUp };
}

function childInput() {
  const child = spawn('cat');
  const exited = once(child, 'exit');
  // Node would discard the output of a child that exits before it is read.
  const copy = child.stdout.pipe(new PassThrough());
  return {
    output: child.stdin,
    read: () => readAll(copy),
    hangUp: () => child.kill(),
    dispose: () => (child.kill(), child.stdout.destroy(), exited),
  };
}

describe.each([
  ['a file', file, { isStream: false, waitsForReader: false }],
  ['a named pipe', namedPipe, { isStream: false }],
  ['a file stream', fileStream, { waitsForReader: false }],
  ["a child's standard input", childInput, {}],
  ['an HTTP response', () => httpOutput({}), {}],
])('%s', (_, open, traits) => outputContract({ test, writeLines }, open, traits));
