import { InputError } from '../../model/input-error';
import type { LiveDraw } from '../../model/live/live-draw';
import { quote } from '../../model/names';
import { Refusal } from '../../platform/refusal';
import { NOT_WITHDRAWN } from '../brackets/entrants';
import { withEntrants, type Amended, type OpenDraw } from './draft';

export interface Reinstatement {
  readonly entrantId: string;
}

export interface Withdrawal extends Reinstatement {
  readonly disqualified?: boolean | null;
}

export function withdraw(before: OpenDraw, { entrantId, disqualified }: Withdrawal): Amended | undefined {
  const { draw, entrantRows } = before.saved;
  const rank = findRank(before, entrantId);
  const entrant = entrantRows[rank];
  const isDisqualified = disqualified === true;
  if (entrant.withdrawnFrom !== null && entrant.isDisqualified === isDisqualified) return undefined;

  // A correction or a swap may have brought an earlier withdrawal's walkover forward. It stays given after this one.
  const earlier = draw.matches
    .filter(({ state }) => state === 'WALKOVER')
    .flatMap(({ entrants, winner, round }) =>
      entrants.flatMap((seat) => {
        const isLate = seat !== winner && round < (draw.withdrawals.get(seat ?? -1)?.fromRound ?? 0);
        return isLate ? [{ ...entrantRows[seat!], withdrawnFrom: round }] : [];
      }),
    );
  const withdrawnFrom = entrant.withdrawnFrom ?? lastDecidedRound(draw, rank) + 1;
  return {
    snapshot: before.snapshot,
    row: withEntrants(before.row, [...earlier, { ...entrant, withdrawnFrom, isDisqualified }]),
    kind: 'WITHDRAWAL',
    summary: `${entrant.name} ${isDisqualified ? 'was disqualified' : 'withdrew'}.`,
  };
}

export function reinstate(before: OpenDraw, { entrantId }: Reinstatement): Amended | undefined {
  const entrant = before.saved.entrantRows[findRank(before, entrantId)];
  if (entrant.withdrawnFrom === null) return undefined;
  return {
    snapshot: before.snapshot,
    row: withEntrants(before.row, [{ ...entrant, ...NOT_WITHDRAWN }]),
    kind: 'REINSTATEMENT',
    summary: `${entrant.name} was reinstated.`,
  };
}

const lastDecidedRound = ({ matches }: LiveDraw, rank: number): number =>
  matches.findLast(({ entrants, winner }) => winner !== undefined && entrants.includes(rank))?.round ?? 0;

function findRank({ row, saved }: OpenDraw, entrantId: string): number {
  const entrant = row.entrants.find(({ id }) => id === entrantId);
  if (!entrant) throw Refusal.notFound('entrant');
  const name = quote(entrant.name);
  if (entrant.slot === null) {
    throw InputError.at(
      'entrantId',
      `${name} has been replaced, and is on no line. Bring them back with placeEntrant.`,
    );
  }
  const rank = saved.draw.slots[entrant.slot]!;
  const player = saved.draw.standIns.get(rank);
  if (player === undefined) return rank;
  throw InputError.at(
    'entrantId',
    `${name} lost on this line, and is now a lucky loser on line ${saved.entrants[player].line}. Give that entrant's id.`,
  );
}
