import { isBlank } from '../cells/placeholders';
import {
  readFlag,
  saysAllIsWell,
  saysNoGame,
  saysNotEntered,
  saysNotPlayed,
  saysPostponed,
  saysWithdrawn,
} from '../cells/status';
import { quoteSome, type Notes } from '../notes';
import { remember } from '../remember';
import { groupBy, shareOf, type Row } from '../sheet';
import { describeColumn, isAbout, type Layout } from './layout';
import { hintsAt } from './read-heading';
import { cellAt, type Column } from './table';

/** How to tell from a cell of this column that its row does not count. `isStatus` if the column is known to say so. */
type StatusRule = (column: Column, isStatus: boolean) => (cell: string) => boolean;

const MOST_CODES = 12;

const isTicked = (cell: string): boolean => !isBlank(cell) && readFlag(cell) !== false;

export const MATCH_NOT_PLAYED: StatusRule = (column, isStatus) => {
  if (saysNoGame(column.heading)) return isTicked;
  if (!isStatus) return saysNoGame;
  return (cell) =>
    saysNotPlayed(cell) ||
    /^(?:false|no|n)$/i.test(cell) ||
    (cell === '0' && /played|finished|completed/i.test(column.heading));
};

/** A remark that may still stand beside the score of the match when it was played at last. */
export const MATCH_POSTPONED: StatusRule = () => saysPostponed;

export const ENTRANT_OUT: StatusRule = ({ heading }, isStatus) => {
  if (saysWithdrawn(heading) || /^(?:wd|dropped|cancell?ed)\??$/i.test(heading)) return isTicked;
  if (hintsAt('takingPart', heading)) return (cell) => readFlag(cell) === false || saysNotEntered(cell);
  if (isStatus) return saysNotEntered;
  return (cell) =>
    saysWithdrawn(cell) ||
    (hintsAt('remark', heading) && /^w\/?d\b|^(?:cancell?ed|out|no show)$/i.test(cell));
};

const isHeadedStatus = (column: Column): boolean =>
  isAbout('status')(column) || hintsAt('status', column.heading);

const testOf = (layout: Layout, column: Column, rule: StatusRule): ((cell: string) => boolean) =>
  remember(rule(column, layout.isChosen(column) || isHeadedStatus(column)));

/** Any column that is left over may say that a row does not count, whatever its heading. */
export function findStatus(layout: Layout, notes: Notes, ...rules: StatusRule[]): void {
  const says = (column: Column, rule: StatusRule): boolean => {
    const test = testOf(layout, column, rule);
    const share = shareOf(layout.table.rows, (row) => test(cellAt(row, column)));
    // "Default" in every row is a setting, and not a season of walkovers.
    return share > 0 && (share < 1 || isHeadedStatus(column));
  };
  // Figures can only be ticks, and testing each of a long table's would take longer than all the rest.
  const mayHoldStatus = ({ content, values }: Column): boolean =>
    content === 'text' || new Set(values).size <= MOST_CODES;
  layout.setAll(
    layout.free((column) => mayHoldStatus(column) && rules.some((rule) => says(column, rule))),
    'STATUS',
  );
  for (const column of [...layout.all('STATUS'), ...layout.free(isHeadedStatus)].filter(isHeadedStatus)) {
    const isKnown = (cell: string): boolean =>
      saysAllIsWell(cell) || rules.some((rule) => rule(column, true)(cell));
    const [, ...rarer] = [...groupBy(column.values, (cell) => cell)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const unknown = rarer.map(([cell]) => cell).filter((cell) => !isKnown(cell));
    // "State" is also where people live.
    if (unknown.length === 0 || /^state$|^estado$/i.test(column.heading)) continue;
    notes.warn(
      `Column ${describeColumn(column)} says ${quoteSome(unknown, 4)}, which was not understood, so those rows count. Remove any that should not.`,
    );
  }
}

/** Whether any column of status says of a row what the rule looks for. */
export function statusReader(layout: Layout, rule: StatusRule): (row: Row) => boolean {
  const tests = layout.all('STATUS').map((column) => ({ column, test: testOf(layout, column, rule) }));
  return (row) => tests.some(({ column, test }) => test(cellAt(row, column)));
}
