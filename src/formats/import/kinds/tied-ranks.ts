import { isBlank } from '../cells/placeholders';
import { describeColumn, isAbout, type Layout } from '../layout/layout';
import { cellAt, type Column } from '../layout/table';
import type { Notes } from '../notes';
import type { Row } from '../sheet';

/** What standings print for "the same as above". */
export const isDitto = (cell: string): boolean => isBlank(cell) || /^[="”〃]$/.test(cell);

/** Seeds go to the best few, while a rank goes to everybody. */
export const holdsSeeds = (column: Column | undefined): boolean =>
  column !== undefined && /seed|setz|s[eé]rie/i.test(column.heading);

/**
 * Standings leave out the rank of a player who is level with the one above. They are known by being in order, with
 * numbers that allow for the blanks: 1, 2, blank, 4. Elsewhere a blank means that the player has no rank.
 */
export function fillTies(
  layout: Layout,
  rows: readonly Row[],
  ranks: readonly (number | undefined)[],
  notes: Notes,
): readonly (number | undefined)[] {
  const column = layout.get('SEED');
  const given = ranks.flatMap((rank, at) => (rank === undefined ? [] : [{ rank, at }]));
  if (!column || ranks[0] === undefined || given.length === ranks.length) return ranks;
  const isRank = !holdsSeeds(column);
  const areStandings = given.slice(1).every(({ rank, at }, before) => {
    const [step, rowsBetween] = [rank - given[before].rank, at - given[before].at];
    // A rank may also go up by one whatever the ties, and starts again in each group.
    return step === rowsBetween || (isRank && (step === 0 || step === 1 || rank === 1));
  });
  if (!areStandings) return ranks;

  const last = given.at(-1)!.at;
  const totals = layout.table.columns.filter(isAbout('score'));
  const isLevel = (at: number): boolean =>
    totals.some((total) => cellAt(rows[at], total) === cellAt(rows[at - 1], total));
  const hasTiesAbove = last >= given.length;
  const filled = [...ranks];
  rows.forEach((row, at) => {
    const isTied = at < last || (isRank && (hasTiesAbove || isLevel(at)));
    if (ranks[at] !== undefined || !isDitto(cellAt(row, column)) || filled[at - 1] === undefined || !isTied)
      return;
    // A little lower, since the file's order holds its tie-breaks.
    filled[at] = filled[at - 1]! + 1 / rows.length;
    notes.warn(`A blank in column ${describeColumn(column)} was read as a tie with the row above.`);
  });
  return filled;
}
