import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { execFileSync } from 'node:child_process';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { UnsortedSourceError } from 'heapwise';
import { mergeShards } from '../dist/shards-merge.js';
import { createShards, fillShards } from '../dist/shards-setup.js';

const shards = await createShards(3);
after(() => Promise.all(shards.map((shard) => shard.close())));

const byCodeUnit = ({ name, id }) => [name, id];
const numbered = (names) => names.map((name, id) => ({ id, name }));

// Half-width ｱ is U+FF71 and 𠮷 is U+20BB7: UTF-8 and UTF-16 put them in opposite orders.
const letters = ['', 'a', 'B', 'z', 'É', "'", ' ', '7', 'ｱ', '𠮷'];
const words = letters.flatMap((first) => letters.map((second) => first + second));
const products = numbered([...words, ...words, ...words, ...words]);

async function merge(rows, options) {
  await fillShards(shards, rows);
  const merged = [];
  for await (const row of mergeShards(shards, options)) merged.push(row);
  return merged;
}

/** What one database gives when it holds every row. */
async function unsharded(rows, collation) {
  await fillShards([shards[0]], rows);
  const sql = `SELECT id, name FROM products ORDER BY name COLLATE "${collation}", id`;
  return (await shards[0].query(sql)).rows;
}

test('the merge equals one database with every row, whatever the page size', async () => {
  const expected = await unsharded(products, 'C');
  const byBytes = (a, b) => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name));
  assert.deepEqual(expected, [...products].sort(byBytes));
  for (const pageSize of [1, 7, 133, 1000]) {
    assert.deepEqual(await merge(products, { pageSize }), expected);
  }
});

test('a shard may be empty', async () => {
  assert.deepEqual(await merge(numbered(['only'])), [{ id: 0, name: 'only' }]);
});

test('the first few rows cost one query for each shard', async () => {
  await fillShards(shards, products);
  let queries = 0;
  const counted = shards.map((shard) => ({
    query(sql, parameters) {
      queries++;
      return shard.query(sql, parameters);
    },
  }));
  const first = [];
  for await (const row of mergeShards(counted, { pageSize: 10 })) {
    if (first.push(row) === 5) break;
  }
  assert.equal(queries, shards.length);
});

test('a dictionary collation fails the order check', async () => {
  const options = { collation: 'unicode', order: byCodeUnit };
  await assert.rejects(merge(products, options), UnsortedSourceError);
});

test('a dictionary collation merges with Intl.Collator', async () => {
  const collator = new Intl.Collator('en');
  const compare = (a, b) => collator.compare(a.name, b.name) || a.id - b.id;
  const merged = await merge(products, { collation: 'unicode', order: { compare } });
  assert.deepEqual(merged, await unsharded(products, 'unicode'));
});

test('a difference that no single shard shows gives our order, and no error', async () => {
  const rows = numbered(['apple', 'Brie']);
  assert.deepEqual(await unsharded(rows, 'unicode'), rows);
  const merged = await merge(rows, { collation: 'unicode', order: byCodeUnit });
  assert.deepEqual(merged, [rows[1], rows[0]]);
});

test('"C" agrees with plain string keys until U+E000 to U+FFFF meets a higher character', async () => {
  for (const absent of ['ｱ', '𠮷']) {
    const rows = products.filter(({ name }) => !name.includes(absent));
    assert.deepEqual(await merge(rows, { order: byCodeUnit }), await unsharded(rows, 'C'));
  }
  await assert.rejects(merge(products, { order: byCodeUnit }), UnsortedSourceError);
});

test('the program shows both orders, and the mismatch between them', () => {
  const program = fileURLToPath(new URL('../dist/shards.js', import.meta.url));
  const output = execFileSync(process.execPath, [program], { encoding: 'utf8' });
  assert.match(output, /Brie[^]*apple[^]*UnsortedSourceError[^]*apple[^]*Brie/);
});
