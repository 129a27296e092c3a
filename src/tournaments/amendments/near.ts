/**
 * A solve near a draw. The tournament as it now is goes onto the draw's lines, what is left to decide is solved, and the
 * answer becomes a proposal: a copy of the draw, results and all, with the new lines and rules.
 */
import { InputError } from '../../model/input-error';
import {
  problemToMend,
  problemToRedraw,
  seatingsIn,
  type RemainingProblem,
} from '../../model/live/remaining-problem';
import { playedSlots } from '../../model/live/still-in';
import { worthOf } from '../../model/live/worth';
import { listInWords, quote, uniqueNamer } from '../../model/names';
import type { PlayerEntry } from '../../model/problem-file';
import type { Conflict, Outcome } from '../../solver/outcome';
import { isOnLine, type EntrantRow } from '../brackets/entrants';
import type { DrawRow } from '../brackets/saved-draw';
import type { DrawSnapshot } from '../snapshot';
import {
  entrantMaker,
  frameFor,
  nameIn,
  offTheLines,
  open,
  withEntrants,
  type Draft,
  type NamedPlayer,
  type OpenDraw,
} from './draft';
import { moveSections } from './move-sections';
import { linkedByName } from './relink';

/** Jobs store this as JSON, so its fields may only be added to. */
export interface NearPlan extends Draft {
  readonly remaining: RemainingProblem;
}

export type Solved = Pick<Outcome, 'slots' | 'value' | 'bound'>;

/** `now`: the tournament as it is. Throws an InputError if it does not fit the draw's lines. */
export function planNear(given: OpenDraw, now: DrawSnapshot, redraw: boolean): NearPlan {
  const players = now.playerIds.map((id, rank) => ({ id, name: nameIn(now.problem.players[rank]) }));
  const before = linkedByName(given, players);
  // Whoever has been replaced is still known to the draw, and stays off it.
  const known = new Set(before.snapshot.playerIds);
  const newcomers = redraw ? [] : players.filter(({ id }) => !known.has(id));
  const leaving = redraw ? [] : whoLeaves(before, new Set(now.playerIds), newcomers);

  const entered = new Set(before.row.entrants.map(({ playerId }) => playerId));
  const entering = players.filter(({ id }) => !entered.has(id)).map(entrantMaker(before.row));
  const row = withEntrants(before.row, [...leaving.map(offTheLines), ...entering]);
  const { byeCount, ...frame } = frameFor(before, row.entrants);
  const snapshot = {
    ...withRemovedPlayers(now, before, row.entrants),
    frame: { ...frame, givenMatches: matchesWithResults(row), byeCount: byeCount - newcomers.length },
  };

  const { draw } = open({ snapshot, row }).saved;
  const ranks = newcomers.map(({ id }) => now.playerIds.indexOf(id));
  return { snapshot, row, remaining: redraw ? problemToRedraw(draw) : problemToMend(draw, ranks) };
}

/** The proposal, from the names in the slots of the remaining problem's solution. */
export function proposalOf(
  { snapshot, row, remaining }: NearPlan,
  names: readonly (string | null)[],
): OpenDraw {
  const seatings = seatingsIn(remaining, names);
  const { afterRound } = remaining;
  if (afterRound > 0) {
    const moved = moveSections(
      row,
      afterRound,
      seatings.map((seating) => seating!.slot!),
    );
    const frame = { ...snapshot.frame!, redrawnAfter: afterRound, givenMatches: matchesWithResults(moved) };
    return open({ snapshot: { ...snapshot, frame }, row: moved });
  }
  const { entrantRows } = open({ snapshot, row }).saved;
  const seated = seatings.flatMap((seating, slot) => {
    const rank = seating?.rank ?? null;
    return rank === null ? [] : [{ ...entrantRows[rank], slot }];
  });
  return open({ snapshot, row: withEntrants(row, seated) });
}

/** The solver counts only what is left to decide. The rivalries that have been played add the same to every bracket. */
export function valueAndBound({ saved }: OpenDraw, solved: Solved): { value: number; bound: number } {
  const value = worthOf(saved.draw);
  return { value, bound: value + (solved.bound! - solved.value!) };
}

