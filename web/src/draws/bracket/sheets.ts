/** A large bracket is shown a sheet at a time, so that the work of a click does not grow with the field. */
import { roundName } from '../../lib/rounds';

const MOST_ROUNDS = 5;
/** The last sheet starts no later than the quarter-finals. */
const FEWEST_ROUNDS = 3;

/** All that leads to one match, from a round on. */
export interface Sheet {
  readonly name: string;
  readonly firstRound: number;
  readonly lastRound: number;
  /** Of that match, in the last round. */
  readonly position: number;
}

/** Those of round 1 come first, from the top. */
export function sheetsOf(rounds: number): Sheet[] {
  const sheets: Sheet[] = [];
  let firstRound = 1;
  for (; rounds - firstRound >= MOST_ROUNDS; firstRound += MOST_ROUNDS) {
    const lastRound = firstRound + MOST_ROUNDS - 1;
    const lines = 2 ** lastRound;
    const from =
      firstRound === 1 ? 'Lines' : `From the ${roundName(firstRound, rounds).toLowerCase()}, lines`;
    for (let position = 0; position < 2 ** (rounds - lastRound); position++) {
      const name = `${from} ${position * lines + 1}–${(position + 1) * lines}`;
      sheets.push({ name, firstRound, lastRound, position });
    }
  }
  firstRound = Math.max(1, Math.min(firstRound, rounds - FEWEST_ROUNDS + 1));
  const name = `${roundName(firstRound, rounds)} to the final`;
  return [...sheets, { name, firstRound, lastRound: rounds, position: 0 }];
}

export const sheetOfLine = (line: number): number => (line - 1) >> MOST_ROUNDS;

export function positionsOn({ lastRound, position }: Sheet, round: number): number[] {
  const length = 2 ** (lastRound - round);
  return Array.from({ length }, (_, index) => position * length + index);
}
