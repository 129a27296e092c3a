import { LIMITS } from '../../../model/limits';
import { fold } from '../cells/fold';
import { joinPair } from '../cells/names';
import { isBlank, isRemark, isSection, isTotal, isVacancy } from '../cells/placeholders';
import { saysNotEntered, saysWithdrawn } from '../cells/status';
import { ENTRANT_OUT, statusReader } from '../table/find-status';
import type { Layout } from '../table/layout';
import { cellAt, type Column } from '../table/table';
import { UNEXPLAINED, type Notes } from '../notes';
import { filledCells, place, shareOf, type Row } from '../sheet';

/** A row of an entry list that names a player. */
export interface Entrant {
  readonly row: Row;
  readonly name: string;
  readonly path: string;
}

const UNRANKED =
  /^(?:un(?:r|rated|ranked|seeded|known)?|nr|nc|ns|new|none|no|no rating|not (?:rated|seeded)|tb[acd]|q|wc|ll|alt|cut|mc|dnf|ohne|n a)$/;
const LAST_REMARK = /^(.+?)(?: ?[([]([^()[\]]+)[)\]]| [-–—] (.+)| (WD|withdrawn))$/i;
const HEADS_RESERVES =
  /^(?:withdraw\w+|wait(?:ing)? ?list|reserves?|reserve list|alternates|warteliste|abgemeldet)(?: players| entries| teams)?$/;
const NO_PARTNER = /^(?:(?:needs?|no|looking for)(?: a)? partner|partner (?:wanted|needed)|none)$/i;

export const saysUnranked = (cell: string): boolean => UNRANKED.test(fold(cell));

/** The columns of each member's name: one member, or the two of a pair. */
export function nameColumns(layout: Layout): Column[][] {
  const [whole, firsts, lasts] = [layout.all('NAME'), layout.all('FIRST_NAME'), layout.all('LAST_NAME')];
  if (firsts.length !== lasts.length) return [[...whole, ...firsts, ...lasts]];
  const members = [...firsts.map((first, at) => [first, lasts[at]]), ...whole.map((column) => [column])];
  return members.sort(([a], [b]) => a.index - b.index);
}

export function nameIn(row: Row, members: readonly (readonly Column[])[]): string {
  const names = members.map((parts) =>
    parts
      .map((column) => cellAt(row, column))
      .filter((part) => !isBlank(part))
      .join(' '),
  );
  const named = names.filter((name) => name !== '' && !isVacancy(name) && !NO_PARTNER.test(name));
  return named.length > 0 ? joinPair(named) : names[0];
}

/** Sorts the rows of an entry list into those who play, those who have withdrawn, and the rest, which are skipped. */
export function findEntrants(layout: Layout, notes: Notes): { entrants: Entrant[]; withdrawn: Entrant[] } {
  const { rows } = layout.table;
  const members = nameColumns(layout);
  const footer = startOfFooter(layout);
  const hasSections = shareOf(rows, (row) => isSection(cellAt(row, members[0][0]))) < 0.5;
  const hasStatusOut = statusReader(layout, ENTRANT_OUT);
  const numbers = [layout.get('SEED'), layout.get('RATING')];
  const entrants: Entrant[] = [];
  const withdrawn: Entrant[] = [];
  let isAmongReserves = false;

  for (const row of rows) {
    const name = nameIn(row, members);
    const [lone, ...others] = filledCells(row);
    const headsReserves = others.length === 0 && HEADS_RESERVES.test(fold(lone));
    if (headsReserves || (others.length === 0 && isSection(lone))) isAmongReserves = headsReserves;
    const reason = headsReserves
      ? 'the heading of a section'
      : row.number >= footer
        ? 'a note below the table'
        : whyNoPlayer(row, name, hasSections);
    const path = place(row.number, members[0][0].index);
    const unmarked = withoutWithdrawal(name);
    if (reason) {
      notes.skip(row.number, reason);
    } else if (
      isAmongReserves ||
      unmarked !== name ||
      hasStatusOut(row) ||
      numbers.some((column) => saysNotEntered(cellAt(row, column)) && !saysUnranked(cellAt(row, column)))
    ) {
      notes.skip(row.number, 'withdrawn, or waiting for a place');
      withdrawn.push({ row, name: unmarked, path });
    } else {
      entrants.push({ row, name, path });
    }
  }
  return { entrants, withdrawn };
}

/** "Ada" for "Ada (withdrawn)", and for a name that is struck out. */
function withoutWithdrawal(name: string): string {
  const [, start, ...remarks] = (name.length <= LIMITS.nameLength && LAST_REMARK.exec(name)) || [];
  const remark = remarks.find(Boolean) ?? '';
  const isOut = saysWithdrawn(remark) || /^(?:w\/?d|out|cancell?ed|scratch)$/i.test(remark);
  return isOut ? start : name.replace(/^~~(.+)~~$/, '$1');
}

function whyNoPlayer(row: Row, name: string, hasSections: boolean): string | undefined {
  if (name === '') return UNEXPLAINED.noName;
  if (isVacancy(name)) return 'a place that nobody holds yet';
  if (isTotal(name)) return 'totals';
  if (filledCells(row).length > 1) return undefined;
  if (hasSections && isSection(name)) return 'the heading of a section';
  return isRemark(name) && name.length <= LIMITS.nameLength ? UNEXPLAINED.note : undefined;
}

/** The footer is what follows an empty row at the end of a full table: lone cells, and words where ratings belong. */
function startOfFooter(layout: Layout): number {
  const { rows } = layout.table;
  const isWords = (cell: string): boolean =>
    !/\d/.test(cell) && !isBlank(cell) && !saysUnranked(cell) && !saysNotEntered(cell);
  const isFull = (row: Row): boolean =>
    filledCells(row).length > 1 && !isWords(cellAt(row, layout.get('RATING')));
  const last = rows.findLastIndex(isFull);
  if (shareOf(rows.slice(0, last + 1), isFull) < 0.9) return Infinity;
  const followsGap = ({ number }: Row, at: number): boolean => at > 0 && number > rows[at - 1].number + 1;
  // Where every row follows an empty one, that sets nothing apart.
  if (last > 0 && rows.every((row, at) => at === 0 || followsGap(row, at))) return Infinity;
  return rows.find((row, at) => at > last && followsGap(row, at))?.number ?? Infinity;
}
