import { InputError } from '../../../model/input-error';
import { LIMITS } from '../../../model/limits';
import { nameKey, quote } from '../../../model/names';
import { InputReader } from '../../../model/reading/input-reader';
import { fold } from '../cells/fold';
import { isBlank, isRemark, isSection, isTotal, isVacancy } from '../cells/placeholders';
import type { ColumnRole } from '../import-options';
import { labelOf } from '../layout/lay-out-entries';
import { describeColumn, unclearColumns, type Layout } from '../layout/layout';
import { cellAt, type Column } from '../layout/table';
import type { Notes } from '../notes';
import { filledCells, place, shareOf, type Row } from '../sheet';
import type { Entry } from './contents';
import { checkName } from './name-index';
import { numberReader } from './number-reader';

export const ENTRY_ROLES: readonly ColumnRole[] = [
  'NAME',
  'FIRST_NAME',
  'LAST_NAME',
  'RATING',
  'SEED',
  'POINTS',
  'LABEL',
];

const UNRANKED =
  /^(?:un(?:r|rated|ranked|seeded|known)?|nr|nc|new|none|no rating|not rated|tb[acd]|q|wc|ll|alt|ohne|n a)$/;
/** What federations put around a number: 1850P, 1850*, 1850/12, (1850), 16a, =3, 3rd. */
const ANNOTATED = /^[(=#T~]?(\d+)(?:[a-zA-Z*?.)=]|st|nd|rd|th|[pP/-]\d{1,3}| ?\(\w+\)| [A-Z])?$/;

export function readEntries(layout: Layout, notes: Notes): Entry[] {
  const reader = new InputReader();
  const nameColumns = (['NAME', 'FIRST_NAME', 'LAST_NAME'] as const).flatMap((role) => layout.all(role));
  const [rating, seed, points] = (['RATING', 'SEED', 'POINTS'] as const).map((role) =>
    numberCells(layout.get(role), role, reader, notes),
  );
  const labelColumns = layout.all('LABEL');
  const footer = startOfFooter(layout);
  const hasSections = shareOf(layout.table.rows, (row) => isSection(cellAt(row, nameColumns[0]))) < 0.5;
  const firstSeen = new Map<string, { entry: Entry; row: number }>();
  const clashes: [string, string][] = [];
  let repeats = 0;

  for (const row of layout.table.rows) {
    const name = nameColumns
      .map((column) => cellAt(row, column))
      .filter((part) => !isBlank(part))
      .join(' ');
    const reason = row.number >= footer ? 'a note below the table' : whyNoPlayer(row, name, hasSections);
    if (reason) {
      notes.skip(row.number, reason);
      continue;
    }
    const path = place(row.number, nameColumns[0].index);
    const entry: Entry = {
      name: checkName(name, path),
      // Federations list the unrated with 0.
      rating: rating(row) || undefined,
      seed: seed(row) || undefined,
      points: points(row),
      labels: readLabels(row, labelColumns),
    };
    const first = firstSeen.get(nameKey(name));
    if (!first) {
      if (firstSeen.set(nameKey(name), { entry, row: row.number }).size > LIMITS.players) {
        throw InputError.at(
          path,
          `There are more than ${LIMITS.players} players. Leave some out.`,
          'LIMIT_EXCEEDED',
        );
      }
    } else if (facts(first.entry) === facts(entry)) {
      repeats++;
      notes.skip(row.number, 'the same player as an earlier row');
    } else {
      clashes.push([
        path,
        `${quote(name)} is also in row ${first.row}, with other details. Remove one row, or make the names differ.`,
      ]);
    }
  }
  if (layout.table.columns.length > 1 && repeats + clashes.length > Math.max(2, firstSeen.size)) {
    throw unclearColumns(
      `Most names in column ${describeColumn(nameColumns[0])} repeat, so this is no entry list.`,
      'which are PLAYER_1 and PLAYER_2, and where the result is',
    );
  }
  for (const [path, message] of clashes) reader.fault(path, message);
  reader.finish();
  const entries = [...firstSeen.values()].map(({ entry }) => entry);
  const seeds = layout.get('SEED');
  if (seeds?.meaning?.topic !== 'number' || layout.isChosen(seeds)) return entries;
  // "No." only numbers the lines, so it gives the order of a bare list and does not overrule ratings.
  const line = (entry: Entry): number => entry.seed ?? Number.MAX_VALUE;
  return entries.sort((a, b) => line(a) - line(b)).map((entry) => ({ ...entry, seed: undefined }));
}

const facts = ({ rating, points, labels }: Entry): string =>
  nameKey(JSON.stringify([rating, points, labels]));

function whyNoPlayer(row: Row, name: string, hasSections: boolean): string | undefined {
  if (name === '') return 'no name';
  if (isVacancy(name)) return 'a place that nobody holds yet';
  if (isTotal(name)) return 'totals';
  if (filledCells(row).length > 1) return undefined;
  if (hasSections && isSection(name)) return 'the heading of a section';
  return isRemark(name) && name.length <= LIMITS.nameLength ? 'a note' : undefined;
}

/** The footer is what follows an empty row at the end of a full table: lone cells, and words where ratings belong. */
function startOfFooter(layout: Layout): number {
  const { rows } = layout.table;
  const isWords = (cell: string): boolean => !/\d/.test(cell) && !isBlank(cell) && !UNRANKED.test(fold(cell));
  const isFull = (row: Row): boolean =>
    filledCells(row).length > 1 && !isWords(cellAt(row, layout.get('RATING')));
  const last = rows.findLastIndex(isFull);
  if (shareOf(rows.slice(0, last + 1), isFull) < 0.9) return Infinity;
  const followsGap = ({ number }: Row, at: number): boolean => at > 0 && number > rows[at - 1].number + 1;
  // Where every row follows an empty one, that sets nothing apart.
  if (last > 0 && rows.every((row, at) => at === 0 || followsGap(row, at))) return Infinity;
  return rows.find((row, at) => at > last && followsGap(row, at))?.number ?? Infinity;
}

function numberCells(
  column: Column | undefined,
  role: ColumnRole,
  reader: InputReader,
  notes: Notes,
): (row: Row) => number | undefined {
  const read = numberReader(column, 'thousands', notes);
  const limit = role === 'RATING' ? LIMITS.rating : Infinity;
  return (row) => {
    const cell = cellAt(row, column);
    if (isBlank(cell)) return undefined;
    const value = read(cell) ?? read(ANNOTATED.exec(cell)?.[1] ?? '');
    if (value === undefined ? UNRANKED.test(fold(cell)) : Math.abs(value) <= limit) return value;
    const remedy =
      value === undefined
        ? 'is not a number. Correct it or empty it'
        : 'is too large for a rating. Correct it';
    return reader.fault(
      place(row.number, column!.index),
      `${quote(cell)} ${remedy}, or give the column another role than ${role} in the "columns" option.`,
    );
  };
}

function readLabels(row: Row, columns: readonly Column[]): Record<string, string> | undefined {
  const filled = columns.filter((column) => !isBlank(cellAt(row, column)));
  const labels = filled.map(
    (column) => [labelOf(column), checkName(cellAt(row, column), place(row.number, column.index))] as const,
  );
  return labels.length > 0 ? Object.fromEntries(labels.sort(([a], [b]) => (a < b ? -1 : 1))) : undefined;
}
