import { LIMITS } from '../../../model/limits';
import { SCORE } from './scores';

/** A match written out in one cell. */
export interface MatchLine {
  readonly first: string;
  readonly second: string;
  /** As a result column would hold it; empty if there is none. */
  readonly result: string;
  /** "Ada 2 Bo 1" is a result, but "Year 7 Team 1" is a name. */
  readonly mayBeName?: true;
}

const VERSUS = / (?:vs?\.?|versus|gegen|contre|contra|tegen) /i;
const DAY_AND_TIME = /^(?:\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[,:]? )?(?:\d\d?[.:]\d\d )?/;
const DASH = / [-–—x] /;
const BEAT = / (?:beats?|bt\.?|def\.?|defeat(?:s|ed)|d\.) /;
const DREW = / (?:drew|draws|tied)(?: with)? /;
const ASIDES = String.raw`(?: ?\([^()]{0,30}\))*`;
const SCORE_BETWEEN = new RegExp(
  String.raw`^(?<first>.+?) (?<result>${SCORE}${ASIDES}) (?<second>.*\p{L}.*)$`,
  'u',
);
const SCORE_AFTER = new RegExp(
  String.raw`^(?<sides>.+?)[,:]? (?<result>(?:${SCORE}${ASIDES}[, ]{0,2}){1,7})$`,
  'u',
);
const SCORE_EACH = /^(.+?) (\d{1,3}),? (\p{L}.*) (\d{1,3})$/u;

/** Reads "Ada v Bo", "Ada 2-1 Bo", "Ada 2, Bo 1", "Ada - Bo 2:1" and "Ada beat Bo". */
export function readMatchLine(text: string): MatchLine | undefined {
  if (text.length > 2 * LIMITS.nameLength) return undefined;
  const cell = text.replace(DAY_AND_TIME, '');
  const { sides = cell, result = '' } = SCORE_AFTER.exec(cell)?.groups ?? {};
  const split = (joiner: RegExp, outcome: string): MatchLine | undefined => {
    const names = sides.split(joiner);
    return names.length === 2 ? { first: names[0], second: names[1], result: outcome } : undefined;
  };
  const worded = split(BEAT, 'won') ?? split(DREW, 'draw') ?? split(VERSUS, result);
  if (worded) return worded;
  const between = result === '' ? SCORE_BETWEEN.exec(cell)?.groups : undefined;
  if (between) return { first: between.first, second: between.second, result: between.result };
  const [, first, own, second, other] = SCORE_EACH.exec(cell) ?? [];
  return (
    split(DASH, result) ?? (first ? { first, second, result: `${own}-${other}`, mayBeName: true } : undefined)
  );
}

/** "Ada - North" may as well be a player and a club, so a dash alone does not make a match. */
export const isSurelyMatch = (cell: string): boolean => {
  const line = readMatchLine(cell);
  return line !== undefined && !line.mayBeName && (line.result !== '' || VERSUS.test(cell));
};
