/** How the paper's algorithms grow, and where they are quicker than EXIT_ROUNDS. */
import { readProblem } from '../src/model/reading/read-problem';
import type { AlgorithmName } from '../src/solver/algorithm';
import type { Outcome, SolveOptions } from '../src/solver/outcome';
import { rankByFewestUpsets } from '../src/solver/paper/library/rank-by-fewest-upsets';
import { Random } from '../src/solver/random';
import { solveProblem } from '../src/solver/solve';
import { median, printHead, printHeading, printRow } from './figures';
import { solveAfresh } from './fresh-solve';
import { paperProblem, type Family } from './paper-problem';
import { fieldOf } from './problems/field';

const WARM_UP_CASES = 10;
const GROWTH_CASES = 20;
const WARM_CASES = 100;
const COLD_CASES = 12;
const LIMIT_SECONDS = 5;
const RANKING_SECONDS = 2;

type Row = [AlgorithmName, Family];
type Timed = Pick<Outcome, 'status' | 'value'> & { readonly ms: number };
type Timer = (row: Row, seed: number) => Timed | Promise<Timed>;

const family = (players: number, upsets: number, rest: Partial<Family> = {}): Family => ({
  players,
  upsets,
  goal: 'ALL',
  demanded: false,
  ...rest,
});

const GROWTH: Row[] = [
  ...[8, 16].map((players): Row => ['SUBSET_DP', family(players, players / 2, { goal: 'MAX_WEIGHT' })]),
  ...[8, 16].map((players): Row => ['SUBSET_CONVOLUTION', family(players, players / 2)]),
  ...[3, 6, 12].map((upsets): Row => ['FEEDBACK_ARCS', family(64, upsets)]),
  ['FEEDBACK_ARCS', family(1024, 3)],
  ...[64, 1024].map((players): Row => ['DEMANDED_UPSETS', family(players, 3, { demanded: true })]),
];

const RACES: Row[] = [
  ['SUBSET_DP', family(16, 8, { goal: 'MAX_WEIGHT' })],
  ['SUBSET_DP', family(16, 8)],
  ...[64, 1024].flatMap((players) => [0, 1, 2].map((upsets): Row => ['AUTO', family(players, upsets)])),
  ...[3, 6].map((upsets): Row => ['FEEDBACK_ARCS', family(64, upsets)]),
];

export async function benchmarkPaper(): Promise<void> {
  await printGrowth();
  await printRaces();
  printRanking();
}

async function printGrowth(): Promise<void> {
  printHeading(
    "Growth of the paper's algorithms",
    `CPU time on ${GROWTH_CASES} problems in a warm process, with a limit of ${LIMIT_SECONDS} s and no balancing. ` +
      'Under ALL, half of the problems have a bracket by construction.',
  );
  printHead('Algorithm', 'Goal', 'Players', 'Upsets', 'Proven', 'Median, ms', 'Slowest, ms');
  for (const row of GROWTH) {
    await warmUp(row);
    const results: Timed[] = [];
    for (let seed = 0; seed < GROWTH_CASES; seed++) results.push(await timeWarm(row, seed));
    const times = results.map(({ ms }) => ms);
    printRow(...cellsOf(row), results.filter(isProven).length, median(times), Math.max(...times));
  }
}

async function printRaces(): Promise<void> {
  printHeading(
    "The paper's algorithms beside EXIT_ROUNDS",
    "The time of EXIT_ROUNDS divided by the algorithm's, as the median over problems that the two solve in turn: " +
      `above 1, EXIT_ROUNDS is slower. Warm is CPU time on ${WARM_CASES} problems in one process. ` +
      `Cold is elapsed time on ${COLD_CASES}, with a fresh process for each solve.`,
  );
  printHead('Algorithm', 'Goal', 'Players', 'Upsets', 'Warm', 'Cold');
  for (const row of RACES) {
    await warmUp(row);
    await warmUp(['EXIT_ROUNDS', row[1]]);
    printRow(...cellsOf(row), await race(row, timeWarm, WARM_CASES), await race(row, timeCold, COLD_CASES));
  }
}

function printRanking(): void {
  printHeading(
    'The ranking with the fewest upsets',
    `One field of each size, with upsets between near neighbours, and a limit of ${RANKING_SECONDS} s.`,
  );
  printHead('Players', 'Upsets as listed', 'Fewest found', 'Proven', 'Time, ms');
  for (const players of [16, 32, 64, 256, 1024, 4096]) {
    const field = fieldOf(players, new Random(players));
    const startedAt = performance.now();
    const { upsets, isExact } = rankByFewestUpsets(field, { timeLimitSeconds: RANKING_SECONDS });
    printRow(
      players,
      field.upsets.length,
      upsets.length,
      isExact ? 'yes' : 'no',
      performance.now() - startedAt,
    );
  }
}

async function race(row: Row, time: Timer, cases: number): Promise<number> {
  const [algorithm, kind] = row;
  const ratios: number[] = [];
  for (let seed = 0; seed < cases; seed++) {
    // Each goes first on half of the even seeds and half of the odd, which are different kinds of problem.
    const first = seed % 4 < 2 ? await time(row, seed) : undefined;
    const engine = await time(['EXIT_ROUNDS', kind], seed);
    const own = first ?? (await time(row, seed));
    if (isProven(own) && isProven(engine) && own.value !== engine.value) {
      throw new Error(`${algorithm} and EXIT_ROUNDS disagree on seed ${seed}.`);
    }
    ratios.push(engine.ms / own.ms);
  }
  return median(ratios);
}

async function warmUp(row: Row): Promise<void> {
  for (let seed = -WARM_UP_CASES; seed < 0; seed++) await timeWarm(row, seed);
}

async function timeWarm([algorithm, kind]: Row, seed: number): Promise<Timed> {
  const problem = readProblem(paperProblem(kind, seed));
  const before = process.cpuUsage();
  const { status, value } = await solveProblem(problem, optionsFor(algorithm));
  const { user, system } = process.cpuUsage(before);
  return { status, value, ms: (user + system) / 1000 };
}

function timeCold([algorithm, kind]: Row, seed: number): Timed {
  const { status, value, solveMs } = solveAfresh(paperProblem(kind, seed), optionsFor(algorithm));
  return { status, value, ms: solveMs };
}

const optionsFor = (algorithm: AlgorithmName): SolveOptions => ({
  algorithm,
  timeLimitSeconds: LIMIT_SECONDS,
  explain: false,
  balance: false,
});

const cellsOf = ([algorithm, { goal, players, upsets }]: Row): (string | number)[] => [
  algorithm,
  goal,
  players,
  upsets,
];

const isProven = ({ status }: Timed): boolean => status === 'OPTIMAL' || status === 'INFEASIBLE';
