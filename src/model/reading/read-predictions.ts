import { orderByRating, Predictions, type Arc } from '../predictions';
import { PREDICTION_BASES } from '../problem-file';
import type { InputReader } from './input-reader';
import type { Roster } from './roster';

export function readPredictions(
  reader: InputReader,
  roster: Roster,
  file: Record<string, unknown>,
): Predictions {
  const order = readOrder(reader, roster, file.predictions);
  const playerCount = roster.players.length;
  const indexOfArc = new Map<number, number>();
  const results: Arc[] = [];
  reader.list('upsets', file.upsets).forEach((entry, index) => {
    const pair = roster.pair(`upsets[${index}]`, entry, 'a pair of names, the winner first');
    if (!pair) return;
    const [winner, loser] = pair;
    const opposite = indexOfArc.get(loser * playerCount + winner);
    if (opposite === undefined) {
      indexOfArc.set(winner * playerCount + loser, index);
      results.push({ winner, loser });
      return;
    }
    const claim = `${roster.quoted(winner)} beats ${roster.quoted(loser)}`;
    reader.fault(
      `upsets[${index}]`,
      `${claim} here, but upsets[${opposite}] says the opposite. Keep one of them.`,
    );
  });
  return new Predictions(playerCount, results, order);
}

/** The order in which the players beat each other, if it is not the ranking. Equal ratings go by the ranking. */
function readOrder(reader: InputReader, roster: Roster, value: unknown): number[] | undefined {
  if (reader.choice('predictions', value, PREDICTION_BASES) !== 'RATINGS') return undefined;
  roster.requireRatings('predictions', 'RATINGS', 'RANKING');
  return orderByRating(roster.players);
}
