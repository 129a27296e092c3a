import { Predictions, type Arc } from '../predictions';
import type { InputReader } from './input-reader';
import type { Roster } from './roster';

export function readPredictions(reader: InputReader, roster: Roster, value: unknown): Predictions {
  const playerCount = roster.players.length;
  const indexOfArc = new Map<number, number>();
  const results: Arc[] = [];
  reader.list('upsets', value).forEach((entry, index) => {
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
  return new Predictions(playerCount, results);
}
