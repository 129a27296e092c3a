import { roundInWords } from '../../model/bracket';
import type { Problem, Rivalry } from '../../model/problem';
import { lowestBit } from '../bits';
import { findBounds, isObstacle, type Obstacle } from '../exit-rounds/bounds';
import type { Field } from '../exit-rounds/field';
import { Propagation } from '../exit-rounds/propagation/propagation';

/** One of the bounds' obstacles, or a clause that says what else stands in the way. */
export type Cause = Obstacle | string;

export const NO_PLAIN_CAUSE = 'the predicted results leave no way to arrange it';

export function diagnose(field: Field, demands: readonly Rivalry[]): Cause {
  const bounds = findBounds(field, demands);
  if (isObstacle(bounds)) return bounds;
  const { players } = field.problem;
  const outclassed = bounds.options.findIndex((heights, player) =>
    beatsTooFew(field.problem, player, lowestBit(heights)),
  );
  if (outclassed >= 0) {
    return `${players[outclassed].name} is predicted to beat too few players to get that far`;
  }

  const propagation = new Propagation(field);
  if (propagation.narrow(bounds) || !propagation.shortage) return NO_PLAIN_CAUSE;
  const { name } = players[propagation.culprit];
  return propagation.shortage === 'conquerors'
    ? `nobody who is predicted to beat ${name} would be free to knock them out in time`
    : `too few of those whom ${name} is predicted to beat would be free, so ${name} could not get far enough`;
}

/** What keeps the required champion from winning any bracket, as a clause. */
export function causeOfDefeat(problem: Problem, champion: number): string {
  const { players, predictions, rounds } = problem;
  const { name } = players[champion];
  const unbeaten = players.find(
    (_, a) => a !== champion && players.every((_, b) => !predictions.beats(b, a)),
  );
  if (unbeaten) return `nobody is predicted to beat ${unbeaten.name}`;
  if (beatsTooFew(problem, champion, rounds)) return `${name} is predicted to beat too few players`;
  return `those who beat ${name} cannot all be knocked out by others in time`;
}

/** An obstacle as a clause. */
export function describeObstacle(
  { players, rounds, size }: Problem,
  demands: readonly Rivalry[],
  obstacle: Obstacle,
): string {
  if (obstacle.kind === 'too many') {
    const { height, count } = obstacle;
    const stage = height === rounds ? 'win the final' : `reach ${roundInWords(height + 1, rounds)}`;
    return `${count} players would have to ${stage}, and only ${size >> height} can`;
  }
  if (obstacle.kind !== 'too few rounds') return NO_PLAIN_CAUSE;
  const { name } = players[obstacle.player];
  const own = demands.filter(({ winner, loser }) => winner === obstacle.player || loser === obstacle.player);
  if (own.length > rounds) {
    return `${name} would play ${own.length} matches, and there are only ${rounds} rounds`;
  }
  if (demands.length === 1) return 'that rules out every round in which it would count';
  if (own.length === demands.length) {
    return `${name} plays once a round until beaten, and runs out of rounds for these`;
  }
  return `each player must win their own rivalries before losing one, and that leaves ${name} too few rounds`;
}

/** Whether the player lacks the victims for this many rounds: one a round, and a whole section beneath them. */
function beatsTooFew({ players, predictions, size }: Problem, player: number, height: number): boolean {
  const matches = size > players.length ? height - 1 : height;
  if (matches <= 0) return false;
  if (players.filter((_, loser) => predictions.beats(player, loser)).length < matches) return true;
  const beneath = new Set([player]);
  for (const winner of beneath) {
    if (beneath.size >= 2 ** matches) return false;
    for (const loser of players.keys()) if (predictions.beats(winner, loser)) beneath.add(loser);
  }
  return true;
}
