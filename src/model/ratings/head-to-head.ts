/** What two players took from their games against each other: 1 for a win, a half each for a draw. */
export interface PairRecord {
  readonly first: number;
  readonly second: number;
  readonly firstPoints: number;
  readonly secondPoints: number;
}

/** Sums games into one record for each pair that met, with the lower number first. */
export function headToHead(playerCount: number, games: Iterable<PairRecord>): PairRecord[] {
  const byPair = new Map<number, { -readonly [Key in keyof PairRecord]: number }>();
  for (const game of games) {
    const inOrder = game.first < game.second;
    const [first, second] = inOrder ? [game.first, game.second] : [game.second, game.first];
    const key = first * playerCount + second;
    const record = byPair.get(key) ?? { first, second, firstPoints: 0, secondPoints: 0 };
    record.firstPoints += inOrder ? game.firstPoints : game.secondPoints;
    record.secondPoints += inOrder ? game.secondPoints : game.firstPoints;
    byPair.set(key, record);
  }
  return [...byPair.values()];
}
