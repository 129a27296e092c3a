import { readProblem } from '../src/model/reading/read-problem';
import type { SolveStatus } from '../src/solver/outcome';
import { solveDirectly } from './direct-model';
import { figure, geometricMean, median, printHead, printHeading, printRow, SEEDS } from './figures';
import { solveAfresh } from './fresh-solve';
import { problemOf, type Kind } from './problems/kinds';

const SECONDS = 10;
const PLAYER_COUNTS = [32, 48, 64, 128, 256];
const ANSWERS: [Kind, SolveStatus][] = [
  ['planted', 'OPTIMAL'],
  ['timed', 'OPTIMAL'],
  ['impossible', 'INFEASIBLE'],
];

export async function benchmarkVerdicts(): Promise<void> {
  printHeading(
    'Time to a verdict',
    `Goal ALL, without balancing or explaining. Marquee starts cold in a new process. HiGHS is loaded and has its ` +
      `model before its clock starts. No verdict counts as ${SECONDS} s, which understates the ratio. ` +
      `A row has the median times of ${SEEDS.length} problems, and the geometric mean of their ratios.`,
  );
  printHead('problem', 'players', 'Marquee, ms', 'direct HiGHS model, ms', 'ratio');
  const ratios: number[] = [];
  for (const [kind, answer] of ANSWERS) {
    const timeOf = ({ status, solveMs }: { status: SolveStatus; solveMs: number }): number => {
      if (status === 'UNKNOWN') return 1000 * SECONDS;
      if (status !== answer) throw new Error(`A ${kind} problem is ${answer}, but a solver said ${status}.`);
      return Math.min(solveMs, 1000 * SECONDS);
    };
    for (const playerCount of PLAYER_COUNTS) {
      const own: number[] = [];
      const direct: number[] = [];
      for (const seed of SEEDS) {
        const file = problemOf(kind, playerCount, seed);
        own.push(timeOf(solveAfresh(file, { timeLimitSeconds: SECONDS, balance: false, explain: false })));
        direct.push(timeOf(await solveDirectly(readProblem(file), SECONDS)));
      }
      const cell = direct.map((ms, index) => ms / own[index]);
      printRow(kind, playerCount, median(own), median(direct), geometricMean(cell));
      ratios.push(...cell);
    }
  }
  console.log(`\nGeometric mean of the ratios: ${figure(geometricMean(ratios))}.`);
}
