import { PGlite, type PGliteInterface } from '@electric-sql/pglite';
import type { Product } from './shards-merge.js';

/** Starts PostgreSQL databases in memory, each with an empty table of products. */
export async function createShards(count: number): Promise<PGliteInterface[]> {
  const first = await PGlite.create();
  // The column sorts as a dictionary does, like the text of most real databases.
  await first.exec(`
    CREATE TABLE products (id integer PRIMARY KEY, name text COLLATE "unicode" NOT NULL);
    CREATE INDEX ON products (name COLLATE "C", id);
  `);
  // A copy starts in a quarter of the time of a new database.
  const shards: PGliteInterface[] = [first];
  while (shards.length < count) shards.push(await first.clone());
  return shards;
}

/** Replaces what the shards hold. A product's id decides its shard. */
export async function fillShards(shards: PGliteInterface[], products: Product[]): Promise<void> {
  for (const [i, shard] of shards.entries()) {
    const own = products.filter(({ id }) => id % shards.length === i);
    await shard.exec('TRUNCATE products');
    await shard.query('INSERT INTO products SELECT * FROM unnest($1::integer[], $2::text[])', [
      own.map(({ id }) => id),
      own.map(({ name }) => name),
    ]);
  }
}
