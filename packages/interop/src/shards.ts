import { UnsortedSourceError } from 'heapwise';
import { mergeShards, type Options } from './shards-merge.js';
import { createShards, fillShards } from './shards-setup.js';

const goods = ['apple', 'Brie', 'cider', 'Éclair', 'fig', 'Gouda', 'Zucchini'];
const products = Array.from({ length: 10 }, (_, size) => 100 * (size + 1))
  .flatMap((grams) => goods.map((name) => `${name}, ${grams} g`))
  .map((name, i) => ({ id: i + 1, name }));

console.log('Starting 3 PostgreSQL databases...');
const shards = await createShards(3);

/** Prints the first product of each kind, with its place in the merged result. */
async function show(title: string, options: Options): Promise<void> {
  const merged = mergeShards(shards, { pageSize: 8, ...options });
  const lines = ['  Row  Shard  Name'];
  let [row, kind] = [0, ''];
  try {
    for await (const { name } of merged) {
      row++;
      if (kind !== '' && name.startsWith(kind)) continue;
      kind = name.slice(0, name.indexOf(','));
      lines.push(`${String(row).padStart(5)}${String(merged.source).padStart(7)}  ${name}`);
    }
    console.log(`\n${title}: ${row} rows\n${lines.join('\n')}`);
  } catch (error) {
    if (!(error instanceof UnsortedSourceError)) throw error;
    console.log(`\n${title}: stopped after ${row} rows, as it should\n  ${String(error)}`);
  }
}

try {
  await fillShards(shards, products);
  const collator = new Intl.Collator('en');
  await show('COLLATE "C", merged by bytes', { collation: 'C' });
  await show('COLLATE "unicode", merged by bytes', { collation: 'unicode' });
  await show('COLLATE "unicode", merged by Intl.Collator', {
    collation: 'unicode',
    order: { compare: (a, b) => collator.compare(a.name, b.name) || a.id - b.id },
  });
} finally {
  await Promise.all(shards.map((shard) => shard.close()));
}
