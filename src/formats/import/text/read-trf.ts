import { cleanCell, type Row } from '../sheet';

/** Code 001, a starting number, and the sex and title that stand before the name. */
const PLAYER = /^001 [ \d]{3}\d [ mwf].{3} \S/i;
const FIRST_ROUND = 91;
const ROUND_WIDTH = 10;
/** Where each value starts and ends in a player's line. */
const FIELDS = { 'No.': [4, 8], Name: [14, 47], Rating: [48, 52], Federation: [53, 56], Points: [80, 84] };

/** The players of FIDE's tournament report file, as a Swiss crosstable. Undefined if the text is something else. */
export function readTrf(lines: readonly string[]): Row[] | undefined {
  const players = lines.flatMap((line, at) =>
    PLAYER.test(line) ? [{ number: at + 1, line: line.trimEnd() }] : [],
  );
  if (players.length < 2) return undefined;
  const longest = players.reduce((most, { line }) => Math.max(most, Math.min(line.length, 1000)), 0);
  const starts: number[] = [];
  for (let start = FIRST_ROUND; start < longest; start += ROUND_WIDTH) starts.push(start);
  const spans = [...Object.values(FIELDS), ...starts.map((start) => [start, start + ROUND_WIDTH - 2])];
  return [
    { number: 0, cells: [...Object.keys(FIELDS), ...starts.map((_, round) => `Round ${round + 1}`)] },
    ...players.map(({ number, line }) => ({
      number,
      cells: spans.map(([from, to]) => cleanCell(line.slice(from, to))),
    })),
  ];
}
