/** What two players took from their games against each other: 1 for a win, a half each for a draw. */
export interface PairRecord {
  readonly first: number;
  readonly second: number;
  readonly firstPoints: number;
  readonly secondPoints: number;
}

/** Sums games into one record for each pair that met, with the lower number first. */
export function headToHead(games: readonly PairRecord[]): PairRecord[] {
  const records: PairRecord[] = [];
  // Sorting, unlike a map of pairs, needs no memory for each of the millions that a large grid has.
  for (const game of games.map(inOrder).sort((a, b) => a.first - b.first || a.second - b.second)) {
    const last = records.at(-1);
    if (last?.first === game.first && last.second === game.second) {
      records[records.length - 1] = sum(last, game);
    } else records.push(game);
  }
  return records;
}

const inOrder = (game: PairRecord): PairRecord =>
  game.first < game.second
    ? game
    : {
        first: game.second,
        second: game.first,
        firstPoints: game.secondPoints,
        secondPoints: game.firstPoints,
      };

const sum = (a: PairRecord, b: PairRecord): PairRecord => ({
  ...a,
  firstPoints: a.firstPoints + b.firstPoints,
  secondPoints: a.secondPoints + b.secondPoints,
});
