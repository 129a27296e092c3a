export const roundsFor = (playerCount: number): number => Math.max(1, Math.ceil(Math.log2(playerCount)));

export const roundNumbers = (rounds: number): number[] =>
  Array.from({ length: rounds }, (_, index) => index + 1);

export function roundName(round: number, rounds: number): string {
  return (
    ['Final', 'Semi-finals', 'Quarter-finals'][rounds - round] ?? `Round of ${2 ** (rounds - round + 1)}`
  );
}

/** As it stands in a sentence: "the semi-finals". */
export const theRound = (round: number, rounds: number): string =>
  `the ${roundName(round, rounds).toLowerCase()}`;

/** The position of the match that a line leads to in a round. */
export const positionOf = (line: number, round: number): number => (line - 1) >> round;

export const roundOptions = (rounds: number): [value: string, name: string][] =>
  roundNumbers(rounds).map((round) => [String(round), roundName(round, rounds)]);

/** When a rivalry counts: "in the final". */
export function roundsInWords(
  { earliestRound, latestRound }: { earliestRound: number | null; latestRound: number | null },
  rounds: number,
): string {
  const [first, last] = [earliestRound ?? 1, latestRound ?? rounds];
  if (first === last) return `in ${theRound(first, rounds)}`;
  if (first === 1) return last === rounds ? 'in any round' : `by ${theRound(last, rounds)}`;
  return `from ${theRound(first, rounds)} ${last === rounds ? 'on' : `to ${theRound(last, rounds)}`}`;
}
