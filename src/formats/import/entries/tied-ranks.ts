import { isBlank } from '../cells/placeholders';
import { readSeed } from '../cells/seeds';
import { describeColumn, type Layout } from '../table/layout';
import { cellAt, isNumeric, type Column } from '../table/table';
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
 * Returns a rank for each such row. `rows` include those of the withdrawn, who may hold a place.
 */
export function findTies(layout: Layout, rows: readonly Row[], notes: Notes): Map<Row, number> {
  const ties = new Map<Row, number>();
  const column = layout.get('SEED');
  const ranks = rows.map((row) => readSeed(cellAt(row, column)) || undefined);
  if (!column || ranks[0] === undefined) return ties;
  const isRank = !holdsSeeds(column);
  const figures = layout.table.columns.filter((other) => other !== column && isNumeric(other));
  const isLevel = (at: number): boolean =>
    figures.some(
      (figure) =>
        cellAt(rows[at], figure) !== '' && cellAt(rows[at], figure) === cellAt(rows[at - 1], figure),
    );
  const given = ranks.flatMap((rank, at) => (rank === undefined ? [] : [{ rank, at }]));
  // With no figures to show who is level, a few blanks among ranks that are in order are still ties.
  const areFewAndBare = figures.length === 0 && given.length >= rows.length * 0.7;
  const areStandings = given.slice(1).every(({ rank, at }, index) => {
    const before = given[index];
    const [step, rowsBetween] = [rank - before.rank, at - before.at];
    // A rank may also be repeated, go up by one whatever the ties, and start again in each group.
    const isLoose = step === 0 || step === 1 || rank === 1;
    return (
      step === rowsBetween ||
      (isRank && isLoose && (rowsBetween === 1 || isLevel(before.at + 1) || areFewAndBare))
    );
  });
  if (!areStandings) return ties;

  const last = given.at(-1)!.at;
  const hasTiesAbove = last >= given.length;
  rows.forEach((row, at) => {
    if (ranks[at] !== undefined || !isDitto(cellAt(row, column))) return;
    const above = ranks[at - 1] ?? ties.get(rows[at - 1]);
    const isTied = at < last || (isRank && (hasTiesAbove || isLevel(at)));
    // A little lower, since the file's order holds its tie-breaks.
    if (isTied && above !== undefined) ties.set(row, above + 1 / rows.length);
  });
  if (ties.size > 0) {
    notes.warn(`A blank in column ${describeColumn(column)} was read as a tie with the row above.`);
  }
  return ties;
}
