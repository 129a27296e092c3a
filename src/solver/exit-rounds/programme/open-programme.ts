import type { Budget } from '../../budget';
import { coreOf, shrink, type Answer } from '../../shrink';
import { Clashes } from '../clashes';
import type { Field } from '../field';
import { Matchings } from '../matchings';
import { answerOf, decideBySearch } from '../searches';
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
/** About as long as loading HiGHS takes. */
const MOVES_TO_LOAD = 32_768;
const FIRST_EFFORT = 2048;

/**
 * The length of turn from which the programme is worth starting. Its first relaxation takes about as many pivots as
 * it has rows and is of no use until it is finished, so the searches have about as long first.
 */
export function movesBeforeProgramme({ playerCount, rounds }: Field, wishCount: number): number {
  if (playerCount > MOST_PLAYERS || (playerCount + wishCount) * rounds > MOST_COLUMNS) return Infinity;
  return Math.max(MOVES_TO_LOAD, (playerCount * rounds) ** 2 / WORK_PER_MOVE);
}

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
  const { field } = wishes;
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
    return [notAllOf(formulation, items)];
  };
}

function readSolution(
  formulation: Formulation,
  values: Float64Array,
): { matchings: Matchings; played: Wish[] } {
  const { field, all } = formulation.wishes;
  const height = new Int8Array(field.playerCount);
  for (let player = 0; player < field.playerCount; player++) {
    for (let rung = 1; rung <= field.rounds; rung++) {
      height[player] += Math.round(values[formulation.reach(player, rung)]);
    }
  }
  const played = all.filter(
    ({ loser }, wish) =>
      height[loser] < field.rounds && formulation.played(values, [wish], height[loser]) > 0.5,
  );
  const parent = new Int32Array(field.playerCount).fill(-1);
  for (const { winner, loser } of played) parent[loser] = winner;
  return { matchings: new Matchings(field, height, parent), played };
}

function notAllOf(formulation: Formulation, wishes: readonly Wish[]): Row {
  const sum = new Sum();
  for (const wish of wishes) formulation.addPlayed(sum, formulation.wishes.all.indexOf(wish));
  return sum.between(-Infinity, wishes.length - 1);
}
