import { valueOf } from '../../model/goals';
import { isPlayed, playOut } from '../../model/play-out';
import { demanding, withoutPreferences, type Problem } from '../../model/problem';
import type { Verdict } from '../algorithm';
import { Annealer } from '../annealing/annealer';
import { openMaximiser } from '../exit-rounds/exit-rounds';
import type { Found, SearchContext } from '../search-context';
import { LeastMisses } from './least-misses';

/** The steps of each annealing for one move of the engine. */
const STEPS_PER_MOVE = 3;

/**
 * The engine knows no preferences, so it solves a relaxation: the hard rules, and those that follow once the misses
 * are as few as can be. Its bound holds for the problem. Its best bracket may miss more, so annealing looks for
 * another that plays the same rivalries, and by turns for a better one of its own.
 *
 * The context must have a bracket, and `annealer` be at work on the problem.
 */
export async function maximiseWeightWithPreferences(
  problem: Problem,
  annealer: Annealer,
  context: SearchContext,
): Promise<Verdict> {
  const relaxed = context.hasFewestMisses()
    ? new LeastMisses(problem).asHardRules()
    : withoutPreferences(problem);
  const engine = context.aside();
  const maximiser = openMaximiser(relaxed, context.best!.slots, engine);
  let imitation: { model: Found; annealer: Annealer; found: SearchContext } | undefined;
  try {
    for (let steps = maximiser.moves; !context.isSettled() && !context.isSpent(); steps *= 2) {
      if (!engine.isSettled()) await maximiser.takeTurn();
      context.prove(engine.bound);

      const model = engine.best!;
      if (model.value > context.best!.value) {
        if (imitation?.model !== model) {
          const played = playOut(problem, model.slots);
          const same = demanding(
            problem,
            problem.rivalries.filter((rivalry) => isPlayed(rivalry, played)),
          );
          const found = context.aside();
          imitation = { model, annealer: new Annealer(same, found, model.slots), found };
        }
        imitation.annealer.advance(STEPS_PER_MOVE * steps);
        const { best } = imitation.found;
        if (best) context.offer(best.slots, valueOf(problem, best.slots), best.misses);
      }
      if (!context.isSettled()) annealer.advance(STEPS_PER_MOVE * steps);
      engine.offer(context.best!.slots, context.best!.value);
    }
    return { ...context.verdict(), by: 'EXIT_ROUNDS' };
  } finally {
    maximiser.dispose();
  }
}
