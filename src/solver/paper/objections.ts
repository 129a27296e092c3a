import { describeRivalry } from '../../model/broken-rules';
import type { Problem } from '../../model/problem';

/** One limit of an algorithm: a clause that follows its name, if the problem is past the limit. */
type Objection = (problem: Problem) => string | undefined;

/** The subset algorithms keep a table with a row for every set of players. */
const MOST_SUBSET_PLAYERS = 16;

export const firstOf =
  (...objections: Objection[]): Objection =>
  (problem) =>
    objections.reduce<string | undefined>((found, objection) => found ?? objection(problem), undefined);

export const tooManySubsets: Objection = ({ players }) =>
  players.length > MOST_SUBSET_PLAYERS
    ? `takes ${MOST_SUBSET_PLAYERS} players at most, not ${players.length}`
    : undefined;

export const byes: Objection = ({ players, size }) =>
  players.length === size ? undefined : `takes a power of two of players, not ${players.length}`;

export const rangeOfRounds: Objection = (problem) => {
  const ranged = problem.rivalries.find(
    ({ earliestRound, latestRound }) =>
      earliestRound < latestRound && (earliestRound > 1 || latestRound < problem.rounds),
  );
  return ranged && `takes one round or any for a rivalry, not ${describeRivalry(problem, ranged)}`;
};

export const undemandedUpset: Objection = ({ players, predictions, rivalries }) => {
  const demanded = new Set(rivalries.map(({ winner, loser }) => winner * players.length + loser));
  const upset = predictions.upsets.find(
    ({ winner, loser }) => !demanded.has(winner * players.length + loser),
  );
  return (
    upset &&
    `needs every upset to be a rivalry, and ${players[upset.winner].name} beating ${players[upset.loser].name} is not one`
  );
};
