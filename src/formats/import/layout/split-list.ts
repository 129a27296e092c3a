import { isSurelyMatch } from '../cells/match-line';
import { isRemark } from '../cells/placeholders';
import type { Notes } from '../notes';
import { filledCells, shareOf, type Row } from '../sheet';
import { readHeading } from './read-heading';

const NUMBERED = /^[#([]?(\d{1,4})(?:[.):\]] ?| [-–] | )(?!\d+$)/;
const BULLET = /^(?:[-–*+] |[•·▪●◦] ?)/;
const BRACKETED_RATING = / ?[([](\d{3,4})[)\]]$/;
const TRAILING_RATING = /(?: [-–—]|[:,=])? (\d{3,4})$/;
const TITLE =
  /\b(?:(?:19|20)\d\d|championships?|tournament|cup|open|league|entries|entry|entrants|list|players|participants|teams|roster|export|report|turnier|meisterschaft|teilnehmer\w*|tournoi|torneo|toernooi)\b/i;
const MOST_TITLES = 4;

/** Whether every row has just one cell, as in a list that was pasted from a message. */
export const isPastedList = (rows: readonly Row[]): boolean =>
  rows.every((row) => filledCells(row).length === 1);

/** Takes the titles, bullets and numbers off a pasted list, and moves ratings to a column of their own. */
export function splitList(all: readonly Row[], notes: Notes): Row[] {
  const lines = all.map((row) => ({ number: row.number, text: filledCells(row)[0] }));
  const titles = countTitles(lines.slice(0, MOST_TITLES + 2));
  const body = lines.slice(titles);
  const marker = markerOf(body.map(({ text }) => text));
  const first = marker ? body.findIndex(({ text }) => marker.test(text)) : 0;
  for (const { number } of lines.slice(0, titles + first)) notes.skip(number, 'a title');

  const items = body
    .slice(first)
    .map(({ number, text }) => ({ number, text: marker ? text.replace(marker, '') : text }))
    .filter(({ text }) => text !== '');
  if (marker === NUMBERED) notes.warn('The numbers in front of the lines were left out of the names.');
  const rating = ratingPatternOf(items.map(({ text }) => text));
  if (rating) notes.warn('The numbers after the names were read as ratings.');
  const rows = items.map(({ number, text }): Row => {
    const found = rating?.exec(text);
    return { number, cells: found?.index ? [text.slice(0, found.index), found[1]] : [text] };
  });
  if (!rating) return rows;
  const names =
    readHeading(rows[0].cells[0])?.topic === 'player' && rows[0].cells.length === 1 ? rows.slice(1) : rows;
  return [{ number: 0, cells: ['Name', 'Rating'] }, ...names];
}

/** A title sounds like one and stands above an empty line, or ends in a colon. */
function countTitles(lines: readonly { number: number; text: string }[]): number {
  const end = lines.findIndex(
    ({ number, text }, at) =>
      at + 1 < lines.length && (lines[at + 1].number > number + 1 || text.endsWith(':')),
  );
  const block = lines.slice(0, end + 1);
  const isTitle = ({ text }: { text: string }): boolean =>
    isRemark(text) ||
    (TITLE.test(text) &&
      !TRAILING_RATING.test(lines[end + 1].text) &&
      !isSurelyMatch(text) &&
      !NUMBERED.test(text));
  return block.length > 0 && isTitle(block[0]) && shareOf(block, isTitle) >= 0.5 ? block.length : 0;
}

/** "1. FC Köln" and "1860 München" start with a number too, but only a list's numbers count upwards. */
function markerOf(lines: readonly string[]): RegExp | undefined {
  if (shareOf(lines, (line) => BULLET.test(line)) > 0.5) return BULLET;
  const numbers = lines.flatMap((line) => NUMBERED.exec(line)?.[1] ?? []).map(Number);
  const steps = numbers.slice(1).map((number, at) => number - numbers[at]);
  return numbers.length > lines.length / 2 && shareOf(steps, (step) => step === 1) > 0.5
    ? NUMBERED
    : undefined;
}

/** In "Player 101" the number is part of the name: without it, the names would repeat. */
function ratingPatternOf(lines: readonly string[]): RegExp | undefined {
  return [BRACKETED_RATING, TRAILING_RATING].find((pattern) => {
    const stems = lines.filter((line) => pattern.test(line)).map((line) => line.replace(pattern, ''));
    return stems.length >= 2 && stems.length > lines.length * 0.6 && new Set(stems).size > stems.length * 0.9;
  });
}
