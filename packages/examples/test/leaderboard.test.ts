import fc from 'fast-check';
import { createLeaderboard, type Game } from '../src/leaderboard/leaderboard.js';
import { launch } from './launch.js';

test('the board holds the first games of a stable sort, and evicts the rest', () => {
  const scores = fc.array(fc.nat(30), { maxLength: 100, size: 'max' });
  const property = fc.property(scores, fc.integer({ min: 1, max: 12 }), (scores, places) => {
    const games = scores.map((score, number) => ({ number, score }));
    const evicted: Game[] = [];
    const board = createLeaderboard(places, (game) => evicted.push(game));
    for (const game of games) board.push(game);

    const ranked = [...games].sort((a, b) => b.score - a.score);
    const best = ranked.slice(0, places);
    expect(board.toArray()).toEqual(best);
    expect([board.peekMin(), board.peekMax()]).toEqual([best[0], best.at(-1)]);
    expect(evicted.sort((a, b) => a.number - b.number)).toEqual(
      games.filter((game) => !best.includes(game)),
    );
  });
  fc.assert(property, { seed: 1 });
});

test('the top of a short board is the top of one with room for every game', () => {
  const [short, full] = ['3', '500'].map((places) => launch('leaderboard', ['500', places]).lines);
  expect(short?.slice(0, 5)).toEqual([...(full ?? []).slice(0, 4), '']);
  expect(full?.at(-1)).toBe('Of 500 games, 0 held a place and lost it.');
});
