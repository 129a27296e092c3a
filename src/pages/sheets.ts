import type { MatchPlace } from '../model/live/match';

/** Five columns that start with sixteen matches fill a sheet of A4 or Letter, and a laptop's screen. */
const MOST_ROUNDS = 5;
const MOST_MATCHES = 16;
/** The last sheet starts no later than the quarter-finals. */
const CLOSING_ROUNDS = 3;

/** A part of a bracket that fits one printed page: its matches, column by column. */
export interface Sheet {
  readonly name: string;
  readonly columns: readonly (readonly MatchPlace[])[];
}

/** Cuts a bracket as large events print theirs: sections of the early rounds, and then the closing rounds. */
export function sheetsOf(rounds: number): Sheet[] {
  const sheets: Sheet[] = [];
  const matchesIn = (round: number): number => 2 ** (rounds - round);
  let first = 1;
  while (rounds - first >= MOST_ROUNDS) {
    const last = Math.min(first + MOST_ROUNDS - 2, rounds - CLOSING_ROUNDS);
    const count = matchesIn(first) / MOST_MATCHES;
    const stage = first === 1 ? 'Section' : `Last ${2 * matchesIn(first)}, section`;
    for (let index = 0; index < count; index++) {
      const columns = columnsOf(first, last, index * MOST_MATCHES, MOST_MATCHES);
      sheets.push({ name: `${stage} ${index + 1}`, columns });
    }
    first = last + 1;
  }
  return [...sheets, { name: 'Closing rounds', columns: columnsOf(first, rounds, 0, matchesIn(first)) }];
}

const columnsOf = (first: number, last: number, top: number, count: number): MatchPlace[][] =>
  Array.from({ length: last - first + 1 }, (_, depth) =>
    Array.from({ length: count >> depth }, (_, index) => ({
      round: first + depth,
      position: (top >> depth) + index,
    })),
  );
