import type { Predictions } from '../../../model/predictions';
import type { Verdict } from '../../algorithm';
import type { SearchContext } from '../../search-context';
import { NONE, toSlots, type Arborescence } from '../arborescence';
import { GreedyPass } from './greedy-pass';
import { Guess, type Demands } from './guess';
import { HeightCount } from './height-count';

type OpenUpset = [loser: number, upsetters: number[]];

/**
 * The guessing of Theorem 4, done only as far as it is needed. First it settles which upsets are played, and in
 * which rounds. From then on the stronger player wins every other match of any true bracket, so a greedy pass
 * that fails refutes the guess. One that succeeds may show a player losing to someone whom they would upset:
 * only then is that player's conqueror guessed. Each split covers every case, so running out of guesses is a proof.
 */
export function searchGuesses(demands: Demands, context: SearchContext): Verdict {
  context.enter('guessing');
  const guess = Guess.of(demands);
  if (!guess) return { status: 'INFEASIBLE' };
  const open = [...upsettersByLoser(demands.predictions)].filter(([loser]) => guess.isUpsetOpen(loser));
  const optional = open.filter(([loser]) => guess.parents[loser] === NONE).length;
  // Most brackets need few upsets or none, so those guesses go first. Only the last search is a proof.
  for (let mostUpsets = 0; ; mostUpsets = 2 * mostUpsets || 1) {
    const verdict = searchWithin(mostUpsets, guess, open, context);
    if (verdict.status !== 'INFEASIBLE' || mostUpsets >= optional) return verdict;
  }
}

function searchWithin(
  mostUpsets: number,
  guess: Guess,
  open: readonly OpenUpset[],
  context: SearchContext,
): Verdict {
  const count = new HeightCount(guess);
  const pass = new GreedyPass(guess);

  // A stack of its own, since a field may have thousands of upsets.
  const splits: Iterator<void>[] = [];
  do {
    if (context.isSpent()) return { status: 'STOPPED' };
    if (splits.length < open.length) {
      const [loser, upsetters] = open[splits.length];
      if (!count.refutes()) {
        splits.push(guess.upsetsOf(loser, guess.upsetCount < mostUpsets ? upsetters : []));
      }
    } else {
      const tree = pass.run();
      const misjudged = tree && strongestMisjudged(guess.predictions, tree);
      if (tree && misjudged === NONE) return { status: 'OPTIMAL', slots: toSlots(tree) };
      if (misjudged !== undefined) splits.push(guess.conquerorsOf(misjudged));
    }
    while (splits.at(-1)?.next().done) splits.pop();
  } while (splits.length > 0);
  return { status: 'INFEASIBLE' };
}

function upsettersByLoser({ upsets }: Predictions): Map<number, number[]> {
  const upsetters = new Map<number, number[]>();
  for (const { winner, loser } of upsets) {
    if (!upsetters.get(loser)?.push(winner)) upsetters.set(loser, [winner]);
  }
  return upsetters;
}

/** Who is shown losing a match that they would win, or `NONE`. The strongest has the fewest conquerors to try. */
function strongestMisjudged(predictions: Predictions, { conqueror }: Arborescence): number {
  return conqueror.findIndex((parent, player) => parent !== NONE && predictions.beats(player, parent));
}
