import { toArborescence, toSlots } from '../../paper/arborescence';
import type { SearchContext } from '../../search-context';
import { coreOf, shrink, type Answer } from '../../shrink';
import { answerOf } from '../decision';
import { GroupViolations } from '../group-violations';
import type { Field } from '../field';
import { Matchings } from '../matchings';
import { decideBySearch } from '../searches';
import type { Candidate, CandidateRivalries } from '../candidate-rivalries';
import { BranchAndCut, type Examiner } from './branch-and-cut';
import { Sum, type Formulation } from './formulation';
import { loadHighs, type Row } from './linear-programme';

/** The LP's units of work that take about as long as one move of a search. */
export const WORK_PER_MOVE = 16;

/** Past these, one relaxation takes longer than most time limits, and hundreds of megabytes. */
const MOST_PLAYERS = 1024;
const MOST_COLUMNS = 80_000;
/** About as long as loading HiGHS takes. */
const MOVES_TO_LOAD = 32_768;
const FIRST_EFFORT = 2048;

/**
 * The length of turn from which the LP is worth starting. Its first relaxation takes about as many pivots as
 * it has rows and is of no use until it is finished, so the searches have about as long first.
 */
export function movesBeforeLp({ playerCount, rounds }: Field, candidateCount: number): number {
  if (playerCount > MOST_PLAYERS || (playerCount + candidateCount) * rounds > MOST_COLUMNS) return Infinity;
  return Math.max(MOVES_TO_LOAD, (playerCount * rounds) ** 2 / WORK_PER_MOVE);
}

/** The LP for these candidates. It offers its brackets to the context, and must be disposed of. */
export async function openLp(candidates: CandidateRivalries, context: SearchContext): Promise<BranchAndCut> {
  return new BranchAndCut(await loadHighs(), candidates, examinerFor(candidates, context));
}

/**
 * The LP knows of seeds and groups only that their members may not meet too early. So where its solution
 * clashes, the search is asked whether the same candidates can be played some other way. If not, a few of them are to
 * blame, and a cut forbids playing all of those together.
 */
function examinerFor(candidates: CandidateRivalries, context: SearchContext): Examiner {
  const { field } = candidates;
  let effort = FIRST_EFFORT;
  return async (formulation, values) => {
    const { matchings, played } = readSolution(formulation, values);
    const isLegal = matchings.unmatchedCount === 0 && new GroupViolations(matchings).count() === 0;
    const decision = isLegal ? toSlots(matchings) : decideBySearch(field, played, context, effort);
    if (decision === 'open') {
      effort *= 2;
      return decision;
    }
    if (decision !== 'impossible') {
      context.offer(decision, candidates.valueOf(toArborescence(field.problem, decision)));
      return [];
    }
    const ask = (items: readonly Candidate[]): Answer =>
      answerOf(decideBySearch(field, items, context, effort));
    const { items } = await shrink(coreOf(played), ask, () => context.isSpent());
    return [notAllOf(formulation, items)];
  };
}

function readSolution(
  formulation: Formulation,
  values: Float64Array,
): { matchings: Matchings; played: Candidate[] } {
  const { field, all } = formulation.candidates;
  const height = new Int8Array(field.playerCount);
  for (let player = 0; player < field.playerCount; player++) {
    for (let step = 1; step <= field.rounds; step++) {
      height[player] += Math.round(values[formulation.reach(player, step)]);
    }
  }
  const played = all.filter(
    ({ loser }, candidate) =>
      height[loser] < field.rounds && formulation.played(values, [candidate], height[loser]) > 0.5,
  );
  const parent = new Int32Array(field.playerCount).fill(-1);
  for (const { winner, loser } of played) parent[loser] = winner;
  return { matchings: new Matchings(field, height, parent), played };
}

function notAllOf(formulation: Formulation, candidates: readonly Candidate[]): Row {
  const sum = new Sum();
  for (const candidate of candidates)
    formulation.addPlayed(sum, formulation.candidates.all.indexOf(candidate));
  return sum.between(-Infinity, candidates.length - 1);
}
