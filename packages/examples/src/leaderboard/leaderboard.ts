import { MinMaxHeap } from 'heapwise';

export interface Game {
  number: number;
  score: number;
}

/**
 * Holds the best games and no others. `peekMin()` is the leader and `peekMax()` is the game to
 * beat. Of two equal scores, the earlier game ranks higher.
 */
export function createLeaderboard(
  places: number,
  onEvict?: (game: Game) => void,
): MinMaxHeap<Game> {
  return new MinMaxHeap<Game>([], {
    key: (game) => game.score,
    reverse: true,
    stable: true,
    limit: places,
    onEvict,
  });
}
