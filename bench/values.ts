import { standardDraw } from '../src/model/bracket';
import { readProblem } from '../src/model/reading/read-problem';
import { valueOf } from '../src/model/goals';
import { solveDirectly } from './direct-model';
import { figure, printHead, printHeading, printRow } from './figures';
import { solveAfresh, type Measured } from './fresh-solve';
import { problemOf } from './problems/kinds';

const SECONDS = 5;
const SHORT_SECONDS = 0.5;

const gapOf = ({ value, bound }: Measured): string =>
  value && bound ? `${figure(100 * (bound / value - 1))}%` : 'none';

const resultOf = ({ status, value, solveMs }: Pick<Measured, 'status' | 'value' | 'solveMs'>): string => {
  if (value === undefined) return 'no bracket';
  return status === 'OPTIMAL' ? `${figure(value)}, proven in ${figure(solveMs / 1000)} s` : figure(value);
};

export async function benchmarkWeighted(): Promise<void> {
  printHeading(
    'The most weight',
    `Goal MAX_WEIGHT, two rivalries for each player, ${SECONDS} s for each solver.`,
  );
  printHead('players', 'Marquee', 'its bound is higher by', 'direct HiGHS model', 'ratio of values');
  for (const playerCount of [32, 64, 128, 256]) {
    const file = problemOf('weighted', playerCount, 1);
    const own = solveAfresh(file, { timeLimitSeconds: SECONDS });
    const direct = await solveDirectly(readProblem(file), SECONDS);
    if ((direct.value ?? 0) > (own.bound ?? Infinity) + 1e-3) throw new Error("HiGHS beat Marquee's bound.");
    const ratio = own.value && direct.value ? own.value / direct.value : 'none';
    printRow(playerCount, resultOf(own), gapOf(own), resultOf(direct), ratio);
  }
}

export function benchmarkExpected(): void {
  printHeading(
    'The most expected weight',
    'Goal MAX_EXPECTED_WEIGHT, one rivalry for each player. No linear model expresses it, so the baseline is the ' +
      'standard draw.',
  );
  printHead('players', 'standard draw', `in ${SHORT_SECONDS} s`, `in ${SECONDS} s`, 'its bound is higher by');
  for (const playerCount of [16, 64, 256, 1024, 4096]) {
    const file = problemOf('expected', playerCount, 1);
    const problem = readProblem(file);
    const standard = valueOf(problem, standardDraw(playerCount, problem.size));
    const [short, long] = [SHORT_SECONDS, SECONDS].map((timeLimitSeconds) =>
      solveAfresh(file, { timeLimitSeconds }),
    );
    printRow(playerCount, standard, resultOf(short), resultOf(long), gapOf(long));
  }
}
