import compression from 'compression';
import { transformSync } from 'esbuild';
import express from 'express';
import { writeLines } from 'heapwise/node';
import { Minipass } from 'minipass';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { createGunzip } from 'node:zlib';
import readableStream from 'readable-stream';
import streamx from 'streamx';

// The cases are written once, for jest, in a file that Node 20 cannot load as it is.
const contract = readFileSync(new URL('../../lines/test/output-contract.ts', import.meta.url));
const { code } = transformSync(contract, { loader: 'ts' });
const { httpOutput, outputContract, readAll } = await import(
  `data:text/javascript,${encodeURIComponent(code)}`
);

const behind = (...middleware) => ({ wrap: (handler) => express().use(...middleware, handler) });

const gzipped = {
  headers: { 'Accept-Encoding': 'gzip' },
  decode(body) {
    assert.equal(body.headers['content-encoding'], 'gzip');
    return body.pipe(createGunzip());
  },
};

/** Middleware whose `write` takes a callback, and passes it to one that does not. */
function countBytes(_, response, next) {
  const { write } = response;
  response.locals.bytes = 0;
  response.write = (chunk, encoding, callback) => {
    response.locals.bytes += chunk.length;
    return write.call(response, chunk, encoding, callback);
  };
  next();
}

function passThrough(output) {
  return { output, read: () => readAll(output), hangUp: () => output.destroy(new Error('gone')) };
}

const compress = () => compression({ threshold: 0, level: 1 });

const OUTPUTS = [
  ['Express with compression', () => httpOutput({ ...behind(compress()), ...gzipped })],
  ['Express with compression declined', () => httpOutput(behind(compress()))],
  [
    'Express with compression under other middleware',
    () => httpOutput({ ...behind(compress(), countBytes), ...gzipped }),
  ],
  ['streamx', () => passThrough(new streamx.PassThrough())],
  ['readable-stream', () => passThrough(new readableStream.PassThrough())],
  // Destroyed with no error, it emits no event that anyone else can listen for.
  ['minipass', () => passThrough(new Minipass()), { announcesDestroy: false }],
];

for (const [name, open, traits] of OUTPUTS) {
  describe(name, { timeout: 60_000 }, () => outputContract({ test, writeLines }, open, traits));
}
