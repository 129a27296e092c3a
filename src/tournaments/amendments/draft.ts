/** An amendment is a pure change to a draft of the draw, which is checked before the difference is stored. */
import { v7 as newId } from 'uuid';
import { InputError } from '../../model/input-error';
import type { ProblemFile } from '../../model/problem-file';
import type { AmendmentKind } from '../../platform/generated/enums';
import { NOT_WITHDRAWN, isOnLine, type EntrantRow } from '../brackets/entrants';
import { readDrawnFor, SavedDraw, type DrawRow } from '../brackets/saved-draw';
import type { AmendedFrame, DrawSnapshot } from '../snapshot';

export interface Draft {
  readonly snapshot: DrawSnapshot;
  readonly row: DrawRow;
}

/** A draft, played out. */
export interface OpenDraw extends Draft {
  readonly saved: SavedDraw;
}

export interface Amended extends Draft {
  readonly kind: AmendmentKind;
  readonly summary: string;
}

export interface NamedPlayer {
  readonly id: string;
  readonly name: string;
}

/** `like` spares the reading of a snapshot that has not changed. */
export function open({ snapshot, row }: Draft, like?: OpenDraw): OpenDraw {
  const drawnFor = like?.snapshot === snapshot ? like.saved.drawnFor : readDrawnFor(snapshot);
  return { snapshot, row, saved: new SavedDraw(row, drawnFor) };
}

export const parseOpen = (snapshotJson: string, rowJson: string): OpenDraw =>
  open({ snapshot: JSON.parse(snapshotJson) as DrawSnapshot, row: JSON.parse(rowJson) as DrawRow });

export const nameIn = (entry: ProblemFile['players'][number]): string =>
  typeof entry === 'string' ? entry : entry.name;

/** The row with these entrants in place of those with the same ids, or besides them. */
export function withEntrants(row: DrawRow, changed: readonly EntrantRow[]): DrawRow {
  const entrants = new Map([...row.entrants, ...changed].map((entrant) => [entrant.id, entrant]));
  return { ...row, entrants: [...entrants.values()] };
}

/** Makes rows for players who enter a draw, on no line yet. */
export function entrantMaker({ entrants }: DrawRow): (player: NamedPlayer) => EntrantRow {
  let rank = entrants.length;
  return ({ id, name }) => ({ id: newId(), playerId: id, name, rank: ++rank, slot: null, ...NOT_WITHDRAWN });
}

export const offTheLines = (entrant: EntrantRow): EntrantRow => ({
  ...entrant,
  slot: null,
  ...NOT_WITHDRAWN,
});

/** The draw's frame, once these are its entrants. */
export function frameFor({ saved }: OpenDraw, entrants: readonly EntrantRow[]): AmendedFrame {
  const { slots, redrawnAfter, givenMatches } = saved.draw;
  const byeCount = slots.length - entrants.filter(isOnLine).length;
  return { size: slots.length, byeCount, redrawnAfter, givenMatches: [...givenMatches] };
}

export function slotOfLine({ saved }: OpenDraw, path: string, line: number): number {
  const { size } = saved.draw.problem;
  if (line >= 1 && line <= size) return line - 1;
  throw InputError.at(path, `There is no line ${line}. Give one from 1 at the top to ${size}.`);
}
