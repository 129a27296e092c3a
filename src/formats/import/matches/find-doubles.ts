import type { Notes } from '../notes';
import { groupBy } from '../sheet';
import { describeColumns, type Layout } from '../table/layout';
import { readMember, type Side } from '../table/read-heading';
import { cellAt, holdsCodesOrSquads, holdsNames, isText, shareNames, type Column } from '../table/table';

/** The columns of each side of a doubles match. */
interface Doubles {
  readonly sides: readonly (readonly Column[])[];
  /** Nothing but the order of the columns says who partners whom. */
  readonly isByOrder?: true;
}

const SIDE_ORDER: readonly (Side | undefined)[] = [
  undefined,
  'first',
  'winner',
  'second',
  'loser',
  'opponent',
];

/** Finds the members of both sides of doubles matches. False if the table has none. */
export function findDoubles(layout: Layout, notes: Notes): boolean {
  const doubles = byHeadings(layout) ?? byContent(layout);
  if (!doubles) return false;
  const [first, second] = doubles.sides;
  const hasWon = readMember(first[0].heading)?.side === 'winner';
  layout.setAll(first, hasWon ? 'WINNER' : 'PLAYER_1');
  layout.setAll(second, hasWon ? 'LOSER' : 'PLAYER_2');
  if (doubles.isByOrder) {
    notes.warn(
      `The matches were read as doubles, ${describeColumns(first)} against ${describeColumns(second)}. ` +
        'To pair them otherwise, say which are PLAYER_1 and which PLAYER_2 in the "columns" option.',
    );
  }
  return true;
}

const inOrder = (columns: readonly Column[]): Doubles => ({
  sides: [columns.slice(0, 2), columns.slice(2)],
  isByOrder: true,
});

function byHeadings(layout: Layout): Doubles | undefined {
  const { headings } = layout.table;
  const all = layout.free(isText).flatMap((column) => {
    // One heading may be merged across both members of a side.
    const isUnderIt = column.heading === '' && holdsNames(column);
    const member = readMember(isUnderIt ? (headings[column.index - 1] ?? '') : column.heading);
    const isRepeated = isUnderIt || headings.indexOf(column.heading) < column.index;
    return member ? [{ ...member, column, isMarked: member.isMarked || isRepeated }] : [];
  });
  const entrants = all.filter(({ side }) => side !== 'winner' && side !== 'loser');
  const members = entrants.length >= 4 ? entrants : all;
  // Teams that have names are the sides, whoever played for them.
  const teams = members.filter(({ isTeam }) => isTeam);
  if (teams.length > 0 && teams.length < members.length) return undefined;
  if (members.length < 4 || members.filter(({ isMarked }) => isMarked).length < 2) return undefined;

  const hasPartners = members.some(({ isPartner }) => isPartner);
  const bySide = groupBy(members, ({ side, number }) => side ?? (hasPartners ? number : undefined));
  const sides = SIDE_ORDER.flatMap((side) =>
    bySide.has(side) ? [bySide.get(side)!.map(({ column }) => column)] : [],
  );
  if (sides.length === 2 && sides[0].length === sides[1].length) return { sides };
  // With a score each, the four play for themselves.
  const hasOwnScores = headings.some((heading) =>
    /(?:score|points|pts)\W?4|4\W?(?:score|points|pts)/i.test(heading),
  );
  const areAlike = members.every(({ column }) => !holdsCodesOrSquads(column));
  return members.length === 4 && areAlike && !hasOwnScores
    ? inOrder(members.map(({ column }) => column))
    : undefined;
}

/** Four columns whose headings say nothing, and whose names each turn up in another of them. */
function byContent(layout: Layout): Doubles | undefined {
  if (
    layout.table.columns.some(
      (column) =>
        holdsNames(column) &&
        column.meaning?.side &&
        column.meaning.side !== 'winner' &&
        column.meaning.doubt < 2,
    )
  ) {
    return undefined;
  }
  const names = layout.free((column) => !column.meaning && holdsNames(column)).slice(0, 12);
  const columns = names.filter((a) => names.some((b) => a !== b && shareNames(a, b)));
  if (columns.length !== 4) return undefined;
  const [a, b, c, d] = columns;
  const areAllDifferent = layout.table.rows.every((row) => {
    const cells = columns.map((column) => cellAt(row, column)).filter(Boolean);
    return new Set(cells).size === cells.length;
  });
  // Clubs beside players are fewer than they are.
  const count = (...both: Column[]): number => new Set(both.flatMap(({ values }) => values)).size;
  return areAllDifferent && (shareNames(a, b) || count(a, c) === count(b, d)) ? inOrder(columns) : undefined;
}
