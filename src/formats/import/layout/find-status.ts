import { isBlank } from '../cells/placeholders';
import {
  readFlag,
  saysNoGame,
  saysNotEntered,
  saysNotPlayed,
  saysPostponed,
  saysWithdrawn,
} from '../cells/status';
import { remember } from '../remember';
import type { Row } from '../sheet';
import { isAbout, type Layout } from './layout';
import { hintsAt } from './read-heading';
import { cellAt, type Column } from './table';

/** How to tell from a cell of this column that its row does not count. `isStatus` if the column is known to say so. */
type StatusRule = (column: Column, isStatus: boolean) => (cell: string) => boolean;

const MOST_CODES = 12;

const isTicked = (cell: string): boolean => !isBlank(cell) && readFlag(cell) !== false;

export const MATCH_NOT_PLAYED: StatusRule = (column, isStatus) => {
  if (saysNoGame(column.heading)) return isTicked;
  if (!isStatus) return saysNoGame;
  return (cell) => saysNotPlayed(cell) || /^(?:false|no)$/i.test(cell);
};

/** A remark that may still stand beside the score of the match when it was played at last. */
export const MATCH_POSTPONED: StatusRule = () => saysPostponed;

export const ENTRANT_OUT: StatusRule = ({ heading }, isStatus) => {
  if (saysWithdrawn(heading) || /^(?:dropped|cancell?ed)\??$/i.test(heading)) return isTicked;
  if (hintsAt('takingPart', heading)) return (cell) => readFlag(cell) === false || saysNotEntered(cell);
  if (isStatus) return saysNotEntered;
  return (cell) => saysWithdrawn(cell) || (hintsAt('remark', heading) && /^w\/?d\b/i.test(cell));
};

const testOf = (layout: Layout, column: Column, rule: StatusRule): ((cell: string) => boolean) =>
  remember(
    rule(column, layout.isChosen(column) || isAbout('status')(column) || hintsAt('status', column.heading)),
  );

/** Any column that is left over may say that a row does not count, whatever its heading. */
export function findStatus(layout: Layout, ...rules: StatusRule[]): void {
  const says = (column: Column, rule: StatusRule): boolean => {
    const test = testOf(layout, column, rule);
    return layout.table.rows.some((row) => test(cellAt(row, column)));
  };
  // Figures can only be ticks, and testing each of a long table's would take longer than all the rest.
  const mayHoldStatus = ({ content, values }: Column): boolean =>
    content === 'text' || new Set(values).size <= MOST_CODES;
  layout.setAll(
    layout.free((column) => mayHoldStatus(column) && rules.some((rule) => says(column, rule))),
    'STATUS',
  );
}

/** Whether any column of status says of a row what the rule looks for. */
export function statusReader(layout: Layout, rule: StatusRule): (row: Row) => boolean {
  const tests = layout.all('STATUS').map((column) => ({ column, test: testOf(layout, column, rule) }));
  return (row) => tests.some(({ column, test }) => test(cellAt(row, column)));
}
