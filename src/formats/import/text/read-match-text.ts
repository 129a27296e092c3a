/**
 * Results as people type them: a match a line, among lines of dates, rounds and scorers. The lines that are surely
 * matches show who plays, and that settles the lines that could be read in two ways.
 */
import { splitDay } from '../cells/dates';
import { readMatchLine, type MatchLine } from '../cells/match-line';
import { looksLikeName } from '../cells/names';
import { isRemark } from '../cells/placeholders';
import { readScore } from '../cells/scores';
import { saysNotPlayed } from '../cells/status';
import { markerOf } from '../table/split-list';
import type { ReadContext } from '../notes';
import { cleanCell, shareOf, type Row } from '../sheet';

interface Line {
  readonly number: number;
  readonly text: string;
  readonly day?: string;
  readonly match?: MatchLine;
}

const GAP = /\s{2,}|\t/;
const LONGEST_LINE = 400;
const SAMPLED_LINES = 300;
/** A match's number, or a label such as "Round 2:". */
const LEAD = /^(?:\(\d+\)|[^:]{0,30}[^\d:]\d{0,3}:(?= \D)) /;
/** As in "Ada 2 (Cy 12, Di 77) Bo 0". */
const SCORERS = /(?<=\d) \(\p{Lu}[^()]* \d[^()]*\)/gu;
/** One name may have these in it, but a whole list does not. */
const PLAIN_JOINER = / (?:at|hosts|plays|visits) |@|\d, \D+ \d/;
/** Ways in which a ground, a referee or a remark may follow the second name. */
const TAILS = [/, .*/, / [([].*/, / (?:at|in|[-–|]) .*/];

/** A table with a row for each match. Undefined if the text is not mainly about matches. */
export function readMatchText(texts: readonly string[], context: ReadContext): Row[] | undefined {
  if (context.options.kind === 'ENTRIES' || !keepMatches(readLines(texts.slice(0, SAMPLED_LINES)), context)) {
    return undefined;
  }
  const lines = readLines(texts);
  const kept = keepMatches(lines, context);
  if (!kept) return undefined;
  const isKept = new Set(kept);
  for (const line of lines) if (!isKept.has(line)) context.notes.skip(line.number, 'not a match');

  const matches = withoutTails(kept.map(({ match }) => match!));
  const hasResults = matches.some(({ result }) => result !== '');
  const hasDays = kept.some(({ day }) => day);
  const rows = kept.map(({ number, day = '' }, at) => {
    const { first, second, result } = matches[at];
    return { number, cells: [`${first} v ${second}`, result, day] };
  });
  return [{ number: 0, cells: ['Match', hasResults ? 'Result' : '', hasDays ? 'Date' : ''] }, ...rows];
}

function readLines(texts: readonly string[]): Line[] {
  const filled = texts.flatMap((text, at) =>
    text.trim() === '' ? [] : [{ number: at + 1, text: text.trim() }],
  );
  const marker = markerOf(
    filled.filter(({ text }) => readMatchLine(cleanCell(text))).map(({ text }) => text),
  );
  let day: string | undefined;
  return filled.map(({ number, text }) => {
    const unmarked =
      text.length > LONGEST_LINE || /^(?:#(?!\d)|\/\/|=)/.test(text) ? '' : text.replace(marker ?? '', '');
    day = splitDay(cleanCell(unmarked).replace(LEAD, '')).day ?? day;
    return {
      number,
      text: cleanCell(text),
      day,
      match: findMatch(unmarked.replace(/\s@ .*/, '')) ?? findMatch(unmarked),
    };
  });
}

/** Wide gaps set the match apart from what stands before and after it, but may also stand within it. */
function findMatch(text: string): MatchLine | undefined {
  const parts = text.split(GAP).map(cleanCell).slice(0, 12);
  const read = (from: number, to: number): MatchLine | undefined => {
    const match = readMatchLine(
      parts
        .slice(from, to)
        .join(' ')
        .replace(LEAD, '')
        .replace(SCORERS, '')
        .replace(/ ?\[[^[\]]*\]$/, (aside) => (saysNotPlayed(aside) ? aside : '')),
    );
    const isName = (name: string): boolean =>
      /\p{L}/u.test(name) && looksLikeName(name.replace(TAILS[1], ''));
    return match && isName(match.first) && isName(match.second) ? match : undefined;
  };
  let unsure: MatchLine | undefined;
  for (let to = 1; to <= parts.length; to++) {
    const next = parts[to] ?? '';
    // The score, or the word that there is none, may follow after one more gap.
    if (readScore(next) || saysNotPlayed(next) || next.startsWith('@')) continue;
    for (let from = to - 1; from >= 0; from--) {
      const match = read(from, to);
      if (match?.isSure) return match;
      if (match && (from === 0 || !unsure)) unsure = match;
    }
  }
  return unsure;
}

function keepMatches(lines: readonly Line[], { options, isPlayer }: ReadContext): Line[] | undefined {
  const matches = lines.flatMap(({ match }) => match ?? []);
  const sure = matches.filter(({ isSure }) => isSure);
  const known = new Set(sure.flatMap(({ first, second }) => [first, second]));
  const seconds = new Set(matches.map(({ second }) => second));
  const areAllMatches =
    sure.length < matches.length / 2 &&
    (options.kind !== undefined ||
      matches.some(({ first }) => seconds.has(first)) ||
      (matches.length > 1 &&
        shareOf(
          lines.filter(({ match }) => match),
          ({ text }) => PLAIN_JOINER.test(text),
        ) > 0.8));
  const isMatch = ({ first, second, isSure }: MatchLine): boolean =>
    isSure || areAllMatches || known.has(first) || known.has(second) || (isPlayer(first) && isPlayer(second));
  const kept = lines.filter(({ match }) => match && isMatch(match));
  // What is left would be the players, if this were an entry list.
  const names = lines.filter(({ text, match }) => !match && looksLikeName(text) && !isRemark(text));
  const others = names.length + matches.length - kept.length;
  // No entry list has several scores in it, while each game may have a ground and scorers under it.
  const scored = sure.filter(({ result }) => result !== '').length;
  const othersPerMatch = scored > 1 ? 8 : kept.length > 1 ? 2 : 1;
  return kept.length > 0 && kept.length * othersPerMatch >= others ? kept : undefined;
}

/** Cuts off whatever makes the same player seem to be many: the reading with the fewest names explains the most. */
function withoutTails(matches: readonly MatchLine[]): readonly MatchLine[] {
  const countNames = (some: readonly MatchLine[]): number =>
    new Set(some.flatMap(({ first, second }) => [first, second])).size;
  const firsts = new Set(matches.map(({ first }) => first));
  return TAILS.reduce((best, tail) => {
    const cut = best.map((match) =>
      firsts.has(match.second) ? match : { ...match, second: match.second.replace(tail, '') },
    );
    const isFirstsToo = [...firsts].some((first) => tail.test(first));
    const isOnAll = best.length > 1 && best.every(({ second }) => tail.test(second));
    return !isFirstsToo && (countNames(cut) < countNames(best) || isOnAll) ? cut : best;
  }, matches);
}
