import { AsyncMergeIterator } from 'heapwise';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import * as fs from 'node:fs';
import { createInterface } from 'node:readline';
import { gunzipSync, gzipSync } from 'node:zlib';
import { collect } from './expect.js';

const folder = fs.mkdtempSync('files-');
const path = `${folder}/events.ndjson`;
const events = Array.from({ length: 20_000 }, (_, id) => ({
  time: (id * 7919) % 1009,
  id,
  é: '😀',
}));
const sorted = [...events].sort((a, b) => a.time - b.time);
const toLines = (items) => items.map((item) => JSON.stringify(item));

let runs = 0;
const spilling = { memory: 65_536, tmpDir: folder, onProgress: (report) => (runs = report.runs) };
const key = (line) => JSON.parse(line).time;
await writeLines(path, toLines(events));
await writeLines(path, externalSort(readLines(path), { key, ...spilling }));
assert.equal(fs.readFileSync(path, 'utf8'), `${toLines(sorted).join('\n')}\n`);
assert(runs > 1);

const enrich = ({ time, id }) => ({
  at: new Date(time),
  ids: new Set([id]),
  bytes: Buffer.from([id]),
});
const objects = externalSort(events.map(enrich), { key: (item) => item.at, ...spilling });
assert.deepEqual(await collect(objects), sorted.map(enrich));
assert.deepEqual(fs.readdirSync(folder), ['events.ndjson']);

fs.writeFileSync(path, Buffer.from('\ufeffa\r\né', 'utf16le'));
assert.deepEqual(await collect(readLines(path)), ['a', 'é']);
fs.writeFileSync(path, Buffer.from('a\né', 'latin1'));
assert.deepEqual(await collect(readLines(path, { encoding: 'latin1' })), ['a', 'é']);
await assert.rejects(collect(readLines(path)), /encoding/);
await assert.rejects(collect(readLines(`${folder}/missing`)), { code: 'ENOENT' });

fs.writeFileSync(path, 'a\nc\n');
const sources = [createInterface({ input: fs.createReadStream(path) }), ['b']];
assert.deepEqual(await collect(new AsyncMergeIterator(sources)), ['a', 'b', 'c']);
const unread = fs.createReadStream(path);
await new AsyncMergeIterator([unread]).return();
assert(unread.destroyed);

const packed = `${folder}/events.gz`;
await writeLines(packed, toLines(events));
assert.equal(String(gunzipSync(fs.readFileSync(packed))), `${toLines(events).join('\n')}\n`);
fs.appendFileSync(packed, Buffer.concat([gzipSync('more'), Buffer.alloc(100_000)]));
assert.deepEqual(await collect(readLines(packed)), [...toLines(events), 'more']);
fs.appendFileSync(packed, gzipSync('after a hole'));
await assert.rejects(collect(readLines(packed)), /events\.gz: its gzip data is damaged/);
fs.truncateSync(packed, 5000);
await assert.rejects(collect(readLines(packed)), /events\.gz: its gzip data is damaged/);

const { readable, writable } = new globalThis.TransformStream();
const sent = writeLines(writable, ['é'], { gzip: true, bom: true }).then(() => writable.close());
assert.deepEqual(await collect(readLines(readable)), ['é']);
await sent;
