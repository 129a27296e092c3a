import { fold } from '../cells/fold';
import { membersOf, spellingKey } from '../cells/names';
import { readNumber } from '../cells/numbers';
import { isBlank } from '../cells/placeholders';
import { readPoints, readScore, type Score } from '../cells/scores';
import { saysNotPlayed } from '../cells/status';
import { remember } from '../remember';
import { shareOf, type Row } from '../sheet';
import { spread } from '../table/content';
import { sidesOf } from './find-sides';
import type { Layout } from '../table/layout';
import { namesPlayers, readHeading } from '../table/read-heading';
import { cellAt, type Column } from '../table/table';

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
  'a d b',
];
const POINTS = [1, 0.5, 0] as const;
const WORDS = [
  /^(?:w|win|won|victory|sieg|victoire|victoria|vittoria|vitoria|winst)$/,
  /^(?:d|t|draw|drawn|drew|tie|tied|match (?:drawn|tied)|remis|unentschieden|nul|match nul|empate|pareggio|patta|gelijk|gelijkspel|remise|stalemate|agreed|repetition|insufficient)$/,
  /^(?:l|loss|lost|lose|defeat|resigned|checkmated|timeout|niederlage|defaite|derrota|sconfitta|verlies)$/,
];
const KICK_OFF = /^(?:1\d|2[0-3]):(?:00|15|30|45)(?::00)?$/;

const SAMPLED_ROWS = 200;
const MOST_NEGATIVE_CODES = 2;
const MOST_ID_COLUMNS = 5;
/** Where most scores are this high, no game ends 0-0. */
const HIGH_SCORE = 15;

const compare = ([first, second]: Score): Verdict => (first === second ? 0.5 : first > second ? 1 : 0);

export const reversed = (verdict: Verdict): Verdict => (verdict === 0 ? 1 : verdict === 1 ? 0 : verdict);

function asCode(cell: string): string {
  if (/^(?:true|yes)$/i.test(cell)) return '1';
  return /^(?:false|no)$/i.test(cell) ? '0' : String(readNumber(cell) ?? cell.toLowerCase());
}

/** Reads the two columns of scores, or two for each set. Without them, every row is blank. */
export function scoreReader(layout: Layout): (row: Row) => Verdict {
  const [firsts, seconds] = [layout.all('SCORE_1'), layout.all('SCORE_2')];
  const sets = firsts.map((first, at) => pairReader([first, seconds[at]]));
  if (sets.length === 1) return sets[0];
  return (row) => {
    const verdicts = sets.map((read) => read(row)).filter((verdict) => verdict !== 'blank');
    if (verdicts.length === 0) return 'blank';
    const wins = (points: number): number => verdicts.filter((verdict) => verdict === points).length;
    return verdicts.find((verdict) => typeof verdict === 'string') ?? compare([wins(1), wins(0)]);
  };
}

function pairReader(columns: readonly Column[]): (row: Row) => Verdict {
  const pointsOf = remember(readPoints);
  const values = columns.flatMap((column) => column.values.flatMap((cell) => pointsOf(cell) ?? []));
  const areCodes = new Set(values.filter((points) => points < 0)).size <= MOST_NEGATIVE_CODES;
  const scored = values.filter((points) => points > 0);
  const isHighScoring = shareOf(scored, (points) => points >= HIGH_SCORE) > 0.5;
  return (row) => {
    const cells = columns.map((column) => cellAt(row, column));
    const [first, second] = cells.map(pointsOf);
    // Programs write a negative score for both sides if none was reported, and for one side if it did not play.
    if (areCodes && (first! < 0 || second! < 0)) return first === second ? 'blank' : 'not played';
    if (isHighScoring && first === 0 && second === 0) return 'blank';
    if (first !== undefined && second !== undefined) return compare([first, second]);
    if (cells.every(isBlank)) return 'blank';
    if (cells.some(saysNotPlayed)) return 'not played';
    const letters = cells.join('').toUpperCase();
    return letters === 'WL' ? 1 : letters === 'LW' ? 0 : 'unreadable';
  };
}

/** The two columns of ids, if a column of winners names them in place of the sides. */
export function idsNamedBy(layout: Layout, winners: Column): Column[] | undefined {
  const rows = spread(layout.table.rows, SAMPLED_ROWS).filter((row) => !isBlank(cellAt(row, winners)));
  const [firsts, seconds] = (['first', 'second'] as const).map((side) =>
    layout.free(({ meaning }) => namesPlayers(meaning) && meaning.side === side).slice(0, MOST_ID_COLUMNS),
  );
  const namesOne = (ids: Column[], row: Row): boolean =>
    ids.filter((id) => cellAt(row, id) === cellAt(row, winners)).length === 1;
  const explains = (ids: Column[]): number => shareOf(rows, (row) => namesOne(ids, row));
  if (explains(sidesOf(layout)) > 0.5) return undefined;
  return firsts
    .flatMap((first) => seconds.map((second) => [first, second]))
    .find((ids) => explains(ids) > 0.9);
}

