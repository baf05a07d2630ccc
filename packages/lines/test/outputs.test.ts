import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, createWriteStream, openSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Socket } from 'node:net';
import { PassThrough, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip, gunzipSync } from 'node:zlib';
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

function webStream(decode = (bytes) => bytes) {
  const { readable, writable } = new TransformStream();
  return {
    output: writable,
    read: () => readAll(decode(readable)),
    end: () => writable.close(),
    hangUp: () => readable.cancel(new Error('gone')),
  };
}

describe.each([
  ['a file', file, { isStream: false, waitsForReader: false }],
  ['a named pipe', namedPipe, { isStream: false }],
  ['a file stream', fileStream, { waitsForReader: false }],
  ["a child's standard input", childInput, {}],
  ['an HTTP response', () => httpOutput({}), {}],
  ['a web stream', webStream, { isStream: false }],
])('%s', (_, open, traits) => outputContract({ test, writeLines }, open, traits));

const gunzip = (stream) => Readable.from(stream).pipe(createGunzip());

const gzipFile = () => ({
  output: path('out.gz'),
  read: async () => String(gunzipSync(await readFile(path('out.gz')))),
});

async function gzipResponse() {
  const far = await httpOutput({ decode: gunzip });
  return { ...far, end: () => far.output.end() };
}

describe.each([
  ['a file', gzipFile, { waitsForReader: false }],
  ['an HTTP response', gzipResponse, {}],
  ['a web stream', () => webStream(gunzip), {}],
])('gzip to %s', (_, open, traits) => {
  const pack = (output, lines, options) => writeLines(output, lines, { gzip: true, ...options });
  outputContract({ test, writeLines: pack }, open, { isStream: false, ...traits });
});
