/** Mends and redraws of small draws, held against trying every way to fill the lines that are still free. */
import { liveDraw, resultsIn, type LiveDraw } from '../../../src/model/live/live-draw';
import { hasResult } from '../../../src/model/live/match';
import {
  problemToMend,
  problemToRedraw,
  redrawableAfter,
  seatingsIn,
} from '../../../src/model/live/remaining-problem';
import { finishedRounds, playedSlots, stillIn } from '../../../src/model/live/still-in';
import { predictedRivalries, rulesBrokenIn, worthOf } from '../../../src/model/live/worth';
import type { Goal } from '../../../src/model/problem-file';
import { readDraw } from '../../../src/model/reading/read-draw';
import { readProblem } from '../../../src/model/reading/read-problem';
import { Random } from '../../../src/solver/random';
import { solve } from '../../../src/solver/solve';
import { withResult } from '../../support/draws';
import { randomProblem } from '../../support/problems';

function* orders<Item>(items: readonly Item[]): Generator<Item[]> {
  if (items.length === 0) yield [];
  for (const [index, item] of items.entries()) {
    for (const rest of orders(items.toSpliced(index, 1))) yield [item, ...rest];
  }
}

/** A draw that keeps its rules but was made without regard to its rivalries, with up to so many results in round 1. */
async function underWay(seed: number, goals: Goal[], results: number) {
  const random = new Random(seed);
  const file = randomProblem(seed, { playerCounts: [6, 7, 8], goals, lines: true });
  const { slots } = await solve({ ...file, rivalries: [] }, { seed, balance: false });
  if (!slots) return undefined;
  const problem = readProblem(file);
  let draw = liveDraw(problem, readDraw(problem, slots));
  const ready = draw.matches.filter(({ round, state }) => round === 1 && state === 'READY');
  for (const match of random.shuffle(ready).slice(0, results)) {
    draw = withResult(draw, { ...match, winner: random.pick(match.entrants)! });
  }
  return draw;
}

/** The draw on other lines, with each result wherever its two players now stand. */
function onLines(draw: LiveDraw, slots: LiveDraw['slots'], redrawnAfter = 0) {
  const results = resultsIn(draw.matches).map((result) => ({
    ...result,
    position: slots.indexOf(result.winner) >> 1,
  }));
  const givenMatches = new Set(results.map(({ position }) => position));
  return liveDraw(draw.problem, slots, results, { givenMatches, redrawnAfter });
}

/** What the results have already settled is no longer asked for. */
function keepsTheRules(draw: LiveDraw) {
  const { problem } = draw;
  const [isIn, played] = [stillIn(draw), predictedRivalries(draw)];
  const isMissed = (
    { required, winner, loser, latestRound }: (typeof problem.rivalries)[number],
    index: number,
  ) =>
    required &&
    isIn.has(winner) &&
    isIn.has(loser) &&
    latestRound > finishedRounds(draw) &&
    !played.has(index);
  const isSettled = (rule: string) =>
    rule === 'RIVALRY' || (rule === 'CHAMPION' && !isIn.has(problem.champion!));
  return (
    !problem.rivalries.some(isMissed) && rulesBrokenIn(draw, problem).every(({ rule }) => isSettled(rule))
  );
}

test('a mend moves the fewest players, and then has the most value', async () => {
  const seen = { moved: 0, stayed: 0, impossible: 0 };
  for (let seed = 0; seed < 160; seed++) {
    const draw = await underWay(seed, ['ALL', 'ALL', 'MAX_WEIGHT', 'MAX_EXPECTED_WEIGHT'], 1 + (seed % 2));
    if (!draw) continue;
    const isPlayed = playedSlots(draw);
    const merit = (other: LiveDraw) => ({
      moves: other.slots.filter((rank, slot) => rank !== null && rank !== draw.slots[slot]).length,
      value: worthOf(other),
    });
    const [best] = [...orders(draw.slots.filter((_, slot) => !isPlayed[slot]))]
      .map((order) => draw.slots.map((rank, slot) => (isPlayed[slot] ? rank : order.shift()!)))
      .filter((slots) => slots.every((rank, slot) => rank !== null || slots[slot ^ 1] !== null))
      .map((slots) => onLines(draw, slots))
      .filter(keepsTheRules)
      .map(merit)
      .sort((a, b) => a.moves - b.moves || b.value - a.value);

    const remaining = problemToMend(draw);
    const { status, slots } = await solve(remaining.file, { explain: false });
    expect({ seed, status }).toEqual({ seed, status: best ? 'OPTIMAL' : 'INFEASIBLE' });
    seen[!best ? 'impossible' : best.moves > 0 ? 'moved' : 'stayed']++;
    if (!slots) continue;
    const ranks = seatingsIn(remaining, slots).map((seating) => seating?.rank ?? null);
    const mended = onLines(draw, ranks);
    expect(resultsIn(mended.matches)).toEqual(resultsIn(draw.matches));
    expect(keepsTheRules(mended)).toBe(true);
    expect({ seed, ...merit(mended) }).toEqual({
      seed,
      moves: best.moves,
      value: expect.closeTo(best.value, 6),
    });
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
});

test('a redraw has the most value of all pairings of the survivors', async () => {
  let gains = 0;
  for (let seed = 0; seed < 120; seed++) {
    const draw = await underWay(seed, ['MAX_WEIGHT', 'MAX_EXPECTED_WEIGHT'], 4);
    // A redraw holds a seed to the sections of their lines, which this search does not know of.
    if (!draw || draw.problem.places.some(({ members }) => members[0] < draw.problem.players.length)) {
      continue;
    }
    expect(redrawableAfter(draw)).toBe(1);
    const paired = (order: number[]) =>
      onLines(
        draw,
        order.flatMap((position) => draw.slots.slice(2 * position, 2 * position + 2)),
        1,
      );
    const values = [...orders([0, 1, 2, 3])].map(paired).filter(keepsTheRules).map(worthOf);

    const remaining = problemToRedraw(draw);
    const { status, slots } = await solve(remaining.file, { explain: false });
    expect({ seed, status }).toEqual({ seed, status: values.length > 0 ? 'OPTIMAL' : 'INFEASIBLE' });
    if (!slots) continue;
    const redrawn = paired(seatingsIn(remaining, slots).map((seating) => seating!.slot!));
    expect(redrawn.matches.filter(hasResult)).toHaveLength(draw.matches.filter(hasResult).length);
    expect(worthOf(redrawn)).toBeCloseTo(Math.max(...values), 6);
    if (worthOf(redrawn) > worthOf(paired([0, 1, 2, 3]))) gains++;
  }
  expect(gains).toBeGreaterThan(2);
});
