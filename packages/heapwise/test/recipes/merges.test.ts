import fc from 'fast-check';
import { paged, UnsortedSourceError } from 'heapwise';
import { collect } from '../../../streams/test/async-sources.js';
import { load } from './page.cjs';

const SEEDED = { seed: 1 };
const byTime = (a: { time: number }, b: { time: number }) => a.time - b.time;

describe('the join, the diff and the newest', () => {
  const { join, diff, newest } = load('Join, diff, and keep the newest row for each id');
  const ids = [-1, 0, 9, 10];
  const table = fc
    .array(fc.record({ id: fc.constantFrom(...ids), time: fc.nat(2) }), { maxLength: 6 })
    .map((rows) => rows.map((row) => ({ ...row })).sort((a, b) => a.id - b.id));
  const withId = <T extends { id: number }>(rows: T[], id: number) =>
    rows.filter((row) => row.id === id);

  test('equal nested loops, with repeated ids and empty tables', () => {
    const property = fc.property(table, table, (left, right) => {
      const pairs = left.flatMap((a) => withId(right, a.id).map((b) => [a, b]));
      expect([...join(left, right)]).toEqual(pairs);

      const sides = ids.map((id) => ({ was: withId(left, id), now: withId(right, id) }));
      const changes = sides.filter(({ was, now }) => JSON.stringify(was) !== JSON.stringify(now));
      expect([...diff(left, right)]).toEqual(changes);

      const latest = ids.flatMap((id) =>
        withId([...left, ...right], id)
          .sort(byTime)
          .slice(-1),
      );
      expect([...newest(left, right)]).toEqual(latest);
    });
    fc.assert(property, SEEDED);
  });

  test('of two rows that are equally new, the first is kept', () => {
    const [first, second] = ['a', 'b'].map((name) => ({ id: 1, time: 2, name }));
    expect([...newest([first], [second])]).toEqual([first]);
  });

  test('the order of the fields is no difference', () => {
    expect([...diff([{ id: 1, time: 2 }], [{ time: 2, id: 1 }])]).toEqual([]);
  });

  test.each([
    ['is not sorted', [2, 1], UnsortedSourceError],
    ['has ids in quotes', ['1'], TypeError],
    ['lacks an id', [null], TypeError],
  ])('refuse a table that %s', (_, badIds, error) => {
    const bad = badIds.map((id) => ({ id, time: 0 }));
    for (const recipe of [join, diff, newest]) {
      expect(() => [...recipe([{ id: 1, time: 0 }], bad)]).toThrow(error);
    }
  });
});

describe('the feed of paginated APIs', () => {
  const { feed } = load('Pagination: merge cursor-paginated APIs');
  const api = (pages: number[][], end?: '' | null) =>
    jest.fn(async (cursor = '0') => ({
      items: pages[Number(cursor)].map((time) => ({ time })),
      next: Number(cursor) + 1 < pages.length ? String(Number(cursor) + 1) : end,
    }));

  test('reads past empty pages, however the last one is marked', async () => {
    const apis = [api([[], [1, 4], [], [4]], null), api([[]]), api([[2], [9], []], '')];
    expect(await collect(feed(apis))).toEqual([1, 2, 4, 4, 9].map((time) => ({ time })));
  });

  test('gives a page at a time, and fetches nothing once it is closed', async () => {
    const mail = api([[1, 2], [3, 4], [5]]);
    const merged = feed([mail]);
    expect(await merged.nextPage(1)).toEqual([{ time: 1 }]);
    expect(await merged.nextPage(2)).toEqual([{ time: 2 }, { time: 3 }]);
    await merged.return();
    expect(await merged.nextPage(2)).toEqual([]);
    expect(mail).toHaveBeenCalledTimes(2);
  });

  test('an API that fails, or runs newest first, is an error', async () => {
    const down = () => Promise.reject(new Error('503'));
    await expect(collect(feed([api([[1]]), down]))).rejects.toThrow('503');
    await expect(collect(feed([api([[2], [1]])]))).rejects.toThrow(UnsortedSourceError);
  });
});

describe('paging across shards', () => {
  const { getPage } = load('Page across shards, and resume from a token');
  type Row = { time: number; id: string };
  const compare = (a: Row, b: Row) => byTime(a, b) || a.id.localeCompare(b.id);
  const shard = (rows: Row[], limit: number) => async (after: [number, string] | null) =>
    rows
      .filter((row) => !after || compare(row, { time: after[0], id: after[1] }) > 0)
      .slice(0, limit);

  test('gives every row once, though shards share keys and run out', async () => {
    const row = fc.record({ time: fc.nat(3), id: fc.constantFrom('', 'a', 'b') });
    const rows = fc.uniqueArray(row, { selector: JSON.stringify }).map((all) => all.sort(compare));
    const count = fc.integer({ min: 1, max: 5 });
    const property = fc.asyncProperty(fc.array(rows), count, count, async (tables, size, limit) => {
      const shards = tables.map((table) => shard(table, limit));
      const left = tables.flat().sort(compare);
      let token: string | undefined;
      do {
        const page = await getPage(shards, size, token);
        expect(page.rows).toEqual(left.splice(0, size));
        token = page.token;
        expect(token !== undefined).toBe(left.length > 0);
      } while (token);
    });
    await fc.assert(property, SEEDED);
  });

  test('skips and repeats nothing when rows come and go between two pages', async () => {
    const at = (...times: number[]) => times.map((time) => ({ time, id: 'a' }));
    const { token } = await getPage([shard(at(1, 2, 5), 9), shard(at(4), 9)], 2);
    const next = await getPage([shard(at(0, 3, 5), 9), shard(at(4), 9)], 9, token);
    expect(next).toEqual({ rows: at(3, 4, 5) });
  });

  test('a shard that fails is an error, not a short page', async () => {
    const shards = [shard([{ time: 1, id: 'a' }], 1), () => Promise.reject(new Error('503'))];
    await expect(getPage(shards, 5)).rejects.toThrow('503');
  });
});

describe('reordering a log', () => {
  const { reorder } = load('Logs that are slightly out of order');
  const log = (...times: unknown[]) => paged([times.map((time) => ({ time }))]);

  test('equals a stable sort, for entries that are up to the slack late', async () => {
    const property = fc.asyncProperty(fc.array(fc.nat(4), { size: 'medium' }), async (delays) => {
      const entries = delays.map((delay, line) => ({ time: (line >> 1) - delay, line }));
      expect(await collect(reorder(paged([entries]), 4))).toEqual([...entries].sort(byTime));
    });
    await fc.assert(property, SEEDED);
  });

  test('reads no further ahead than the slack', async () => {
    let time = 0;
    async function* long() {
      while (time < 1000) yield { time: ++time };
    }
    expect((await reorder(long(), 5).next()).value).toEqual({ time: 1 });
    expect(time).toBe(6);
  });

  test('an entry that is too late is an error', async () => {
    await expect(collect(reorder(log(5, 20, 4), 3))).rejects.toThrow('time: 4');
  });

  test.each([NaN, null, '9', '2025-03-14'])('so is the time %p', async (time) => {
    await expect(collect(reorder(log(time), 3))).rejects.toThrow(`time: ${time}`);
  });
});
