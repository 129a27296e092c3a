import { isSurelyMatch } from '../cells/match-line';
import { isRemark } from '../cells/placeholders';
import type { Notes } from '../notes';
import { filledCells, shareOf, type Row } from '../sheet';
import { readHeading } from './read-heading';

const NUMBERED = /^(?:[#([]|[Ss]eed #?(?=\d+[.:)]))?(\d{1,4})(?:st|nd|rd|th)?(?:[.):\]] ?| [-–] | )(?!\d+$)/;
const BULLET = /^(?:[-–*+] |[•·▪●◦] ?)/;
const BRACKETED_RATING = / ?[([](\d{3,4})[)\]]$/;
const TRAILING_RATING = /(?: [-–—]|[:,=])? (\d{3,4})$/;
const TRAILING_POINTS = /(?: [-–—]|[:,=])? (\d\d?(?:[.,]5|½)?)(?: (?:pts?|points)\.?)?$/i;
const UNRATED = /(?: [-–—]|[:,=])? [([]?(?:unrated|unr|n\/a)[)\]]?$/i;
const BRACKETED_SEED = / [([]#?(\d\d?)[)\]]$/;
const ADDRESS = /(?: [-–])? [<(]?[^\s@]{1,64}@[^\s@]{1,100}\.[a-z]{2,20}[>)]?,?$/i;
/** No entrant is called this, so it needs no empty line to set it apart. */
const SURE_TITLE =
  /\b(?:championships?|tournament|(?:entry|start|player|team|seeding) list|list of|entries|entrants|participants|teilnehmer\w*|(?:cup|open|league) (?:19|20)\d\d)\b/i;
const TITLE =
  /\b(?:(?:19|20)\d\d|championships?|tournament|cup|open|league|ladder|knockout|singles|doubles|seeds|seedings?|on \w+day|\w+day night|entries|entry|entrants|list|players|participants|teams|roster|export|report|turnier|meisterschaft|teilnehmer\w*|tournoi|torneo|toernooi)\b/i;
/** "Venue: Quay Hall". */
const DETAIL = /^[\p{L} ]+: \p{L}/u;
const MOST_TITLES = 4;

interface Line {
  readonly number: number;
  readonly text: string;
}

/** Whether every row has just one cell, as in a list that was pasted from a message. */
export const isPastedList = (rows: readonly Row[]): boolean =>
  rows.every((row) => filledCells(row).length === 1);

/** Takes the titles, notes, bullets and numbers off a pasted list, and moves ratings or seeds to a column of their own. */
export function splitList(all: readonly Row[], notes: Notes): Row[] {
  const lines = all.map((row) => ({ number: row.number, text: filledCells(row)[0] }));
  const titles = countTitles(lines);
  const marker = markerOf(lines.slice(titles).map(({ text }) => text));
  const first = marker ? lines.findIndex(({ text }, at) => at >= titles && marker.test(text)) : titles;
  const end = first + countAboveFooter(lines.slice(first), marker);
  for (const { number } of lines.slice(0, first)) notes.skip(number, 'a title');
  for (const { number } of lines.slice(end)) notes.skip(number, 'a note below the list');
  if (lines.some(({ text }) => ADDRESS.test(text))) {
    notes.warn('E-mail addresses were left out of the names.');
  }

  const items = lines
    .slice(first, end)
    .map(({ number, text }) => ({ number, text: text.replace(marker ?? '', '').replace(ADDRESS, '') }))
    .filter(({ text }) => text !== '');
  if (marker === NUMBERED) notes.warn('The numbers in front of the lines were left out of the names.');
  const texts = items.map(({ text }) => text);
  const suffix =
    ratingPatternOf(texts) ??
    seedPatternOf(texts) ??
    (marker === NUMBERED ? pointsPatternOf(texts) : undefined);
  const rows = items.map(({ number, text }): Row => {
    const found = suffix?.exec(text);
    return {
      number,
      cells: found?.index
        ? [text.slice(0, found.index), found[1]]
        : [suffix ? text.replace(UNRATED, '') : text],
    };
  });
  if (!suffix) return rows;
  const heading = suffix === BRACKETED_SEED ? 'Seed' : suffix === TRAILING_POINTS ? 'Points' : 'Rating';
  notes.warn(`The numbers after the names were read as ${heading.toLowerCase().replace(/s?$/, 's')}.`);
  const isHeaded = rows[0].cells.length === 1 && readHeading(rows[0].cells[0])?.topic !== undefined;
  return [{ number: 0, cells: ['Name', heading] }, ...rows.slice(isHeaded ? 1 : 0)];
}

const soundsLikeTitle = ({ text }: Line): boolean =>
  TITLE.test(text) && !isSurelyMatch(text) && !NUMBERED.test(text);

/** A title sounds like one and stands above an empty line, or ends in a colon, or could not be anything else. */
function countTitles(lines: readonly Line[]): number {
  const end = lines
    .slice(0, Math.min(MOST_TITLES + 1, lines.length - 1))
    .findIndex(({ number, text }, at) => lines[at + 1].number > number + 1 || text.endsWith(':'));
  const block = lines.slice(0, end + 1);
  const isTitle = (line: Line): boolean =>
    isRemark(line.text) ||
    (DETAIL.test(line.text) && !lines[end + 1].text.includes(':')) ||
    (soundsLikeTitle(line) && !TRAILING_RATING.test(lines[end + 1].text));
  if (block.length > 0 && isTitle(block[0]) && shareOf(block, isTitle) >= 0.5) return block.length;
  const isSure = ({ text }: Line): boolean => SURE_TITLE.test(text) && !isSurelyMatch(text);
  return Math.max(
    0,
    lines.findIndex((line) => !isSure(line)),
  );
}

/** Below the only empty line of a list, notes sound like titles, as none of the names above does. */
function countAboveFooter(lines: readonly Line[], marker: RegExp | undefined): number {
  const gaps = lines.flatMap(({ number }, at) => (at > 0 && number > lines[at - 1].number + 1 ? at : []));
  const [above, below] = [lines.slice(0, gaps[0]), lines.slice(gaps[0])];
  const isNote = (line: Line): boolean =>
    !marker?.test(line.text) &&
    (isRemark(line.text) || (soundsLikeTitle(line) && line.text.split(' ').length > 2));
  return gaps.length === 1 && below.length < above.length && below.every(isNote) && !above.some(isNote)
    ? gaps[0]
    : lines.length;
}

/** "1. FC Köln" and "1860 München" start with a number too, but only a list's numbers count upwards. */
export function markerOf(lines: readonly string[]): RegExp | undefined {
  if (shareOf(lines, (line) => BULLET.test(line)) > 0.5) return BULLET;
  const numbered = lines.flatMap((line, at) => {
    const number = NUMBERED.exec(line)?.[1];
    return number ? [{ number: Number(number), at }] : [];
  });
  // Standings leave out the numbers of those who are level.
  const countUp = numbered
    .slice(1)
    .map(({ number, at }, index) => [1, at - numbered[index].at].includes(number - numbered[index].number));
  return numbered.length > lines.length / 2 && shareOf(countUp, Boolean) > 0.5 ? NUMBERED : undefined;
}

/** Seeds in brackets count from 1, each once. Numbers that tell namesakes apart do too, but then the names repeat. */
function seedPatternOf(lines: readonly string[]): RegExp | undefined {
  const seeds = lines.flatMap((line) => BRACKETED_SEED.exec(line)?.[1] ?? []).map(Number);
  const stems = new Set(lines.map((line) => line.replace(BRACKETED_SEED, '')));
  const areSeeds = seeds.length >= 2 && seeds.sort((a, b) => a - b).every((seed, at) => seed === at + 1);
  return areSeeds && stems.size === lines.length && !lines.some(isSurelyMatch) ? BRACKETED_SEED : undefined;
}

/** Standings have points behind every name, and they fall down the list. */
function pointsPatternOf(lines: readonly string[]): RegExp | undefined {
  const points = lines.map((line) => parseInt(TRAILING_POINTS.exec(line)?.[1] ?? ''));
  const stems = new Set(lines.map((line) => line.replace(TRAILING_POINTS, '')));
  const fall = points.every((figure, at) => figure <= (points[at - 1] ?? figure));
  return lines.length > 3 && fall && points[0] > points.at(-1)! && stems.size === lines.length
    ? TRAILING_POINTS
    : undefined;
}

/** In "Player 101" the number is part of the name: without it, the names would repeat. */
function ratingPatternOf(lines: readonly string[]): RegExp | undefined {
  return [BRACKETED_RATING, TRAILING_RATING].find((pattern) => {
    const stems = lines.filter((line) => pattern.test(line)).map((line) => line.replace(pattern, ''));
    return stems.length >= 2 && stems.length > lines.length * 0.6 && new Set(stems).size > stems.length * 0.9;
  });
}
