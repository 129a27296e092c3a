import type { Entrant } from '../../platform/database';

export interface EntrantRow extends Omit<Entrant, 'bracketId'> {
  /** Whether the tournament no longer has the player. `name` is then the one that they had last. */
  readonly isCutOff?: boolean;
}

export type EntrantStatus = 'ENTERED' | 'WITHDRAWN' | 'DISQUALIFIED' | 'REPLACED';

export interface EntrantView {
  readonly id: string;
  /** Null once the player has been removed. */
  readonly playerId: string | null;
  /** The name that their player has now, or had last. */
  readonly name: string;
  /** From 1: their player's in the bracket's snapshot. */
  readonly rank: number;
  readonly line: number | null;
  readonly status: EntrantStatus;
  readonly isLuckyLoser: boolean;
}

export const isOnLine = (row: EntrantRow): row is EntrantRow & { slot: number } => row.slot !== null;

export const NOT_WITHDRAWN = { withdrawnFrom: null, isDisqualified: false } as const;

/** Each player's rows, in the order given. Only a lucky loser has more than one. */
export function entriesByPlayer<Row extends EntrantRow>(rows: readonly Row[]): Map<string, Row[]> {
  const entries = new Map<string, Row[]>();
  for (const row of rows) if (!entries.get(row.playerId)?.push(row)) entries.set(row.playerId, [row]);
  return entries;
}

export function viewEntrant(row: EntrantRow, rank: number, isLuckyLoser: boolean): EntrantView {
  const { id, name, playerId, isCutOff, slot } = row;
  const line = slot === null ? null : slot + 1;
  return { id, playerId: isCutOff ? null : playerId, name, rank, line, status: statusOf(row), isLuckyLoser };
}

function statusOf({ slot, withdrawnFrom, isDisqualified }: EntrantRow): EntrantStatus {
  if (slot === null) return 'REPLACED';
  if (withdrawnFrom === null) return 'ENTERED';
  return isDisqualified ? 'DISQUALIFIED' : 'WITHDRAWN';
}
