import { LIMITS } from '../../../model/limits';
import { splitDay } from './dates';
import { SCORE } from './scores';
import { saysNoGame, saysPostponed } from './status';

/** A match written out in one cell. */
export interface MatchLine {
  readonly first: string;
  readonly second: string;
  /** As a result column would hold it; empty if there is none. */
  readonly result: string;
  /** False where the text could be a name: "Ada - North" may be a player and a club, and "Year 7 Team 1" a team. */
  readonly isSure: boolean;
}

/** The result of a line that says that there was no game. */
export const NOT_PLAYED = 'not played';

const BEAT = / (?:beats?|bt\.?|def\.?|defeat(?:s|ed)|d\.) /;
const LOST = / (?:(?:lost|loses) to|(?:def\.?|defeated|beaten) by) /;
const DREW = / (?:drew|draws|tied)(?: with)? /;
const VERSUS = / (?:vs?\.?|versus|against|gegen|contre|contra|contro|tegen|v\/s|(?:away|home) to|@) /i;
const WEAK_VERSUS = / (?:[-–—x×:]|at|hosts|plays|visits) |(?<=^[^@.]*\p{L})@(?=\p{L}[^@.]*$)/u;
const NO_GAME = / (?:p ?- ?p|w\/o|w\.o\.|ppd|\+ ?[-:/] ?-|- ?[-:/] ?[+-]) /i;

const NOTE = String.raw`\([^()]{0,30}\)|(?:a\.?e\.?t|pens?|n\.V|i\.E|\d?OT|SO|ret|awd)\.?(?![^ ,])`;
/** One score or several, with what is said about them: "4-3 pen. 1-1 a.e.t. (1-0)". */
const RESULT = `${SCORE}(?:,? ${SCORE}|,? ?(?:${NOTE})){0,8}`;
const SCORE_BETWEEN = new RegExp(String.raw`^(?<first>.+?) (?<result>${RESULT}) (?<second>.*\p{L}.*)$`, 'u');
const SCORE_AFTER = new RegExp(`^(?<sides>.+?)[,:]? (?<result>${RESULT}),?$`, 'u');
const SCORE_EACH = /^(.+?) (\d{1,3})(?:,| (@|at|[-–]))? (\p{L}.*) (\d{1,3})(?:,? \(?\d?OT\)?)?$/u;
/** The scores at half time in "Ada (1) 2 Bo (0) 0". */
const HALF_TIME = / \(\d\d?\)( \d+,? .+) \(\d\d?\)( \d+)$/;
const LAST_TIME = /,? (?:at |[-–] )?\d\d?(?:[:.]\d\d)? ?[ap]\.?m\.?(?: [A-Z]{2,3})?$/i;
/** "by 5 wickets", or sets written as "64 62". */
const MARGIN = / by (?:\d|an innings).*|(?: [0-7][0-7](?:\(\d+\))?){2,5}$/;
const LAST_REMARK = /^(.+?)(?:,| [-–])? (?:[([]([^()[\]]+)[)\]]|(\S+))$/;

/** Reads "Ada v Bo", "Ada @ Bo", "Ada 2-1 Bo", "Ada 2, Bo 1", "Ada - Bo 2:1" and "Ada beat Bo", without time and place. */
export function readMatchLine(text: string): MatchLine | undefined {
  if (text.length > 2 * LIMITS.nameLength) return undefined;
  const read = (line: string): MatchLine | undefined =>
    withRemark(line.replace(/ @ .*/, '')) ?? withRemark(line);
  // In "Jan 2 - 1 Bo", the start only looks like a day.
  const untimed = text.replace(LAST_TIME, '');
  const { rest } = splitDay(untimed);
  return read(rest) ?? (rest === untimed ? undefined : read(untimed));
}

/** A last word such as "postponed" or "(walkover)" takes the place of the result. */
function withRemark(text: string): MatchLine | undefined {
  const [, start, aside, word] = LAST_REMARK.exec(text) ?? [];
  const remark = aside ?? word ?? '';
  // FF also ends the names of clubs.
  const isOff = !/^ff$/i.test(word) && (saysNoGame(remark) || saysPostponed(remark));
  const line = isOff ? readSides(start) : undefined;
  return line ? { ...line, result: NOT_PLAYED, isSure: true } : readSides(text);
}

function readSides(text: string): MatchLine | undefined {
  const { sides = text, result = '' } = SCORE_AFTER.exec(text)?.groups ?? {};
  const split = (joiner: RegExp, outcome: string, isSure = true): MatchLine | undefined => {
    const names = sides.split(joiner);
    return names.length === 2 ? { first: names[0], second: names[1], result: outcome, isSure } : undefined;
  };
  const worded =
    split(LOST, 'lost') ?? split(BEAT, 'won') ?? split(DREW, 'draw') ?? split(NO_GAME, NOT_PLAYED);
  if (worded) return { ...worded, second: worded.second.replace(MARGIN, '') };

  const [, first, own, joiner, second, other] = SCORE_EACH.exec(text.replace(HALF_TIME, '$1$2')) ?? [];
  const each = first ? { first, second, result: `${own}-${other}`, isSure: false } : undefined;
  // "Court 1 - Court 2" has no scores, and nor has "Team 1 @ Team 2".
  if (each && joiner && first !== second) return { ...each, isSure: joiner === '@' };
  const versus = split(VERSUS, result);
  if (versus) return versus;
  const between = result === '' ? SCORE_BETWEEN.exec(text)?.groups : undefined;
  if (between) return { first: between.first, second: between.second, result: between.result, isSure: true };
  return split(WEAK_VERSUS, result, result !== '') ?? each;
}

export const isSurelyMatch = (cell: string): boolean => readMatchLine(cell)?.isSure ?? false;
