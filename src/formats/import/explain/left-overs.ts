/** A reading that stands may still leave out something that bears on it. The report says what, and how to use it. */
import { isBlank, isQualifier } from '../cells/placeholders';
import { readSeed } from '../cells/seeds';
import { saysAllIsWell } from '../cells/status';
import { holdsSeeds } from '../entries/tied-ranks';
import { SCORE_ROLES } from '../import-options';
import { quoteSome } from '../notes';
import { groupBy, shareOf } from '../sheet';
import { holdsRemarks, isHeadedStatus, understands } from '../table/find-status';
import { describeColumn, describeColumns, isAbout } from '../table/layout';
import { cellAt, holdsNames, isNumeric, isText, type Column } from '../table/table';
import type { Reading } from './score-reading';

/** A column of remarks is empty in most rows. */
const MOST_REMARKED = 0.34;

export const describeLeftOvers = (reading: Reading): string[] =>
  [unusedOrder, unusedTeams, unusedPairing, unknownRemarks, footnotes, heldPlaces].flatMap((describe) =>
    describe(reading),
  );

/** Numbers that could order a list that has no order, and places that would overrule the one that it has. */
function unusedOrder({ kind, layout }: Reading): string[] {
  if (kind !== 'ENTRIES' || layout.hasAny('SEED')) return [];
  const { rows } = layout.table;
  const holdsSharedPlaces = (column: Column): boolean =>
    column.fullness > 0.5 &&
    column.fullness < 1 &&
    rows.every((row, at) => (readSeed(cellAt(row, column)) ?? at + 1) === at + 1);
  const isOrdered = layout.hasAny('RATING', 'POINTS') || layout.free(isAbout('score', 'number')).length > 0;
  const unused = layout.free(
    (column) => isNumeric(column) && !column.meaning && (!isOrdered || holdsSharedPlaces(column)),
  );
  if (unused.length === 0) return [];
  return [
    `The numbers in ${describeColumns(unused)} were not used. To rank by them, give the role RATING, POINTS or SEED in the "columns" option.`,
  ];
}

/** A team match that is told player by player explains the file in two ways. */
function unusedTeams({ kind, layout, columns }: Reading): string[] {
  if (kind !== 'RESULTS' || columns.some((column) => layout.isChosen(column))) return [];
  const teams = layout.free(
    (column) => column.meaning?.topic === 'team' && !!column.meaning.side && holdsNames(column),
  );
  if (teams.length !== 2 || layout.get('PLAYER_1')?.meaning?.topic !== 'player') return [];
  return [
    `The players were rated, and not their teams. For those, say that ${describeColumns(teams)} are PLAYER_1 and PLAYER_2 in the "columns" option.`,
  ];
}

/** Some lists for doubles give each member a row, with the pair's seed or number in both. */
function unusedPairing({ kind, layout }: Reading): string[] {
  const { rows, columns } = layout.table;
  if (kind !== 'ENTRIES' || rows.length < 6) return [];
  const shared = columns.find(
    (column) =>
      isNumeric(column) &&
      (holdsSeeds(column) || isAbout('team', 'player')(column)) &&
      new Set(column.values).size === rows.length / 2 &&
      rows.every((row, at) => at % 2 === 0 || cellAt(row, column) === cellAt(rows[at - 1], column)),
  );
  if (!shared) return [];
  return [
    `Each number in column ${describeColumn(shared)} has two players, who were entered one by one. If they are a doubles pair, put both in one row.`,
  ];
}

/** Words that set a few rows apart may say "walkover" or "withdrawn" in a way, or a language, that is not known here. */
function unknownRemarks({ kind, layout }: Reading): string[] {
  if (kind === 'RIVALRIES') return [];
  const isAside = (column: Column): boolean =>
    isText(column) &&
    !column.meaning &&
    column.fullness <= MOST_REMARKED &&
    shareOf(column.values, (cell) => /\p{Ll}{4}/u.test(cell) && !cell.includes('@')) > 0.5;
  const columns = [
    ...layout.all('STATUS'),
    ...layout.free((column) => isHeadedStatus(column) || holdsRemarks(column) || isAside(column)),
  ];
  return columns.flatMap((column) => {
    // "State" is also where people live.
    if (/^state$|^estado$/i.test(column.heading)) return [];
    const cells = layout.table.rows.map((row) => cellAt(row, column));
    const [, ...rarer] = [...groupBy(cells, (cell) => cell)].sort(([, a], [, b]) => b.length - a.length);
    const isKnown = understands(layout, column, kind);
    const unknown = rarer
      .map(([cell]) => cell)
      .filter((cell) => !isBlank(cell) && !saysAllIsWell(cell) && !isKnown(cell));
    if (unknown.length === 0) return [];
    return `Column ${describeColumn(column)} says ${quoteSome(unknown, 4)}, which was not understood, so those rows count. Remove any that should not.`;
  });
}

function footnotes({ layout }: Reading): string[] {
  const scores = SCORE_ROLES.flatMap((role) => layout.all(role)).flatMap(({ values }) => values);
  const marked = [...new Set(scores.filter((cell) => /\d ?[*†]$/.test(cell)))];
  if (marked.length === 0) return [];
  return [`The mark in ${quoteSome(marked, 4)} was not understood. If it means a forfeit, remove the score.`];
}

/** A draw may be made before its qualifiers are known, so they keep their places. */
function heldPlaces({ names }: Reading): string[] {
  const held = names.filter(isQualifier);
  return held.length > 0
    ? [`Entered as players, to hold a place for those who qualify: ${quoteSome(held)}.`]
    : [];
}
