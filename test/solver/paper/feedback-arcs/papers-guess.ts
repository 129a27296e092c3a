import type { Problem } from '../../../../src/model/problem';
import { NONE, toSlots } from '../../../../src/solver/paper/arborescence';
import { GreedyPass } from '../../../../src/solver/paper/feedback-arcs/greedy-pass';
import { Guess } from '../../../../src/solver/paper/feedback-arcs/guess';

/**
 * Theorem 4's own guess, corrected: a parent and a height for both players of every upset, each tried in full
 * before any packing. Returns a bracket, if there is one.
 */
export function bracketByPapersGuess(problem: Problem): number[] | undefined {
  const { players, rounds, predictions } = problem;
  const guess = Guess.of(problem);
  if (!guess) return undefined;
  const pass = new GreedyPass(guess);

  const choices = (player: number) => {
    const [parent, pin] = [guess.parents[player], guess.pins[player]];
    if (pin !== NONE) return [[parent, pin]];
    const parents =
      parent === NONE ? [...players.keys()].filter((rank) => predictions.beats(rank, player)) : [parent];
    const losses = parents.flatMap((winner) =>
      Array.from({ length: rounds }, (_, height) => [winner, height]),
    );
    return parent === NONE ? [...losses, [NONE, rounds]] : losses;
  };
  const open = [...new Set(predictions.upsets.flatMap(({ winner, loser }) => [winner, loser]))].map(
    (player) => ({
      player,
      choices: choices(player),
    }),
  );

  const tryFrom = (index: number): number[] | undefined => {
    if (index === open.length) {
      const tree = pass.run();
      return tree && toSlots(tree);
    }
    for (const [parent, pin] of open[index].choices) {
      guess.parents[open[index].player] = parent;
      guess.pins[open[index].player] = pin;
      const slots = tryFrom(index + 1);
      if (slots) return slots;
    }
    return undefined;
  };
  return tryFrom(0);
}
