import { format, parseCount, runProgram } from '../program.js';
import { exponential, seededRandom } from '../random.js';
import { createLeaderboard, type Game } from './leaderboard.js';

await runProgram('leaderboard [games] [places]', ([games = '1000000', places = '10']) => {
  const count = parseCount('The number of games', games);
  const random = seededRandom(2024);
  let latest: Game | undefined;
  let displaced = 0;
  const board = createLeaderboard(parseCount('The number of places', places), (evicted) => {
    if (evicted !== latest) displaced++;
  });

  for (let number = 1; number <= count; number++) {
    latest = { number, score: Math.round(exponential(1000, random)) };
    board.push(latest);
  }

  console.log('Place    Score        Game');
  board.toArray().forEach(({ score, number }, i) => {
    console.log(
      format(i + 1).padStart(5) + format(score).padStart(9) + format(number).padStart(12),
    );
  });
  const [leader, last] = [board.peekMin(), board.peekMax()];
  if (leader && last) {
    console.log(
      `\nBeat ${format(leader.score)} to lead, or ${format(last.score)} to pass the last.`,
    );
  }
  console.log(`Of ${format(count)} games, ${format(displaced)} held a place and lost it.`);
});
