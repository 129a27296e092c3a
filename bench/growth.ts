import { writeFileSync } from 'node:fs';
import { figure, median, printHead, printHeading, printRow, SEEDS } from './figures';
import { solveAfresh } from './fresh-solve';
import { plot, type Series } from './plot';
import { problemOf, type Kind } from './problems/kinds';

const SECONDS = 10;
const KINDS: Kind[] = ['planted', 'timed', 'seeded', 'slam', 'impossible'];
const PLAYER_COUNTS = [16, 32, 64, 128, 256, 512, 1024, 2048, 4096];
/** Growth is taken from here up: below it, starting up is most of the time. */
const GROWTH_FROM = PLAYER_COUNTS.indexOf(512);

export function benchmarkGrowth(plotPath: string | undefined): void {
  printHeading(
    'Growth with the field',
    `Goal ALL, balanced, without explaining. Each solve starts cold in a new process. A cell has the median time of ` +
      `${SEEDS.length} problems and the most memory that any took, Node's own included. The limit is ${SECONDS} s.`,
  );
  printHead('players', ...KINDS);
  const rows = PLAYER_COUNTS.map((playerCount) => {
    const cells = KINDS.map((kind) => measure(kind, playerCount));
    printRow(playerCount, ...cells.map(describe));
    return cells;
  });
  const growth = KINDS.map((_, column) => {
    const [from, to] = [rows[GROWTH_FROM][column], rows[rows.length - 1][column]];
    if (!isTimed(from) || !isTimed(to)) return 'past the limit';
    const doublings = rows.length - 1 - GROWTH_FROM;
    const power = (ratio: number): string => `n^${(Math.log2(ratio) / doublings).toFixed(1)}`;
    return `${power(to.ms / from.ms)}, ${power(to.megabytes / from.megabytes)}`;
  });
  printRow(`growth from ${PLAYER_COUNTS[GROWTH_FROM]}`, ...growth);

  if (plotPath === undefined) return;
  const series: Series[] = KINDS.map((name, column) => ({
    name,
    times: rows.map((cells) => (isTimed(cells[column]) ? cells[column].ms : undefined)),
  }));
  writeFileSync(plotPath, plot(PLAYER_COUNTS, series));
  console.log(`\nThe plot is in ${plotPath}.`);
}

interface Cell {
  readonly ms: number;
  readonly megabytes: number;
  readonly undecided: number;
}

function measure(kind: Kind, playerCount: number): Cell {
  const runs = SEEDS.map((seed) =>
    solveAfresh(problemOf(kind, playerCount, seed), { timeLimitSeconds: SECONDS, explain: false }),
  );
  const wrong = kind === 'impossible' ? 'OPTIMAL' : 'INFEASIBLE';
  if (runs.some(({ status }) => status === wrong)) throw new Error(`A ${kind} problem came out ${wrong}.`);
  return {
    ms: median(runs.map(({ solveMs }) => solveMs)),
    megabytes: Math.max(...runs.map(({ peakMegabytes }) => peakMegabytes)),
    undecided: runs.filter(({ status }) => status === 'UNKNOWN' || status === 'FEASIBLE').length,
  };
}

/** Otherwise the median is only the time limit. */
const isTimed = ({ undecided }: Cell): boolean => 2 * undecided < SEEDS.length;

const describe = ({ ms, megabytes, undecided }: Cell): string =>
  `${figure(ms)} ms, ${Math.round(megabytes)} MB${undecided > 0 ? ` (${undecided} without a proof)` : ''}`;
