import { InputError } from '../../model/input-error';
import { beatenIn } from '../../model/live/still-in';
import { quote } from '../../model/names';
import { Refusal } from '../../platform/refusal';
import { readDrawnFor } from '../brackets/saved-draw';
import type { Setup } from '../setup/setup';
import { fingerprintOf, type DrawSnapshot } from '../snapshot';
import { admitPlayer } from './admit-player';
import {
  entrantMaker,
  frameFor,
  offTheLines,
  slotOfLine,
  withEntrants,
  type Amended,
  type OpenDraw,
} from './draft';
import { linkedByName, relink } from './relink';

export interface Placement {
  readonly line: number;
  readonly playerId: string;
}

export function place(given: OpenDraw, { line, playerId }: Placement, setup: Setup): Amended | undefined {
  const slot = slotOfLine(given, 'line', line);
  const player = setup.players.find(({ id }) => id === playerId);
  if (!player) throw Refusal.notFound('player');
  const before = linkedByName(given, [player]);
  const outgoing = before.row.entrants.find((entrant) => entrant.slot === slot);
  // A player who was removed and added again is given their own line back, with its results.
  if (outgoing?.playerId === playerId) return relink(given, {}, { ...setup, players: [player] });

  const isLuckyLoser = returnsAsLuckyLoser(before, playerId);
  const unused = before.row.entrants.find(
    (entrant) => entrant.playerId === playerId && entrant.slot === null,
  );
  const incoming = { ...(unused ?? entrantMaker(before.row)(player)), slot };
  const row = withEntrants(before.row, outgoing ? [offTheLines(outgoing), incoming] : [incoming]);
  const snapshot = { ...admitPlayer(before, setup, playerId), frame: frameFor(before, row.entrants) };
  assertReadable(snapshot);

  const how = isLuckyLoser ? ' as a lucky loser' : '';
  return {
    snapshot,
    row: { ...row, fingerprint: fingerprintOf(snapshot) },
    kind: 'PLACEMENT',
    summary: `${player.name} took line ${line}${how}, in place of ${outgoing?.name ?? 'a bye'}.`,
  };
}

/** Whether the player already has a line. Refuses unless they have lost there, and may play on. */
function returnsAsLuckyLoser({ snapshot, saved }: OpenDraw, playerId: string): boolean {
  const rank = snapshot.playerIds.indexOf(playerId);
  const entrant = rank < 0 ? undefined : saved.entrants[rank];
  if (!entrant || entrant.status === 'REPLACED') return false;
  const name = quote(entrant.name);
  if (entrant.status !== 'ENTERED') {
    const what = entrant.status === 'WITHDRAWN' ? 'has withdrawn' : 'is disqualified';
    throw InputError.at('playerId', `${name} ${what}. Reinstate them first, with reinstateEntrant.`);
  }
  if (beatenIn(saved.draw.matches).has(rank)) return true;
  throw InputError.at(
    'playerId',
    `${name} is on line ${entrant.line}, and has not lost there. To move them, use swapLines.`,
  );
}

/** The draw may ask of a player what the tournament no longer does, such as a rating. */
function assertReadable(snapshot: DrawSnapshot): void {
  try {
    readDrawnFor(snapshot);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw InputError.at('playerId', `Under this draw's rules: ${error.faults[0].message}`, error.code);
  }
}
