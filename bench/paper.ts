/** How the paper's algorithms grow, and where they are quicker than EXIT_ROUNDS. */
import type { AlgorithmName } from '../src/solver/algorithm';
import type { Outcome, SolveOptions } from '../src/solver/outcome';
import { rankByFewestUpsets } from '../src/solver/paper/library/rank-by-fewest-upsets';
import { Random } from '../src/solver/random';
import { solve } from '../src/solver/solve';
import { median, printHead, printHeading, printRow } from './figures';
import { solveAfresh, type Measured } from './fresh-solve';
import { paperProblem, type Family } from './paper-problem';
import { fieldOf } from './problems/field';

const WARM_CASES = 20;
const COLD_CASES = 4;
const LIMIT_SECONDS = 5;
const RANKING_SECONDS = 2;

type Result = Pick<Outcome, 'status' | 'value' | 'solveMs'>;

const family = (players: number, upsets: number, rest: Partial<Family> = {}): Family => ({
  players,
  upsets,
  goal: 'ALL',
  demanded: false,
  ...rest,
});

const optionsFor = (algorithm: AlgorithmName): SolveOptions => ({
  algorithm,
  timeLimitSeconds: LIMIT_SECONDS,
  explain: false,
  balance: false,
});

const times = (results: readonly Result[]): number[] => results.map(({ solveMs }) => solveMs);

export async function benchmarkPaper(): Promise<void> {
  await printGrowth();
  await printRace();
  printRanking();
}

async function printGrowth(): Promise<void> {
  printHeading(
    "Growth of the paper's algorithms",
    `Time to a proof. Warm: ${WARM_CASES} problems in one process. Cold: the first ${COLD_CASES}, each in a fresh ` +
      "process, whose peak memory includes Node's own. Under ALL, half of the problems have a bracket by construction.",
  );
  printHead(
    'Algorithm',
    'Goal',
    'Players',
    'Upsets',
    'With a bracket',
    'Warm median, ms',
    'Warm slowest, ms',
    'Cold median, ms',
    'Peak, MB',
  );
  const small = (rest?: Partial<Family>): Family[] =>
    [4, 8, 16].map((players) => family(players, players / 2, rest));
  const large = (rest?: Partial<Family>): Family[] =>
    [64, 256, 1024].flatMap((players) => [0, 1, 2, 3].map((upsets) => family(players, upsets, rest)));
  const plan: [AlgorithmName, Family[]][] = [
    ['SUBSET_DP', [...small(), ...small({ goal: 'MAX_WEIGHT' })]],
    ['SUBSET_CONVOLUTION', small()],
    ['FEEDBACK_ARCS', large()],
    ['DEMANDED_UPSETS', large({ demanded: true })],
  ];
  for (const [algorithm, families] of plan) {
    for (const kind of families) {
      const warm = await solveWarm(algorithm, kind);
      const cold = solveCold(algorithm, kind);
      printRow(
        algorithm,
        kind.goal,
        kind.players,
        kind.upsets,
        warm.filter(({ status }) => status === 'OPTIMAL').length,
        median(times(warm)),
        Math.max(...times(warm)),
        median(times(cold)),
        Math.max(...cold.map(({ peakMegabytes }) => peakMegabytes)),
      );
    }
  }
}

async function printRace(): Promise<void> {
  printHeading(
    "The paper's algorithms beside EXIT_ROUNDS",
    "The time of EXIT_ROUNDS divided by the algorithm's, on problems of the same kind: above 1, the paper's is quicker. " +
      `A solve that reaches the limit of ${LIMIT_SECONDS} s counts as that.`,
  );
  printHead('Algorithm', 'Goal', 'Players', 'Upsets', 'Warm median', 'Warm slowest', 'Cold median');
  const plan: [AlgorithmName, Family][] = [
    ['SUBSET_DP', family(8, 4, { goal: 'MAX_WEIGHT' })],
    ['SUBSET_DP', family(16, 8, { goal: 'MAX_WEIGHT' })],
    ['SUBSET_DP', family(8, 4)],
    ['SUBSET_DP', family(16, 8)],
    ['SUBSET_CONVOLUTION', family(16, 8)],
    ...[64, 1024].flatMap((players) =>
      [0, 3, 12].map((upsets): [AlgorithmName, Family] => ['FEEDBACK_ARCS', family(players, upsets)]),
    ),
    ['DEMANDED_UPSETS', family(1024, 3, { demanded: true })],
  ];
  for (const [algorithm, kind] of plan) {
    const own = await solveWarm(algorithm, kind);
    const engine = await solveWarm('EXIT_ROUNDS', kind);
    assertAgree(algorithm, own, engine);
    printRow(
      algorithm,
      kind.goal,
      kind.players,
      kind.upsets,
      median(times(engine)) / median(times(own)),
      Math.max(...times(engine)) / Math.max(...times(own)),
      median(times(solveCold('EXIT_ROUNDS', kind))) / median(times(solveCold(algorithm, kind))),
    );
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

async function solveWarm(algorithm: AlgorithmName, kind: Family): Promise<Result[]> {
  const results: Result[] = [];
  // The seeds below 0 warm it up.
  for (let seed = -2; seed < WARM_CASES; seed++) {
    const outcome = await solve(paperProblem(kind, seed), optionsFor(algorithm));
    if (seed >= 0) results.push(outcome);
  }
  return results;
}

const solveCold = (algorithm: AlgorithmName, kind: Family): Measured[] =>
  Array.from({ length: COLD_CASES }, (_, seed) =>
    solveAfresh(paperProblem(kind, seed), optionsFor(algorithm)),
  );

function assertAgree(algorithm: AlgorithmName, own: readonly Result[], engine: readonly Result[]): void {
  const isProven = ({ status }: Result): boolean => status === 'OPTIMAL' || status === 'INFEASIBLE';
  own.forEach((result, seed) => {
    if (!isProven(result) || !isProven(engine[seed]) || result.value === engine[seed].value) return;
    throw new Error(`${algorithm} and EXIT_ROUNDS disagree on seed ${seed}.`);
  });
}
