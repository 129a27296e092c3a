import { InputError } from '../../model/input-error';
import { nameKey, quote } from '../../model/names';
import { isRemark } from './cells/placeholders';
import { findGrid } from './grids/find-grid';
import { findHeader } from './table/find-header';
import { readHeading } from './table/read-heading';
import { quoteSome, type ReadContext } from './notes';
import { filledCells, shareOf, type Sheet } from './sheet';

const namesOf = (sheets: readonly Sheet[]): string =>
  quoteSome(
    sheets.map(({ name }) => name),
    20,
  );

/** The sheet that is asked for, or else the only one with the most merit. */
export function chooseSheet(
  sheets: readonly Sheet[],
  noun: 'sheet' | 'list',
  meritOf: (sheet: Sheet) => number,
  { options: { sheet: wanted }, notes }: ReadContext,
): Sheet {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  notes.see({ sheets: filled.map(({ name }) => name) });
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => nameKey(name) === nameKey(wanted)) ?? sheets[Number(wanted) - 1];
    if (!sheet) {
      throw InputError.at(
        'sheet',
        `There is no ${noun} ${quote(wanted)}. The file has ${namesOf(sheets)}. Give one as the "sheet" option.`,
      );
    }
    notes.see({ sheet: sheet.name });
    return sheet;
  }

  const merits = filled.map(meritOf);
  const best = filled.filter((_, at) => merits[at] === Math.max(...merits));
  if (best.length === 0) throw InputError.at('', 'The workbook is empty. Check that it is the right file.');
  if (best.length > 1) {
    throw InputError.at(
      'sheet',
      `The ${noun}s ${namesOf(best)} could each be the one to read. Give the "sheet" option, and import them one at a time.`,
    );
  }
  const others = filled.filter((other) => other !== best[0]);
  if (others.length > 0) {
    notes.warn(
      `Only the ${noun} ${quote(best[0].name)} was read, and not ${namesOf(others)}. The "sheet" option chooses another.`,
    );
  }
  notes.see({ sheet: best[0].name });
  return best[0];
}

/** 2 for a table whose headings speak of players, 1 for any other list, and 0 for notes. */
export function tableLikeness({ rows }: Sheet): number {
  if (rows.length < 2) return 0;
  const headings = (rows[findHeader(rows, [])]?.cells ?? []).map(readHeading);
  const isAboutPlayers = headings.some(
    (meaning) => meaning?.side ?? ['player', 'team', 'lastName', 'rating'].includes(meaning?.topic ?? ''),
  );
  if (isAboutPlayers || findGrid(rows)) return 2;
  return shareOf(rows.slice(0, 100), (row) => isRemark(filledCells(row)[0])) < 0.5 ? 1 : 0;
}
