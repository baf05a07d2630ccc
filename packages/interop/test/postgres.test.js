// The source contract, for the cursors of postgres.js on a real PostgreSQL.
import assert from 'node:assert/strict';
import { Buffer } from 'node:buffer';
import { after, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import * as heapwise from 'heapwise';
import * as node from 'heapwise/node';
import { testSources } from '../../heapwise/test/sources/contract.cjs';
import { startPostgres } from '../servers/postgres.js';

const { AsyncMergeIterator, paged } = heapwise;
const server = await startPostgres();
const admin = server.connect();
after(async () => {
  await admin.end();
  await server.stop();
});

// A query for a word waits until the test has inserted it, so a read is in flight for as long as
// the test likes.
await admin`
  CREATE TABLE words (position serial, word text);
  CREATE FUNCTION word_at(wanted int) RETURNS text LANGUAGE plpgsql AS $$
  DECLARE result text;
  BEGIN
    LOOP
      SELECT word INTO result FROM words WHERE position = wanted;
      IF result = 'fail' THEN RAISE 'broken'; END IF;
      IF FOUND THEN RETURN result; END IF;
      PERFORM pg_sleep(0.002);
    END LOOP;
  END $$`.simple();

async function insert(words) {
  await Promise.all(words.map((word) => admin`INSERT INTO words (word) VALUES (${word})`));
}

async function openCursor(sample) {
  await admin`TRUNCATE words RESTART IDENTITY`;
  const toItem = ({ word }) => (Buffer.isBuffer(sample) ? Buffer.from(word) : word);
  const sql = server.connect({
    transform: { row: { from: (row) => (row.word ? toItem(row) : row) } },
  });
  const [{ pid }] = await sql`SELECT pg_backend_pid() AS pid`;
  const cursor = sql`
    WITH RECURSIVE found (position, word) AS (
      SELECT 1, word_at(1)
      UNION ALL SELECT position + 1, word_at(position + 1) FROM found WHERE word IS NOT NULL
    ) SELECT word FROM found WHERE word IS NOT NULL`.cursor(1);
  const terminate = () => admin`SELECT pg_terminate_backend(${pid}, 5000)`;
  return {
    source: Array.isArray(sample) ? cursor : paged(cursor),
    send: (items) => insert(items.map(String)),
    end: () => insert([null]),
    fail: () => insert(['fail']),
    destroy: terminate,
    isReleased: async () => (await assertFree(sql), true),
    async dispose() {
      await sql.end({ timeout: 0 });
      await terminate();
    },
  };
}

/** The client's only connection answers a query once the cursor has let go of it. */
async function assertFree(sql) {
  const answer = await Promise.race([sql`SELECT 1`, setTimeout(10_000, undefined, { ref: false })]);
  assert.ok(answer, 'The connection was not released.');
}

testSources({ describe, test }, { ...heapwise, ...node }, [
  {
    name: 'a postgres.js cursor',
    isPulled: true,
    isDestroyable: true,
    diesQuietly: true,
    open: openCursor,
  },
]);

test('cursors on connections of their own merge, and are released by break', async (t) => {
  const clients = [server.connect(), server.connect()];
  t.after(() => Promise.all(clients.map((sql) => sql.end({ timeout: 0 }))));
  const cursors = clients.map((sql, first) =>
    paged(sql`SELECT n FROM generate_series(${first}::int, 9999, 2) n`.cursor(7)),
  );
  let expected = 0;
  for await (const { n } of new AsyncMergeIterator(cursors, (row) => row.n)) {
    assert.equal(n, expected);
    if (++expected === 100) break;
  }
  await Promise.all(clients.map(assertFree));
});

test('two cursors on one connection wait for each other, until an abort frees it', async (t) => {
  const sql = server.connect();
  t.after(() => sql.end({ timeout: 0 }));
  const cursors = [1, 2].map(() => paged(sql`SELECT n FROM generate_series(1, 9) n`.cursor(2)));
  const signal = globalThis.AbortSignal.timeout(300);
  const merge = new AsyncMergeIterator(cursors, { key: (row) => row.n, signal });
  await assert.rejects(merge.next(), { name: 'TimeoutError' });
  await assertFree(sql);
});
