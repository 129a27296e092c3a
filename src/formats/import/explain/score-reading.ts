import { isDayOrTime } from '../cells/dates';
import { isSurelyMatch } from '../cells/match-line';
import { looksLikeName } from '../cells/names';
import { isNumber } from '../cells/numbers';
import type { TableKind } from '../import-options';
import { counted, quoteSome, UNEXPLAINED, type Notes } from '../notes';
import { filledCells, shareOf, type Row } from '../sheet';
import { describeColumns, type Layout } from '../table/layout';
import { namesPlayers } from '../table/read-heading';
import { FULL_ENOUGH, type Column } from '../table/table';

/** What a table was taken for, and the players that came of it. */
export interface Reading {
  readonly kind: TableKind;
  readonly layout: Layout;
  /** Where the names came from. */
  readonly columns: readonly Column[];
  readonly names: readonly string[];
}

export interface Score {
  /** From 0, for a reading that explains nothing, to 1. */
  readonly score: number;
  /** What lowers it most, as a clause. */
  readonly weakness?: string;
}

const PERFECT: Score = { score: 1 };
/** Titles and footnotes take this many rows in any file. */
const ORDINARY_NOTES = 6;

/** The product of three shares, so that a reading must do well on all of them. */
export function scoreReading(reading: Reading, notes: Notes): Score {
  const parts = [rowsUsed(reading, notes), fullness(reading), nameLikeness(reading)];
  const [weakest] = parts.toSorted((a, b) => a.score - b.score);
  return { score: parts.reduce((product, { score }) => product * score, 1), weakness: weakest.weakness };
}

function rowsUsed(reading: Reading, notes: Notes): Score {
  const { rows } = reading.layout.table;
  const skipped = new Set(Object.values(UNEXPLAINED).flatMap((reason) => notes.skippedFor(reason)));
  const unused = rows.filter(({ number }) => skipped.has(number));
  // The empty lines of a form, which all have the same words, count as one.
  const different = new Set(unused.map(lettersOf)).size;
  // Notes are ordinary beside good names. Beside odd ones, they may be the very rows that matter.
  const strays = different - (oddNames(reading).length > 0 ? 1 : ORDINARY_NOTES);
  if (strays <= 0) return PERFECT;
  const used = rows.length - unused.length;
  return {
    score: used / (used + strays),
    weakness: `${unused.length} of its ${counted(rows.length, 'row')} are not used, such as row ${unused[0].number}`,
  };
}

const lettersOf = (row: Row): string =>
  filledCells(row)
    .filter((cell) => !isDayOrTime(cell))
    .join('')
    .replace(/\P{L}/gu, '');

/** Under a heading that says that they are for names, empty cells are places that are still free. */
function fullness({ columns }: Reading): Score {
  if (columns.length === 0 || columns.some(({ meaning }) => namesPlayers(meaning))) return PERFECT;
  const [emptiest] = columns.toSorted((a, b) => a.fullness - b.fullness);
  return {
    score: Math.min(1, emptiest.fullness / FULL_ENOUGH),
    weakness: `most cells in ${describeColumns([emptiest])} are empty`,
  };
}

/** Any one name may be odd. */
function nameLikeness(reading: Reading): Score {
  const { names } = reading;
  const odd = oddNames(reading);
  if (odd.length < 2) return PERFECT;
  return {
    score: 1 - odd.length / names.length,
    weakness: `${odd.length} of its ${counted(names.length, 'player')} do not look like names, such as ${quoteSome(odd.slice(0, 3))}`,
  };
}

export function oddNames({ kind, names }: Reading): string[] {
  // Players may all go by numbers, but a few numbers among names are scores.
  const areNumbered = shareOf(names, isNumber) > 0.8;
  return names.filter(
    (name) =>
      !looksLikeName(name) || (kind === 'ENTRIES' && isSurelyMatch(name)) || (!areNumbered && isNumber(name)),
  );
}
