import { InputError } from '../../../model/input-error';
import { listInWords, nameKey, quote } from '../../../model/names';
import { findGrid } from '../layout/find-grid';
import { findHeader } from '../layout/find-header';
import { readHeading } from '../layout/read-heading';
import type { Reading } from '../read-rows';
import { filledCells, shareOf, type Row } from '../sheet';
import { isRemark } from '../cells/placeholders';
import type { Worksheet } from './read-workbook';

const namesOf = (sheets: readonly Worksheet[]): string =>
  listInWords(
    sheets.map(({ name }) => quote(name)),
    20,
  );

/** Reads the sheet that is asked for, or else the only one that holds a table. */
export function chooseSheet(
  sheets: readonly Worksheet[],
  wanted: string | undefined,
  read: (rows: readonly Row[]) => Reading,
): { name: string; reading: Reading } {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const sheet =
    wanted === undefined
      ? onlyTable(filled)
      : (sheets.find(({ name }) => nameKey(name) === nameKey(wanted)) ?? sheets[Number(wanted) - 1]);
  if (!sheet) {
    throw wanted === undefined
      ? InputError.at('', 'The workbook is empty. Check that it is the right file.')
      : InputError.at('sheet', `There is no sheet ${quote(wanted)}. The workbook has ${namesOf(sheets)}.`);
  }
  const reading = read(sheet.rows);
  const others = filled.filter((other) => other !== sheet);
  if (wanted === undefined && others.length > 0) {
    reading.notes.warn(
      `Only the sheet ${quote(sheet.name)} was read, and not ${namesOf(others)}. The "sheet" option chooses another.`,
    );
  }
  return { name: sheet.name, reading };
}

function onlyTable(sheets: readonly Worksheet[]): Worksheet | undefined {
  const likeness = sheets.map(({ rows }) => tableLikeness(rows));
  const tables = sheets.filter((_, at) => likeness[at] === Math.max(...likeness));
  if (tables.length < 2) return tables[0];
  throw InputError.at(
    'sheet',
    `The sheets ${namesOf(tables)} could each be the one to read. Give the "sheet" option, and import them one at a time.`,
  );
}

/** 2 for a table whose headings speak of players, 1 for any other list, and 0 for notes. */
function tableLikeness(rows: readonly Row[]): number {
  if (rows.length < 2) return 0;
  const headings = (rows[findHeader(rows, [])]?.cells ?? []).map(readHeading);
  const isAboutPlayers = headings.some(
    (meaning) => meaning?.side ?? ['player', 'team', 'lastName', 'rating'].includes(meaning?.topic ?? ''),
  );
  if (isAboutPlayers || findGrid(rows)) return 2;
  return shareOf(rows.slice(0, 100), (row) => isRemark(filledCells(row)[0])) < 0.5 ? 1 : 0;
}
