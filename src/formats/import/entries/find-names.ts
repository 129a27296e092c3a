import { nameKey } from '../../../model/names';
import type { Notes } from '../notes';
import { shareOf } from '../sheet';
import { nameColumnsOf, partnerSides, twinMembers } from './find-pairs';
import {
  describeColumn,
  describeColumns,
  isAbout,
  surestFirst,
  unclearColumns,
  type Layout,
} from '../table/layout';
import { cellAt, holdsNames, isText, variety, type Column } from '../table/table';

/** Finds the column of an entry list's names, or the two columns of their halves; for doubles, those of both members. */
export function findNames(layout: Layout, notes: Notes): void {
  if (layout.hasAny('NAME') || (!layout.hasAny('FIRST_NAME', 'LAST_NAME') && findPartners(layout, notes))) {
    return;
  }
  const bare = (word: string) => (column: Column) => nameKey(column.heading) === word && isText(column);
  const first = layout.fill('FIRST_NAME', (column) => isAbout('firstName')(column) || bare('first')(column));
  const last = layout.fill(
    'LAST_NAME',
    (column) => isAbout('lastName')(column) || (!!first && bare('last')(column)),
  );
  if (first && last) return;
  const part = first ?? last;
  const name = part
    ? surestFirst(layout.free((column) => isAbout('player')(column) && isText(column)))[0]
    : nameColumn(layout, notes);
  if (!name) return;
  // Beside "Vorname", "Name" is the surname, and beside "Apellidos", "Nombre" is the forename.
  const holdsPart =
    !part || shareOf(layout.table.rows, (row) => cellAt(row, name).includes(cellAt(row, part))) > 0.8;
  if (part && holdsPart) layout.set(part, 'IGNORED');
  layout.set(name, holdsPart ? 'NAME' : first ? 'LAST_NAME' : 'FIRST_NAME');
}

/** A pair that has a name of its own goes by that. */
function findPartners(layout: Layout, notes: Notes): boolean {
  const sides = partnerSides(layout);
  const isTeamName = (column: Column): boolean =>
    isAbout('team')(column) && holdsNames(column) && variety(column) === 1;
  const members =
    sides?.map((side) => nameColumnsOf(layout, side)) ?? twinMembers(layout).map((one) => [one]);
  if (members.length === 0) return false;
  const [team] = layout.free(isTeamName);
  if (team && sides?.[0] !== undefined) {
    layout.set(team, 'NAME');
    return true;
  }
  for (const [first, last] of members) {
    layout.set(first, last ? 'FIRST_NAME' : 'NAME');
    if (last) layout.set(last, 'LAST_NAME');
  }
  const remedy = sides?.includes('partner')
    ? 'For singles, say which is the NAME in the "columns" option.'
    : 'If they are opponents, give the "kind" option RIVALRIES or RESULTS.';
  notes.warn(`The names in ${describeColumns(members.flat())} were read as doubles pairs. ${remedy}`);
  return true;
}

const isList = (column: Column): boolean => variety(column) > 0.7 && column.fullness >= 0.5;

const mayHoldNames = (column: Column): boolean => isText(column) && !isContact(column);

/** Players come before teams, and teams before clubs or countries, which are otherwise labels. */
function nameColumn(layout: Layout, notes: Notes): Column {
  const [best, next] = ['player', 'team', 'label']
    .flatMap((topic) => surestFirst(layout.free((column) => isAbout(topic)(column) && mayHoldNames(column))))
    .filter((column) => isList(column) || isAbout('player')(column))
    .sort((a, b) => Number(holdsNames(b)) - Number(holdsNames(a)));
  if (!best || isAbout('label')(best)) return nameColumnByContent(layout, best, notes);
  const isTied = next?.meaning?.topic === best.meaning?.topic && next.meaning?.doubt === best.meaning?.doubt;
  if (isTied && isList(next) && holdsNames(next) === holdsNames(best)) {
    throw unclearColumns(
      `The names could be in ${describeColumns([best, next])}.`,
      'which is the NAME (both, for doubles pairs)',
    );
  }
  return best;
}

function nameColumnByContent(layout: Layout, label: Column | undefined, notes: Notes): Column {
  const { columns } = layout.table;
  const lists = layout.free((column) => !column.meaning && mayHoldNames(column) && isList(column));
  const [first, second] = lists.some(holdsNames) ? lists.filter(holdsNames) : lists;
  if (label && !(first?.index < label.index)) return label;
  if (!first) {
    // The names may be numbers, or e-mail addresses.
    const [fallback] = layout.free(
      (column) =>
        (columns.length === 1 && !isAbout('rating', 'score')(column)) || isAbout('player', 'team')(column),
    );
    if (fallback) return fallback;
    throw unclearColumns(
      `Nothing in ${describeColumns(columns)} looks like a list of names.`,
      'which is the NAME, or which are PLAYER_1 and PLAYER_2',
    );
  }
  if (second?.index === first.index + 1 && !holdsFullNames(lists)) {
    throw unclearColumns(
      `The names could be in ${describeColumns(lists)}.`,
      'which is the NAME (two, for doubles pairs), or FIRST_NAME and LAST_NAME, or PLAYER_1 and PLAYER_2',
    );
  }
  if (columns.length > 1) {
    notes.warn(`No heading says where the names are. They were taken from column ${describeColumn(first)}.`);
  }
  return first;
}

const isContact = ({ values }: Column): boolean =>
  shareOf(values, (cell) => /\S@\S+\.|^https?:|^[+(\d][\d ()/-]{6,}$/.test(cell)) > 0.5;

/** Full names beside single words are players and their clubs. Anything else could be pairs, or halves of names. */
const holdsFullNames = ([first, ...others]: readonly Column[]): boolean =>
  shareOf(first.values, (cell) => cell.includes(' ')) > 0.8 &&
  others.every(({ values }) => shareOf(values, (cell) => cell.includes(' ')) < 0.5);
