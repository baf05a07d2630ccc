import { AsyncMergeIterator, paged, type Order } from 'heapwise';

/** What PGlite and a node-postgres client have in common. */
export interface Database {
  query(sql: string, parameters: unknown[]): Promise<{ rows: unknown[] }>;
}

export interface Product {
  id: number;
  name: string;
}

export interface Options {
  pageSize?: number;
  /** How each database orders names. It goes into the SQL as it is. */
  collation?: 'C' | 'unicode';
  /** How the merge orders rows. It must agree with the collation. */
  order?: Order<Product>;
}

/** `COLLATE "C"` compares UTF-8 bytes, so the key is a string with a character for each byte. */
const byteOrder: Order<Product> = ({ name, id }) => [Buffer.from(name).toString('latin1'), id];

/** Every product of every shard, by name and then id. It holds one page for each shard. */
export function mergeShards(
  shards: Database[],
  options: Options = {},
): AsyncMergeIterator<Product> {
  const { pageSize = 100, collation = 'C', order = byteOrder } = options;
  const sources = shards.map((shard) => paged(readPages(shard, collation, pageSize)));
  return new AsyncMergeIterator(sources, order);
}

/** Each page starts after the last row of the one before, which an index finds without counting. */
async function* readPages(
  shard: Database,
  collation: string,
  size: number,
): AsyncGenerator<Product[]> {
  const keyset = `name COLLATE "${collation}", id`;
  let last: Product | undefined;
  do {
    const after = last ? `WHERE (${keyset}) > ($2, $3)` : '';
    const { rows } = await shard.query(
      `SELECT id, name FROM products ${after} ORDER BY ${keyset} LIMIT $1`,
      last ? [size, last.name, last.id] : [size],
    );
    const page = rows as Product[];
    last = page[size - 1];
    yield page;
  } while (last);
}
