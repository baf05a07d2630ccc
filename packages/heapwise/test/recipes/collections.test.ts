import fc from 'fast-check';
import { paged, type Heap } from 'heapwise';
import { load } from './page.cjs';

const SEEDED = { seed: 1 };

describe('the min and max heaps', () => {
  const heaps = () => load('Min heap and max heap');

  test('take ties, zero, negative numbers and infinities', () => {
    const { soonest, latest } = heaps();
    for (const due of [10, 0, Infinity, -3, 9, 10]) {
      for (const heap of [soonest, latest]) heap.push({ due });
    }
    const sorted = [-3, 0, 9, 10, 10, Infinity].map((due) => ({ due }));
    expect([...soonest.drain()]).toEqual(sorted);
    expect([...latest.drain()]).toEqual(sorted.reverse());
  });

  test.each([undefined, null, NaN, '5'])('refuse the due date %p, and lose nothing', (due) => {
    for (const heap of Object.values<Heap<object>>(heaps())) {
      heap.push({ due: 1 });
      expect(() => heap.push({ due })).toThrow(TypeError);
      expect(heap.toArray()).toEqual([{ due: 1 }]);
    }
  });
});

describe('the sort by fields', () => {
  const { byFields } = load('Sort by multiple fields, descending, with missing values last');

  test('puts null and absent alike last, and keeps the order of ties', () => {
    const rows = [
      { country: '', score: 0 },
      { country: 'FR', score: 10, due: '2025-01-09' },
      { country: 'FR', score: 10, due: '2025-03-14' },
      { country: 'FR', score: 10, due: null },
      { country: 'FR', score: 10 },
      { country: 'FR', score: 9 },
      { country: 'FR', score: -1, due: '2024-01-01' },
    ];
    expect([6, 3, 5, 2, 4, 0, 1].map((i) => rows[i]).sort(byFields)).toEqual(rows);
  });

  test.each([{ country: 'FR' }, { country: 'FR', score: '9' }, { score: 1 }])('refuses %j', (row) =>
    expect(() => [{ country: 'FR', score: 10 }, row].sort(byFields)).toThrow(TypeError),
  );
});

describe('Dijkstra', () => {
  const { distances } = load('Decrease key: Dijkstra and A\\*');

  test('equals Bellman-Ford, with dead ends, loops, free roads and odd names', () => {
    const town = fc.constantFrom('a', 'b', 'c', '', '7', 'constructor', '__proto__');
    const map = fc.dictionary(town, fc.dictionary(town, fc.nat(5)));
    const property = fc.property(map, town, (roads, start) => {
      const best = new Map<string, number>([[start, 0]]);
      for (let round = 0; round < 7; round++) {
        for (const [from, onward] of Object.entries(roads)) {
          for (const [to, length] of Object.entries(onward)) {
            const distance = (best.get(from) ?? Infinity) + length;
            if (distance < (best.get(to) ?? Infinity)) best.set(to, distance);
          }
        }
      }
      expect(distances(roads, start)).toEqual(best);
    });
    fc.assert(property, SEEDED);
  });

  test.each([-2, NaN, undefined, null, '2'])('refuses a road of length %p', (length) => {
    expect(() => distances({ a: { b: 1, c: 2 }, c: { d: length } }, 'a')).toThrow(/from c to d/);
  });
});

describe('top k', () => {
  const recipe = () => load('Top k of a stream, and a leaderboard');
  const score = (game: { score: unknown }) => game.score;

  test('is the start of a stable sort, with ties and with fewer than k items', async () => {
    const { top } = recipe();
    const scores = fc.array(fc.integer({ min: -2, max: 3 }), { maxLength: 40, size: 'max' });
    const property = fc.asyncProperty(scores, fc.integer({ min: 1, max: 12 }), async (all, k) => {
      const games = all.map((score, id) => ({ score, id }));
      const ranked = [...games].sort((a, b) => b.score - a.score);
      expect(await top(k, paged([games]), score)).toEqual(ranked.slice(0, k));
    });
    await fc.assert(property, SEEDED);
  });

  test.each([NaN, null, '1'])('refuses the score %p, even when it is full', async (bad) => {
    const games = paged([[{ score: 5 }, { score: bad }]]);
    await expect(recipe().top(1, games, score)).rejects.toThrow(TypeError);
  });

  test('the board follows scores that rise and fall', () => {
    const awards = fc.tuple(fc.constantFrom('', 'Al', 'Bo', 'Cy'), fc.integer({ min: -3, max: 3 }));
    const property = fc.property(fc.array(awards), (all) => {
      const { board, award } = recipe();
      const totals = new Map<string, number>();
      for (const [player, points] of all) {
        award(player, points);
        const total = (totals.get(player) ?? 0) + points;
        totals.delete(player);
        totals.set(player, total);
        expect([...board.entries()]).toEqual([...totals].sort((a, b) => b[1] - a[1]));
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 30 });
  });

  test.each([undefined, null, '1'])('the board keeps a score that is awarded %p', (points) => {
    const { board, award } = recipe();
    award('Al', 2);
    expect(() => award('Al', points)).toThrow(TypeError);
    expect(board.priorityOf('Al')).toBe(2);
  });
});

describe('the sliding median', () => {
  const { medians } = load('Sliding-window median');

  test('equals the middle of each sorted window, odd, even or wider than the input', () => {
    const numbers = fc.array(fc.integer({ min: -4, max: 4 }), { maxLength: 30, size: 'max' });
    const property = fc.property(numbers, fc.integer({ min: 1, max: 8 }), (values, width) => {
      const expected = values.slice(width - 1).map((_, start) => {
        const window = values.slice(start, start + width).sort((a, b) => a - b);
        return (window[(width - 1) >> 1] + window[width >> 1]) / 2;
      });
      expect([...medians(values, width)]).toEqual(expected);
    });
    fc.assert(property, SEEDED);
  });

  test.each([undefined, null, NaN, '2'])('refuses the reading %p', (reading) => {
    expect(() => [...medians([1, reading, 3], 2)]).toThrow('No number at 1');
  });
});
