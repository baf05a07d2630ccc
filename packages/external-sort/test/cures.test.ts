// Each test meets an error, does what its message says, and gets the right result.
import { mkdirSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { externalSort, readLines } from 'heapwise/node';
import { range, Version } from '../../order/test/model.js';
import { collect } from '../../streams/test/async-sources.js';
import { useFolder } from '../../streams/test/folder.js';
import { MEMORY, padded } from './sorting.js';

const path = useFolder();
const sort = async (source, order) => collect(externalSort(source, order));

test('an instance of a class: a codec, or plain data', async () => {
  const versions = [new Version(2), new Version(1)];
  await expect(sort(versions)).rejects.toThrow('Pass a codec, { stringify, parse }, or use plain');

  const codec = { stringify: ({ number }) => `${number}`, parse: (text) => new Version(+text) };
  expect(await sort(versions, { codec })).toStrictEqual(versions.toReversed());
  const plain = versions.map((version) => ({ ...version }));
  expect(await sort(plain, ({ number }) => number)).toStrictEqual(plain.toReversed());
});

test('a circular item: a codec', async () => {
  const rows = [2, 1].map((id) => ({ id }));
  for (const row of rows) row.self = row;
  const key = (row) => row.id;
  await expect(sort(rows, key)).rejects.toThrow(/is circular.*Pass a codec/);

  const codec = {
    stringify: (row) => serialize(row).toString('latin1'),
    parse: (text) => deserialize(Buffer.from(text, 'latin1')),
  };
  expect((await sort(rows, { key, codec })).map((row) => row.self.self.id)).toEqual([1, 2]);
});

test('a codec that is none: JSON', async () => {
  await expect(sort([2, 1], { codec: { encode: String } })).rejects.toThrow('JSON is one');
  expect(await sort([2, 1], { codec: JSON })).toEqual([1, 2]);
});

test('a codec that gives no string: a text for every item', async () => {
  const key = (item) => item ?? Infinity;
  await expect(sort([undefined, 1], { key, codec: JSON })).rejects.toThrow('every item a text');

  const codec = {
    stringify: (item) => JSON.stringify(item) ?? '',
    parse: (text) => (text === '' ? undefined : JSON.parse(text)),
  };
  expect(await sort([undefined, 1], { key, codec })).toEqual([1, undefined]);
});

test('items with no order: a key, or a comparator', async () => {
  const rows = [{ id: 2 }, { id: 1 }];
  await expect(sort(rows)).rejects.toThrow(/Give a number, .* or pass { compare }/);
  expect(await sort(rows, (row) => row.id)).toEqual(rows.toReversed());
  expect(await sort(rows, { compare: (a, b) => a.id - b.id })).toEqual(rows.toReversed());
});

test('keys of two kinds: one kind', async () => {
  await expect(sort([10, '9'])).rejects.toThrow('one kind');
  expect(await sort([10, '9'], Number)).toEqual(['9', 10]);
});

test('a key function and a comparator in the place of each other', async () => {
  const [key, compare] = [(n) => -n, (a, b) => b - a];
  await expect(sort([1, 2], compare)).rejects.toThrow('pass { compare }');
  expect(await sort([1, 2], { compare })).toEqual([2, 1]);
  await expect(sort([1, 2], { compare: key })).rejects.toThrow('pass { key }');
  expect(await sort([1, 2], { key })).toEqual([2, 1]);
});

test('a path for a source: readLines', async () => {
  writeFileSync(path('data'), 'b\na\n');
  await expect(sort(path('data'))).rejects.toThrow('readLines');
  expect(await sort(readLines(path('data')))).toEqual(['a', 'b']);
});

test('a folder that is missing: one that exists', async () => {
  const items = range(2000).map((n) => padded(n));
  const options = { memory: MEMORY, tmpDir: path('spill') };
  await expect(sort(items, options)).rejects.toThrow('Set tmpDir to a folder that exists');
  mkdirSync(path('spill'));
  expect(await sort(items, options)).toEqual(items);
});
