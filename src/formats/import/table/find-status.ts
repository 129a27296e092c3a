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
import { shareOf, type Row } from '../sheet';
import { isAbout, type Layout } from './layout';
import { hintsAt } from './read-heading';
import { cellAt, type Column } from './table';

/** How to tell from a cell of this column that its row does not count. `isStatus` if the column is known to say so. */
type StatusRule = (column: Column, isStatus: boolean) => (cell: string) => boolean;

const MOST_CODES = 12;

const isTicked = (cell: string): boolean => !isBlank(cell) && readFlag(cell) !== false;

export const MATCH_NOT_PLAYED: StatusRule = (column, isStatus) => {
  if (saysNoGame(column.heading)) return isTicked;
  if (!isStatus) {
    return (cell) => saysNoGame(cell) || (holdsRemarks(column) && /^(?:bye|def\.?)$/i.test(cell));
  }
  return (cell) =>
    saysNotPlayed(cell) ||
    /^(?:false|no|n)$/i.test(cell) ||
    (cell === '0' && /played|finished|completed/i.test(column.heading));
};

/** A remark that may still stand beside the score of the match when it was played at last. */
export const MATCH_POSTPONED: StatusRule = () => saysPostponed;

export const ENTRANT_OUT: StatusRule = (column, isStatus) => {
  const { heading } = column;
  if (saysWithdrawn(heading) || /^(?:wd|dropped|cancell?ed)\??$/i.test(heading)) return isTicked;
  // A column that the user calls the status, such as "Paid", says who takes part.
  const isChosen = isStatus && !isHeadedStatus(column);
  if (isChosen || hintsAt('takingPart', heading)) {
    return (cell) => readFlag(cell) === false || saysNotEntered(cell);
  }
  if (isStatus) return saysNotEntered;
  return (cell) =>
    saysWithdrawn(cell) ||
    (holdsRemarks(column) && /^w\/?d\b|^(?:cancell?ed|no show|(?:hat )?abgesagt)$|(?:^|, )out$/i.test(cell));
};

const RULES = { ENTRIES: [ENTRANT_OUT], RESULTS: [MATCH_NOT_PLAYED, MATCH_POSTPONED] };
type StatusKind = keyof typeof RULES;

export const holdsRemarks = ({ heading }: Column): boolean => hintsAt('remark', heading);

export const isHeadedStatus = (column: Column): boolean =>
  isAbout('status')(column) ||
  hintsAt('status', column.heading) ||
  /^(?:registration|confirmed|checked.in)\??$/i.test(column.heading);

const testOf = (layout: Layout, column: Column, rule: StatusRule): ((cell: string) => boolean) =>
  remember(rule(column, layout.isChosen(column) || isHeadedStatus(column)));

/** Any column that is left over may say that a row does not count, whatever its heading. */
export function findStatus(layout: Layout, kind: StatusKind): void {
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
    layout.free((column) => mayHoldStatus(column) && RULES[kind].some((rule) => says(column, rule))),
    'STATUS',
  );
}

/** Whether a cell of this column says something that the rules know. */
export function understands(layout: Layout, column: Column, kind: StatusKind): (cell: string) => boolean {
  const tests = RULES[kind].map((rule) => testOf(layout, column, rule));
  return (cell) => tests.some((test) => test(cell));
}

/** Whether any column of status says of a row what the rule looks for. */
export function statusReader(layout: Layout, rule: StatusRule): (row: Row) => boolean {
  const tests = layout.all('STATUS').map((column) => ({ column, test: testOf(layout, column, rule) }));
  return (row) => tests.some(({ column, test }) => test(cellAt(row, column)));
}
