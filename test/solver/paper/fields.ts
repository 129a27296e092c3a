import { playOut } from '../../../src/model/play-out';
import type { ProblemFile, RivalryEntry } from '../../../src/model/problem-file';
import { readProblem } from '../../../src/model/reading/read-problem';
import type { Random } from '../../../src/solver/random';
import { names } from '../../support/problems';

/** `beating(3, 2)` is the upset of P2 by P3. */
export const beating = (winner: number, loser: number): [string, string] => [`P${winner}`, `P${loser}`];

/** A field with this many upsets, each between players at most `span` ranks apart. */
export function fieldWith(random: Random, playerCount: number, upsetCount: number, span = playerCount) {
  const upsets = new Map<string, [string, string]>();
  while (upsets.size < upsetCount) {
    const loser = 1 + random.below(playerCount);
    const winner = loser + 1 + random.below(span);
    if (winner <= playerCount) upsets.set(`${winner} ${loser}`, beating(winner, loser));
  }
  return { players: names(playerCount), upsets: [...upsets.values()] };
}

/** The same predictions, with the players listed in a random order. */
export function relisted(random: Random, file: ProblemFile): ProblemFile {
  const { players, predictions } = readProblem(file);
  const order = random.shuffle([...players.keys()]);
  const upsets = order.flatMap((winner, position) =>
    order
      .slice(0, position)
      .filter((loser) => predictions.beats(winner, loser))
      .map((loser): [string, string] => [players[winner].name, players[loser].name]),
  );
  return { ...file, players: order.map((rank) => players[rank].name), upsets };
}

/** A share of the matches of a random bracket as rivalries, and a share of those with their rounds. */
export function matchesOfSomeBracket(random: Random, file: ProblemFile, share: number, timed: number) {
  const problem = readProblem(file);
  const { players } = problem;
  const { conqueror, exitRound } = playOut(problem, random.shuffle([...players.keys()]));
  return [...players.keys()]
    .filter((rank) => conqueror[rank] >= 0 && random.next() < share)
    .map((rank): RivalryEntry => ({
      players: [players[conqueror[rank]].name, players[rank].name],
      ...(random.next() < timed && { round: exitRound[rank] }),
    }));
}

/** The problem with every upset made a rivalry, in place of any other that its loser loses. */
export function withUpsetsDemanded(file: ProblemFile): ProblemFile {
  const { players, predictions, rivalries } = readProblem(file);
  const upsetBy = new Map(predictions.upsets.map(({ winner, loser }) => [loser, winner]));
  const upsets = [...upsetBy].map(([loser, winner]): [string, string] => [
    players[winner].name,
    players[loser].name,
  ]);
  const others = (file.rivalries ?? []).filter((_, index) => {
    const { winner, loser } = rivalries[index];
    return winner < loser && !upsetBy.has(loser);
  });
  return { ...file, upsets, rivalries: [...upsets.map((pair) => ({ players: pair })), ...others] };
}
