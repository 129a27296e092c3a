import { nameKey } from '../../../model/names';
import { fold } from '../cells/fold';
import { readNumber } from '../cells/numbers';
import { isBlank } from '../cells/placeholders';
import { readScore, saysNotPlayed, type Score } from '../cells/scores';
import { readHeading } from '../layout/read-heading';
import type { Column } from '../layout/table';
import { remember } from '../remember';
import { shareOf } from '../sheet';

/** The first side's points from a game, or why there are none. A blank cell leaves it to another column. */
export type Verdict = 0 | 0.5 | 1 | 'blank' | 'not played' | 'unreadable';

/** Codes for a win by the first side, a draw, and a win by the second. D is a draw in some and a defeat in others. */
const CODES = [
  'h d a',
  'w d l',
  'w t l',
  '1 0.5 0',
  '1 x 2',
  '1 0 2',
  '1 0 -1',
  'w d b',
  '+ = -',
  's u n',
  'v n d',
  'v e d',
  'g e p',
  'w g v',
];
const POINTS = [1, 0.5, 0] as const;
const WORDS = [
  /^(?:w|win|won|victory|sieg|victoire|victoria|vittoria|vitoria|winst)$/,
  /^(?:d|t|draw|drawn|drew|tie|tied|match (?:drawn|tied)|remis|unentschieden|nul|match nul|empate|pareggio|patta|gelijk|gelijkspel|remise)$/,
  /^(?:l|loss|lost|lose|defeat|niederlage|defaite|derrota|sconfitta|verlies)$/,
];
const KICK_OFF = /^(?:1\d|2[0-3]):(?:00|15|30|45)(?::00)?$/;

export const compare = ([first, second]: Score): Verdict => (first === second ? 0.5 : first > second ? 1 : 0);

const asCode = (cell: string): string => String(readNumber(cell) ?? cell.toLowerCase());

/** Reads a column that says how matches ended: by a name, a score, a word or a code. */
export function verdictReader(
  column: Column,
  sides: readonly Column[],
  holdsWinners: boolean,
): (cell: string, names: readonly string[]) => Verdict {
  const codes = codesOf(column, sides, holdsWinners);
  // A list of fixtures shows the time of kick-off where the score will be, but 20:15 is also a handball score.
  const hasHighScores = column.values.some((cell) => /^\d\d:\d\d/.test(cell) && !KICK_OFF.test(cell));

  const withoutNames = remember((cell): Verdict => {
    if (isBlank(cell)) return 'blank';
    const code = codes.indexOf(asCode(cell));
    if (code >= 0) return POINTS[code];
    if (saysNotPlayed(cell) || (!hasHighScores && KICK_OFF.test(cell))) return 'not played';
    const score = readScore(cell);
    return score ? compare(score) : readWords(cell, sides);
  });
  return (cell, names) => {
    const verdict = withoutNames(cell);
    return column.content === 'score' && verdict !== 'unreadable'
      ? verdict
      : (byName(cell, names) ?? verdict);
  };
}

/** The set of codes that explains most of the column. */
function codesOf(column: Column, sides: readonly Column[], holdsWinners: boolean): string[] {
  if (column.content === 'score') return [];
  const used = [...new Set(column.values)].filter(({ length }) => length <= 3).map(asCode);
  const areLettered = sides.length === 2 && /(?:\b|_|\p{Ll})A$|[ _]a$/u.test(sides[0].heading);
  // Under "Winner", 0 and 1 could number the sides or say whether the first one won.
  if (holdsWinners && used.includes('0') && !used.includes('2')) return [];
  const sets = [...(areLettered ? ['a d b'] : []), ...CODES].map((set) => set.split(' '));
  const coverage = (set: string[]): number => shareOf(used, (code) => set.includes(code));
  const [best] = sets.sort((a, b) => coverage(b) - coverage(a));
  return coverage(best) === 0 ? [] : best;
}

/** "Ada", or "Ada won by 5 wickets". */
function byName(cell: string, names: readonly string[]): Verdict | undefined {
  if (cell === '') return undefined;
  const winner = nameKey(cell.replace(/ (?:won|wins?)\b.*$/i, ''));
  const side = names.findIndex((name) => name === cell || nameKey(name) === winner);
  return side < 0 ? undefined : side === 0 ? 1 : 0;
}

/** "Draw", "L 1-3", "Away win", "Black". */
function readWords(cell: string, sides: readonly Column[]): Verdict {
  const words = fold(cell.replace(/(?<=\p{L})[ ,(]+\d+ ?[-–:] ?\d.*$/u, ''));
  const word = WORDS.findIndex((pattern) => pattern.test(words));
  if (word >= 0 && (words.length > 1 || cell.length > 1)) return POINTS[word];
  const side = readHeading(words.replace(/ ?(?:wins?|won|sieg)$/, ''))?.side;
  if (side === undefined) return 'unreadable';
  const named = sides.findIndex(({ meaning }) => meaning?.side === side);
  const at = named >= 0 ? named : ['first', 'second'].indexOf(side);
  return at < 0 ? 'unreadable' : at === 0 ? 1 : 0;
}
