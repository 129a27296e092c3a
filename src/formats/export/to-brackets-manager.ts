import { matchAt, type LiveDraw } from '../../model/live/live-draw';
import { ownLines, type LiveMatch } from '../../model/live/match';
import { namerOfLines } from './annotations';
import type { TitledDraw } from './export-format';

/** The `Status` of brackets-model. */
const STATUS = { locked: 0, waiting: 1, ready: 2, completed: 4, archived: 5 } as const;

/** A side of a match; null is a bye, and a null id is not known yet. */
type Opponent = null | {
  id: number | null;
  position?: number;
  result?: 'win' | 'loss';
  forfeit?: true;
  score?: number;
};

/** The six tables that `BracketsManager.import` takes. Every id is its row's index, as in a new database. */
export function toBracketsManager({ title, draw }: TitledDraw): string {
  const { rounds, size } = draw.problem;
  const settings = {
    size,
    seedOrdering: ['natural'],
    consolationFinal: draw.thirdPlace,
    matchesChildCount: 0,
  };
  const group = [{ id: 0, stage_id: 0, number: 1 }];
  const round = Array.from({ length: rounds }, (_, id) => ({ id, stage_id: 0, group_id: 0, number: id + 1 }));
  if (draw.thirdPlace) {
    group.push({ id: 1, stage_id: 0, number: 2 });
    round.push({ id: rounds, stage_id: 0, group_id: 1, number: 1 });
  }
  const nameOf = namerOfLines(draw);
  const ranks = draw.slots.filter((rank) => rank !== null).sort((a, b) => a - b);
  const idOf = new Map(ranks.map((rank, id) => [rank, id]));
  const tables = {
    participant: ranks.map((rank, id) => ({ id, tournament_id: 0, name: nameOf(rank) })),
    stage: [{ id: 0, tournament_id: 0, name: title, type: 'single_elimination', number: 1, settings }],
    group,
    round,
    match: draw.matches.map((match, id) => ({
      id,
      stage_id: 0,
      ...(match.isThirdPlace
        ? { group_id: 1, round_id: rounds, number: 1 }
        : { group_id: 0, round_id: match.round - 1, number: match.position + 1 }),
      child_count: 0,
      status: statusOf(draw, match),
      opponent1: opponent(match, 0, idOf),
      opponent2: opponent(match, 1, idOf),
    })),
    match_game: [],
  };
  return `${JSON.stringify(tables, null, 2)}\n`;
}

/** Whether it is over, and had two entrants. To brackets-manager, a walkover after a withdrawal is a forfeit. */
const isContested = ({ winner, entrants }: LiveMatch): boolean =>
  winner !== undefined && !entrants.includes(null);

function statusOf(draw: LiveDraw, match: LiveMatch): number {
  if (isBuiltOn(draw, match)) return STATUS.archived;
  if (isContested(match)) return STATUS.completed;
  if (match.state === 'READY') return STATUS.ready;
  const hasOne =
    match.entrants.some((seat) => typeof seat === 'number') && match.entrants.includes(undefined);
  return hasOne ? STATUS.waiting : STATUS.locked;
}

/**
 * Whether a match that this one leads to has a result, which brackets-manager guards by archiving this one. The way
 * there may run through matches that settled themselves.
 */
function isBuiltOn(draw: LiveDraw, { round, position }: LiveMatch): boolean {
  const { rounds } = draw.problem;
  if (round === rounds) return false;
  const next = round === rounds - 1 && draw.thirdPlace ? [0, 1] : [position >> 1];
  return next.some((at) => {
    const later = matchAt(draw, { round: round + 1, position: at });
    return isContested(later) || (later.winner !== undefined && isBuiltOn(draw, later));
  });
}

function opponent(match: LiveMatch, side: 0 | 1, idOf: ReadonlyMap<number, number>): Opponent {
  const seat = match.entrants[side];
  if (seat === null) return null;
  const entry: Opponent = { id: seat === undefined ? null : idOf.get(seat)! };
  if (match.round === 1) entry.position = ownLines(match)![side];
  if (match.isThirdPlace) entry.position = side + 1;
  if (seat === undefined || match.winner === undefined) return entry;

  const won = seat === match.winner;
  if (!won && match.state !== 'PLAYED') return { ...entry, forfeit: true };
  return { ...entry, result: won ? 'win' : 'loss', score: pointsOf(match)?.[won ? 0 : 1] };
}

/** The winner's and the loser's points, if the score is no more than two different numbers. */
function pointsOf({ state, score }: LiveMatch): number[] | undefined {
  const points = /^\s*(\d{1,9})\s*[-–:]\s*(\d{1,9})\s*$/
    .exec(score ?? '')
    ?.slice(1)
    .map(Number);
  return state === 'PLAYED' && points && points[0] !== points[1] ? points.sort((a, b) => b - a) : undefined;
}