/** Reads a column that says how matches ended: by a name, a score, a word or a code. */
export function verdictReader(
  layout: Layout,
  column: Column,
  holdsWinners: boolean,
): (cell: string, names: readonly string[]) => Verdict {
  const sides = sidesOf(layout);
  const codes = codesOf(layout, column, holdsWinners);
  const keyOf = remember(spellingKey);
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
      : (byName(cell, names, keyOf) ?? verdict);
  };
}

/** The set of codes that agrees best with the scores, if there are any, and explains most of the column. */
function codesOf(layout: Layout, column: Column, holdsWinners: boolean): string[] {
  if (column.content === 'score') return [];
  const sides = sidesOf(layout);
  const scoreOf = scoreReader(layout);
  const scored = spread(layout.table.rows, SAMPLED_ROWS)
    .map((row) => ({ code: asCode(cellAt(row, column)), score: scoreOf(row) }))
    .filter(({ score }) => typeof score === 'number');
  const used = [...new Set(column.values)].map(asCode).filter(({ length }) => length <= 3);
  const areLettered = sides.length === 2 && /(?:\b|_|\p{Ll})A(?![a-z])|[ _]a$/u.test(sides[0].heading);
  // Under "Winner", 0 and 1 could number the sides or say whether the first one won. Only scores can tell.
  const hasWins = scored.some(({ score }) => score !== 0.5);
  const saysWon = sides[1]?.meaning?.side === 'opponent' && /^won\??$/i.test(column.heading);
  if (holdsWinners && !saysWon && !hasWins && used.includes('0') && !used.includes('2')) return [];
  const sets = [...(areLettered ? ['a d b'] : []), ...CODES, ...(hasWins ? ['0 0.5 1'] : [])].map((set) =>
    set.split(' '),
  );
  const coverage = (set: string[]): number => shareOf(used, (code) => set.includes(code));
  // A level score may stand for none, so it only decides between sets that explain the others equally well.
  const agreement = (set: string[]): number =>
    scored
      .filter(({ code, score }) => POINTS[set.indexOf(code)] === score)
      .reduce((sum, { score }) => sum + (score === 0.5 ? 1 / SAMPLED_ROWS : 1), 0);
  const [best] = sets.sort((a, b) => coverage(b) - coverage(a) || agreement(b) - agreement(a));
  return coverage(best) === 0 ? [] : best;
}

/** "Ada", or "Ada won by 5 wickets". One member stands for a pair. */
function byName(
  cell: string,
  names: readonly string[],
  keyOf: (name: string) => string,
): Verdict | undefined {
  if (cell === '') return undefined;
  const winner = keyOf(cell.replace(/ (?:won|wins?)\b.*$/i, ''));
  const named = names.findIndex((name) => name === cell || keyOf(name) === winner);
  const side = named >= 0 ? named : names.findIndex((name) => membersOf(keyOf(name)).includes(winner));
  return side < 0 ? undefined : side === 0 ? 1 : 0;
}

export const saysDraw = (cell: string): boolean => cell.length > 1 && WORDS[1].test(fold(cell));

/** "Draw", "L 1-3", "Away win", "Black". */
function readWords(cell: string, sides: readonly Column[]): Verdict {
  const words = fold(cell.replace(/(?<=\p{L})[ ,(]+\d+ ?[-–:] ?\d.*$/u, ''));
  const word = WORDS.findIndex((pattern) => pattern.test(words));
  if (word >= 0 && (words.length > 1 || cell.length > 1)) return POINTS[word];
  // "A-A" is a match that was abandoned, and HW may be a home win or a walkover.
  if (/^\w ?\w$/.test(words) && !/\d/.test(words)) return 'unreadable';
  const side = readHeading(words.replace(/ ?(?:wins?|won|sieg)$/, ''))?.side;
  if (side === undefined) return 'unreadable';
  const named = sides.findIndex(({ meaning }) => meaning?.side === side);
  const at = named >= 0 ? named : ['first', 'second'].indexOf(side);
  return at < 0 ? 'unreadable' : at === 0 ? 1 : 0;
}
