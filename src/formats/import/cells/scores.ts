import { fold, LONGEST_VALUE } from './fold';
import { readNumber } from './numbers';
import { saysNoGame } from './status';

export type Score = readonly [first: number, second: number];

const POINTS = String.raw`\d{0,3}½|1/2|\d{1,4}(?:[.,][05](?![\d:-]))?`;
/** Two numbers with a dash or a colon between them, as the source of a pattern. */
export const SCORE = String.raw`(${POINTS}) ?[-–—−:x×] ?(${POINTS})`;

const SCORES = new RegExp(SCORE, 'g');
const HALVES = /^(\d+[.,][05]) ?[-–—−:] ?(\d+[.,][05])$/;
const SHOOT_OUT = new RegExp(
  String.raw`${SCORE} ?(?:on )?(?:pens?|penalties|p|pso|i\. ?e|t\.?a\.?b|d\.?c\.?r)\b\.?`,
  'g',
);
const ASIDE = /\([^()]*\)|\[[^[\]]*\]/g;
/** What may stand beside a score without changing who won. */
const REMARKS = /^(?:(?:a ?e ?t|e ?t|\d?ot|so|ft|f|final|n ?v|n ?p|a ?p|d ?t ?s|pro)(?: |$))*$/;

/**
 * Reads 2-1, 2:1, ½-½ and "2-1 (1-0)". Several scores are sets, and give the sets won. A shoot-out is left out,
 * so that its match is a draw.
 */
export function readScore(cell: string): Score | undefined {
  if (cell.length > LONGEST_VALUE) return undefined;
  const text = cell
    .toLowerCase()
    .replace(/^="(.*)"$|^'/, '$1')
    // A spreadsheet takes 2:1 for a time, and saves it as 02:01:00.
    .replace(/^(\d+:\d\d):00(?: am)?$/, '$1')
    .replace(ASIDE, ' ')
    .trim();
  const halves = HALVES.exec(text);
  if (halves) return [readNumber(halves[1])!, readNumber(halves[2])!];

  const played = text.replace(SHOOT_OUT, ' ');
  const sets = [...played.matchAll(SCORES)].map(([, a, b]): Score => [readNumber(a)!, readNumber(b)!]);
  // Only the shoot-out is given, so the match itself was level.
  if (sets.length === 0 && played !== text && played.trim() === '') return [0, 0];
  if (sets.length === 0 || !REMARKS.test(fold(played.replace(SCORES, ' ')))) return undefined;
  if (sets.length === 1) return sets[0];
  if (!/[\s,;/]/.test(played)) return undefined;
  return [sets.filter(([a, b]) => a > b).length, sets.filter(([a, b]) => a < b).length];
}

/** One side's score: a number, perhaps with a shoot-out in brackets, or runs with wickets. */
export const readPoints = (cell: string): number | undefined =>
  readNumber(cell) ??
  readNumber(
    saysNoGame(cell) ? '' : (/^(?:\(\d+\) ?)?(\d+)(?:\/\d\d?d?)?\*?(?: ?\([^()]*\))?$/.exec(cell)?.[1] ?? ''),
  );
