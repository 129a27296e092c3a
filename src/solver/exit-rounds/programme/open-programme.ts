import type { Budget } from '../../budget';
import { coreOf, shrink, type Answer } from '../../shrink';
import { Clashes } from '../clashes';
import { answerOf, decideBySearch } from '../searches';
import type { Field } from '../field';
import { Matchings } from '../matchings';
import { fromSlots, toSlots } from '../slots';
import type { Wish, Wishes } from '../wishes';
import { BranchAndCut, type Examiner } from './branch-and-cut';
import { Sum, type Formulation } from './formulation';
import { loadHighs, type Row } from './linear-programme';

/** The programme's units of work that take about as long as one move of a search. */
export const WORK_PER_MOVE = 16;

/** Past these, one relaxation takes longer than most time limits, and hundreds of megabytes. */
const MOST_PLAYERS = 1024;
const MOST_COLUMNS = 80_000;
const FIRST_EFFORT = 2048;

export const fitsProgramme = ({ playerCount, rounds }: Field, wishCount: number): boolean =>
  playerCount <= MOST_PLAYERS && (playerCount + wishCount) * rounds <= MOST_COLUMNS;

/** The first relaxation takes about as many pivots as it has rows, and is of no use until it is finished. */
export const firstRelaxationMoves = ({ playerCount, rounds }: Field): number =>
  (playerCount * rounds) ** 2 / WORK_PER_MOVE;

/** The programme for these wishes. It offers its brackets to the budget, and must be disposed of. */
export async function openProgramme(wishes: Wishes, budget: Budget): Promise<BranchAndCut> {
  return new BranchAndCut(await loadHighs(), wishes, examinerFor(wishes, budget));
}

/**
 * The programme knows of seeds and groups only that their members may not meet too early. So where its solution
 * clashes, the search is asked whether the same wishes can be played some other way. If not, a few of them are to
 * blame, and a cut forbids playing all of those together.
 */
function examinerFor(wishes: Wishes, budget: Budget): Examiner {
  const { field, all } = wishes;
  let effort = FIRST_EFFORT;
  return async (formulation, values) => {
    const { matchings, played } = readSolution(formulation, values);
    const isLegal = matchings.unmatchedCount === 0 && new Clashes(matchings).count() === 0;
    const decision = isLegal ? toSlots(matchings) : decideBySearch(field, played, budget, effort);
    if (decision === 'open') {
      effort *= 2;
      return decision;
    }
    if (decision !== 'impossible') {
      budget.offer(decision, wishes.valueOf(fromSlots(field, decision)));
      return [];
    }
    const ask = (items: readonly Wish[]): Answer => answerOf(decideBySearch(field, items, budget, effort));
    const { items } = await shrink(coreOf(played), ask, () => budget.isSpent());
    return [
      notAllOf(
        formulation,
        items.map((wish) => all.indexOf(wish)),
      ),
    ];
  };
}

function readSolution(
  formulation: Formulation,
  values: Float64Array,
): { matchings: Matchings; played: Wish[] } {
  const { field, all } = formulation.wishes;
  const height = new Int8Array(field.playerCount);
  for (let player = 0; player < field.playerCount; player++) {
    while (height[player] < field.rounds && values[formulation.reach(player, height[player] + 1)] > 0.5)
      height[player]++;
  }
  const played = all.filter(
    ({ loser }, wish) =>
      height[loser] < field.rounds && formulation.played(values, [wish], height[loser]) > 0.5,
  );
  const parent = new Int32Array(field.playerCount).fill(-1);
  for (const { winner, loser } of played) parent[loser] = winner;
  return { matchings: new Matchings(field, height, parent), played };
}

function notAllOf(formulation: Formulation, wishes: readonly number[]): Row {
  return wishes
    .reduce((sum, wish) => formulation.addPlayed(sum, wish), new Sum())
    .between(-Infinity, wishes.length - 1);
}
