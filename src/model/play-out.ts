import type { Slots } from './bracket';
import type { Problem, Rivalry } from './problem';

/** A bracket played to the end under the predictions. */
export interface PlayOut {
  /** `winners[round][position]`. Round 0 is the slots themselves, and the last round holds the champion. */
  readonly winners: readonly Slots[];
  /** Who beats each rank; -1 for the champion. */
  readonly conqueror: Int32Array;
  /** The round in which each rank loses; one past the final for the champion. */
  readonly exitRound: Uint8Array;
}

export function playOut({ players, rounds, predictions }: Problem, slots: Slots): PlayOut {
  const conqueror = new Int32Array(players.length).fill(-1);
  const exitRound = new Uint8Array(players.length).fill(rounds + 1);
  const winners = [slots];
  for (let round = 1; round <= rounds; round++) {
    const entrants = winners[round - 1];
    const through: (number | null)[] = [];
    for (let top = 0; top < entrants.length; top += 2) {
      const a = entrants[top];
      const b = entrants[top + 1];
      if (a === null || b === null) {
        through.push(a ?? b);
        continue;
      }
      const winner = predictions.beats(a, b) ? a : b;
      conqueror[a + b - winner] = winner;
      exitRound[a + b - winner] = round;
      through.push(winner);
    }
    winners.push(through);
  }
  return { winners, conqueror, exitRound };
}

export const countsIn = (rivalry: Rivalry, round: number): boolean =>
  round >= rivalry.earliestRound && round <= rivalry.latestRound;

/** Whether the two meet under the predictions, in one of the rivalry's rounds. */
export const isPlayed = (rivalry: Rivalry, { conqueror, exitRound }: PlayOut): boolean =>
  conqueror[rivalry.loser] === rivalry.winner && countsIn(rivalry, exitRound[rivalry.loser]);
