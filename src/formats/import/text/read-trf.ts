import { InputError } from '../../../model/input-error';
import { cleanCell, place, type Row } from '../sheet';

/** Code 001 and a starting number. A list that is numbered 001, 002, … has only one such line. */
const PLAYER = /^001\s+\d{1,4}\s/;
/** The tournament's name, city, federation, dates and so on. */
const DETAIL = /^(?:0[1-9]2|1[0-3]2|XX[A-Z])(?:\s|$)/;
const FIRST_ROUND = 91;
const ROUND_WIDTH = 10;
const LONGEST_LINE = 1000;
/** Where each value starts and ends in a player's line. */
const FIELDS = { 'No.': [4, 8], Name: [14, 47], Rating: [48, 52], Federation: [53, 56], Points: [80, 84] };
/** The spaces that stand around the number, the name and the rating. */
const IN_COLUMNS = /^001 [ \d]{3}\d .{4} \S(?:.{0,32}$|.{32} [ \d]{0,4}(?: |$))/;

/** The players of FIDE's tournament report file, as a Swiss crosstable. Undefined if the text is something else. */
export function readTrf(lines: readonly string[]): Row[] | undefined {
  const players = lines.flatMap((line, at) =>
    PLAYER.test(line) ? [{ number: at + 1, line: line.slice(0, LONGEST_LINE).trimEnd() }] : [],
  );
  if (players.length < 2) {
    const start = lines.filter((line) => line.trim() !== '').slice(0, 3);
    if (start.length < 3 || !start.every((line) => DETAIL.test(line))) return undefined;
    throw InputError.at('', 'This TRF file lists no players. Export it again once they have been entered.');
  }
  const shifted = players.find(({ line }) => !IN_COLUMNS.test(line));
  if (shifted) {
    throw InputError.at(
      place(shifted.number),
      'This is a TRF file, but the line has lost its fixed columns, as happens when text is pasted. Import the file as it was exported.',
    );
  }

  const longest = players.reduce((most, { line }) => Math.max(most, line.length), 0);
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