/** A conflict of the remaining problem, with the rivalries' indexes in the whole, and what its words take for granted. */
export function conflictOf({ remaining }: NearPlan, conflict: Conflict): Conflict {
  const premise =
    remaining.afterRound > 0
      ? `In the redraw, round ${remaining.afterRound + 1} counts as round 1, and its places as the lines.`
      : 'Whoever has played or withdrawn stays on their line.';
  const rivalries = conflict.rivalries.map((index) => remaining.rivalries[index]);
  return { ...conflict, rivalries, reason: `${premise} ${conflict.reason}` };
}

const matchesWithResults = ({ matches }: DrawRow): number[] =>
  matches.flatMap(({ result }, index) => (result === null ? [] : [index]));

/**
 * Those who give up their lines, which only one on whose line no result rests can: whoever has been removed from the
 * tournament, and as many who have withdrawn as there are further newcomers.
 */
function whoLeaves(
  { row, saved }: OpenDraw,
  inTournament: ReadonlySet<string>,
  newcomers: readonly NamedPlayer[],
): EntrantRow[] {
  const { size } = saved.draw.problem;
  const isPlayed = playedSlots(saved.draw);
  const onLines = row.entrants.filter(isOnLine);
  const free = onLines.filter(({ slot }) => !isPlayed[slot]);
  const removed = free.filter(({ playerId }) => !inTournament.has(playerId));
  const withdrawn = free.filter(
    ({ playerId, withdrawnFrom }) => inTournament.has(playerId) && withdrawnFrom !== null,
  );
  const leaving = [...removed, ...withdrawn.slice(0, Math.max(0, newcomers.length - removed.length))];

  const freeLines = isPlayed.filter((played) => !played).length;
  const room = freeLines - free.length + leaving.length;
  if (newcomers.length > room) {
    const names = listInWords(
      newcomers.map(({ name }) => quote(name)),
      6,
    );
    throw InputError.at(
      'near',
      `The draw has ${room === 1 ? '1 line' : `${room} lines`} free for ${names}. Withdraw or remove players who have not played, or remove the newcomers who are not to play.`,
    );
  }
  // Every match of round 1 needs an entrant, and the draw more than half of its lines taken.
  const mayLeave = newcomers.length + Math.min(free.length - freeLines / 2, onLines.length - size / 2 - 1);
  const mustLeave = leaving.filter(({ withdrawnFrom }) => withdrawnFrom === null);
  if (mustLeave.length > mayLeave) {
    const names = listInWords(
      mustLeave.map(({ name }) => quote(name)),
      6,
    );
    throw InputError.at(
      'near',
      `Without ${names}, too few players are left for a draw of ${size} lines. Withdraw them from it, so that they keep their lines, or make a new draw.`,
    );
  }
  return [...mustLeave, ...leaving.filter(({ withdrawnFrom }) => withdrawnFrom !== null)].slice(0, mayLeave);
}

/** Whoever has been removed from the tournament, but keeps a line, is listed last and rated with the lowest. */
function withRemovedPlayers(
  now: DrawSnapshot,
  before: OpenDraw,
  entrants: readonly EntrantRow[],
): DrawSnapshot {
  const listed = new Set(now.playerIds);
  const onLines = new Set(entrants.filter(isOnLine).map(({ playerId }) => playerId));
  const ratings = now.problem.players.map((entry) => (typeof entry === 'string' ? undefined : entry.rating));
  const lowest = ratings.includes(undefined) ? undefined : Math.min(...(ratings as number[]));
  const unique = uniqueNamer(now.problem.players.map(nameIn));

  const players = [...now.problem.players];
  const playerIds = [...now.playerIds];
  before.snapshot.playerIds.forEach((id, rank) => {
    if (listed.has(id) || !onLines.has(id)) return;
    const { name, labels } = before.saved.draw.problem.players[rank];
    players.push({ name: unique(name), rating: lowest, labels } as PlayerEntry);
    playerIds.push(id);
  });
  return { ...now, problem: { ...now.problem, players }, playerIds };
}
