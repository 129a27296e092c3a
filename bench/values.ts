import { valueOf } from '../src/model/goals';
import { standardDrawOf, type Problem } from '../src/model/problem';
import { readProblem } from '../src/model/reading/read-problem';
import { solveDirectly } from './direct-model';
import { figure, median, printHead, printHeading, printRow, SEEDS } from './figures';
import { solveAfresh, type Measured } from './fresh-solve';
import type { DirectResult } from './integer-programme';
import { problemOf, type Kind } from './problems/kinds';
import { solveBySections } from './section-model';

const SECONDS = 5;
const PLAYER_COUNTS = [32, 64, 128, 256];

type Baseline = (problem: Problem, seconds: number) => Promise<DirectResult>;

const percent = (share: number): string => `${figure(100 * share)}%`;
const gapOf = ({ value = 0, bound = Infinity }: Measured): number => bound / value - 1;

function proofsIn(runs: readonly DirectResult[] | readonly Measured[]): string {
  const times = runs.flatMap(({ status, solveMs }) => (status === 'OPTIMAL' ? [solveMs / 1000] : []));
  return times.length === 0 ? 'none' : `${times.length}, in ${figure(median(times))} s`;
}

export function benchmarkWeighted(): Promise<void> {
  printHeading('The most weight', methodWith('the direct model'));
  return compare(['weighted'], solveDirectly);
}

export function benchmarkSeeded(): Promise<void> {
  printHeading('The most weight under seeding', methodWith('the model of sections'));
  return compare(['short list', 'tiers', 'clubs', 'long list'], solveBySections);
}

const methodWith = (baseline: string): string =>
  `Goal MAX_WEIGHT, balanced, beside HiGHS on ${baseline}. A row has ${SEEDS.length} problems, and each solver ` +
  `${SECONDS} s for each. The time is the median of those that are proven. HiGHS's value is the median share of ` +
  `Marquee's, where no bracket counts as 0.`;

async function compare(kinds: readonly Kind[], baseline: Baseline): Promise<void> {
  printHead('problem', 'players', 'Marquee proves', 'its widest gap', 'HiGHS proves', "HiGHS's value");
  for (const kind of kinds) {
    for (const playerCount of PLAYER_COUNTS) {
      const files = SEEDS.map((seed) => problemOf(kind, playerCount, seed));
      const own = files.map((file) => solveAfresh(file, { timeLimitSeconds: SECONDS }));
      const other: DirectResult[] = [];
      for (const file of files) other.push(await baseline(readProblem(file), SECONDS));
      const shares = other.map(({ value = 0 }, index) => {
        if (value > own[index].bound! + 1e-3) throw new Error("HiGHS beat Marquee's bound.");
        return value / own[index].value!;
      });
      const widest = percent(Math.max(...own.map(gapOf)));
      printRow(kind, playerCount, proofsIn(own), widest, proofsIn(other), percent(median(shares)));
    }
  }
}

export function benchmarkExpected(): void {
  printHeading(
    'The most expected weight',
    `Goal MAX_EXPECTED_WEIGHT, ${SECONDS} s. No linear model expresses it, so the baseline is the standard draw. ` +
      `A row has the medians of ${SEEDS.length} problems.`,
  );
  printHead('problem', 'players', "value, to the standard draw's", 'gap');
  for (const kind of ['expected', 'expected in tiers'] as const) {
    for (const playerCount of [32, 128, 256, 1024]) {
      const runs = SEEDS.map((seed) => {
        const file = problemOf(kind, playerCount, seed);
        const problem = readProblem(file);
        const run = solveAfresh(file, { timeLimitSeconds: SECONDS });
        return { gain: run.value! / valueOf(problem, standardDrawOf(problem)), gap: gapOf(run) };
      });
      printRow(
        kind,
        playerCount,
        median(runs.map(({ gain }) => gain)),
        percent(median(runs.map(({ gap }) => gap))),
      );
    }
  }
}
