/** Plays events out by chance, and counts the weight of the rivalries that really take place. */
import { strengthsOf } from '../src/model/chances';
import { redrawableAfter } from '../src/model/live/remaining-problem';
import { rivalryFates } from '../src/model/live/rivalry-fates';
import { totalWeight } from '../src/model/problem';
import type { Goal, ProblemFile } from '../src/model/problem-file';
import type { SolveOptions } from '../src/solver/outcome';
import { Random } from '../src/solver/random';
import { solve } from '../src/solver/solve';
import { open, type OpenDraw } from '../src/tournaments/amendments/draft';
import { openDrawFile, snapshotOfFile } from '../src/tournaments/amendments/draw-file';
import { planNear, proposalOf } from '../src/tournaments/amendments/near';
import { printHead, printHeading, printRow } from './figures';
import { problemOf } from './problems/kinds';

const PROBLEMS = 10;
const EVENTS_EACH = 10;
const FIRST_DRAW: SolveOptions = { timeLimitSeconds: 5, stallSeconds: 1 };
const REDRAW: SolveOptions = { timeLimitSeconds: 2, stallSeconds: 0.1 };

export async function benchmarkRedraws(): Promise<void> {
  printHeading(
    'Redraws',
    `Two rivalries for each player. A row is the mean of ${PROBLEMS * EVENTS_EACH} events, on ${PROBLEMS} problems, with winners drawn by ` +
      `their ratings. A redraw follows every round, and stalls after ${REDRAW.stallSeconds} s. ± is the standard error over the problems.`,
  );
  printHead('players', 'goal', 'promised', 'played', 'played with redraws', 'ratio');
  for (const playerCount of [16, 32, 64]) {
    for (const goal of ['MAX_WEIGHT', 'MAX_EXPECTED_WEIGHT'] as const) {
      const rows = [];
      for (let seed = 1; seed <= PROBLEMS; seed++) rows.push(await measure(playerCount, goal, seed));
      const ratios = rows.map(({ plain, redrawn }) => redrawn / plain);
      printRow(
        playerCount,
        goal,
        mean(rows.map(({ promised }) => promised)),
        mean(rows.map(({ plain }) => plain)),
        mean(rows.map(({ redrawn }) => redrawn)),
        `${mean(ratios).toFixed(2)} ± ${standardError(ratios).toFixed(2)}`,
      );
    }
  }
}

async function measure(
  playerCount: number,
  goal: Goal,
  seed: number,
): Promise<Record<'promised' | 'plain' | 'redrawn', number>> {
  const file = { ...problemOf('weighted', playerCount, seed), goal };
  const { slots, value } = await solve(file, FIRST_DRAW);
  const [plain, redrawn]: number[][] = [[], []];
  for (let event = 0; event < EVENTS_EACH; event++) {
    const eventSeed = seed * EVENTS_EACH + event;
    plain.push(await playEvent(file, slots!, eventSeed));
    redrawn.push(await playEvent(file, slots!, eventSeed, REDRAW));
  }
  return { promised: value!, plain: mean(plain), redrawn: mean(redrawn) };
}

/** The weight that is played. With one seed, two players who meet have one winner, however they came to meet. */
async function playEvent(
  file: ProblemFile,
  slots: readonly (string | null)[],
  seed: number,
  redraw?: SolveOptions,
): Promise<number> {
  const random = new Random(seed);
  const luck = file.players.map(() => file.players.map(() => random.next()));
  const now = snapshotOfFile(file);
  let event = open({ snapshot: now, row: openDrawFile({ slots }).row });
  for (let round = 1; round <= event.saved.draw.problem.rounds; round++) {
    event = playRound(event, round, luck);
    if (!redraw || redrawableAfter(event.saved.draw) === undefined) continue;
    const plan = planNear(event, now, true);
    event = proposalOf(plan, (await solve(plan.remaining.file, redraw)).slots!);
  }
  const { draw } = event.saved;
  const fates = rivalryFates(draw);
  return totalWeight(draw.problem.rivalries.filter((_, index) => fates[index].state === 'PLAYED'));
}

function playRound(event: OpenDraw, round: number, luck: readonly (readonly number[])[]): OpenDraw {
  const { draw, entrantRows } = event.saved;
  const strengths = strengthsOf(draw.problem);
  const matches = event.row.matches.map((row, index) => {
    const match = draw.matches.at(index);
    if (match?.round !== round || match.state !== 'READY') return row;
    const [a, b] = (match.entrants as readonly number[]).toSorted((x, y) => x - y);
    const winner = luck[a][b] < strengths[a] / (strengths[a] + strengths[b]) ? a : b;
    return { ...row, result: 'PLAYED' as const, winnerRank: entrantRows[winner].rank };
  });
  return open({ ...event, row: { ...event.row, matches } }, event);
}

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

function standardError(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}
