/** Each family of cuts, and each bound from prices, alone against exhaustive search. */
import { meetingRound } from '../../../src/model/bracket';
import { valueOf } from '../../../src/model/goals';
import { demandsOf } from '../../../src/model/problem';
import { readProblem } from '../../../src/model/reading/read-problem';
import { findBounds } from '../../../src/solver/exit-rounds/bounds';
import { CandidateRivalries } from '../../../src/solver/exit-rounds/candidate-rivalries';
import { Field } from '../../../src/solver/exit-rounds/field';
import { chainCuts } from '../../../src/solver/exit-rounds/lp/chain-cuts';
import { Formulation } from '../../../src/solver/exit-rounds/lp/formulation';
import { GradientBound } from '../../../src/solver/exit-rounds/lp/gradient-bound';
import { hallCuts } from '../../../src/solver/exit-rounds/lp/hall-cuts';
import { Prover } from '../../../src/solver/exit-rounds/lp/prover';
import { runCuts } from '../../../src/solver/exit-rounds/lp/run-cuts';
import { Lines } from '../../../src/solver/lines/lines';
import { orient } from '../../../src/solver/lines/orient';
import { withSeedsOnLines } from '../../../src/solver/lines/seeds-on-lines';
import { toArborescence } from '../../../src/solver/paper/arborescence';
import { Random } from '../../../src/solver/random';
import { SearchContext } from '../../../src/solver/search-context';
import { legalBrackets } from '../../support/exhaustive';
import { randomProblem } from '../../support/problems';

const patient = () => new SearchContext({ seconds: 600 });

const cases = Array.from({ length: 160 }, (_, seed) => {
  const file = randomProblem(seed, { playerCounts: [6, 8, 8], goals: ['MAX_WEIGHT'], lines: seed % 2 === 0 });
  if (seed % 3 === 0) file.apart.push({ players: ['P3', 'P5'], untilRound: 3 });
  const problem = readProblem(file);
  const legal = legalBrackets(problem);
  if (legal.length === 0) return [];
  const field = new Field(problem);
  const candidates = new CandidateRivalries(field, problem.rivalries, findBounds(field, demandsOf(problem)));
  const onLines = withSeedsOnLines(problem);
  const formulation = new Formulation(candidates, new Lines(onLines));
  const best = legal.reduce((most, slots) => Math.max(most, valueOf(problem, slots)), 0);
  const sample = new Random(seed).shuffle([...legal]).slice(0, 20);
  return [{ problem, legal, best, sample, candidates, formulation, groups: onLines.groups }];
}).flat();

/** A bracket's columns. Of a player's wins over one type it takes any, since no cut tells those apart. */
function solutionOf({ candidates, lines, pools, plays, through, weights }, slots) {
  const { problem, playerCount, size } = candidates.field;
  const byPosition = lines.types.toPositions(orient(slots, playerCount, lines));
  const bracket = toArborescence(problem, slots);
  const played = candidates.playedIn(bracket);
  const values = new Float64Array(weights.length);
  const columnsOf = (sum) => sum?.between(0, 0).columns ?? [];
  bracket.conqueror.forEach((winner, loser) => {
    if (winner < 0) return;
    const level = meetingRound(byPosition.indexOf(winner), byPosition.indexOf(loser)) - 1;
    const pool = pools[lines.types.typeAt[(size + byPosition.indexOf(loser)) >> level].id];
    const own = columnsOf(pool.spareWins.get(winner));
    const candidate = played.find((index) => candidates.all[index].loser === loser);
    const loss =
      plays[candidate]?.find(({ column }) => own.includes(column)).column ?? pool.spareLoss.get(loser);
    for (const column of [loss, own.find((column) => through[winner][level].includes(column))]) {
      if (column === undefined) throw new Error('A match has no column.');
      values[column] = 1;
    }
  });
  byPosition.forEach((player, position) => {
    if (player === null || byPosition[position ^ 1] !== null) return;
    const wins = pools.flatMap(({ spareWins }) => columnsOf(spareWins.get(player)));
    values[through[player][0].find((column) => !wins.includes(column))] = 1;
  });
  return values;
}

const activityOf = (row, values) =>
  row.columns.reduce((total, column, index) => total + row.values[index] * values[column], 0);

test('every bracket has its columns, at its own value', () => {
  expect(cases.length).toBeGreaterThan(80);
  for (const { problem, sample, formulation } of cases) {
    for (const slots of sample.slice(0, 5)) {
      const values = solutionOf(formulation, slots);
      const gained = formulation.weights.reduce(
        (total, weight, column) => total + weight * values[column],
        0,
      );
      expect(gained).toBeCloseTo(valueOf(problem, slots), 9);
    }
  }
});

test.each([
  ['Hall', ({ formulation }, values) => hallCuts(formulation, values)],
  ['run', ({ formulation }, values) => runCuts(formulation, values)],
  ['chain', ({ formulation, groups }, values) => chainCuts(formulation, groups, values)],
])('no bracket breaks a %s cut, and some come right up to one', (_, cutsOf) => {
  const random = new Random(1);
  let tight = 0;
  for (const entry of cases) {
    const guess = (share) =>
      Float64Array.from(entry.formulation.weights, () => Number(random.happens(share)) * random.next());
    const cuts = [0.1, 0.3, 0.6, 1].flatMap((share) => cutsOf(entry, guess(share)));
    if (cuts.length === 0) continue;
    const solutions = entry.sample.map((slots) => solutionOf(entry.formulation, slots));
    for (const cut of cuts) {
      const most = Math.max(...solutions.map((values) => activityOf(cut, values)));
      expect(most).toBeLessThanOrEqual(cut.upper);
      if (most === cut.upper) tight++;
    }
  }
  expect(tight).toBeGreaterThan(10);
});

test('the gradient bound never falls below the best value, and mostly comes down to it', async () => {
  let tight = 0;
  for (const { best, formulation, groups } of cases) {
    const context = patient();
    await new GradientBound(formulation, groups).improve(1e6, context);
    expect(context.bound).toBeGreaterThanOrEqual(best);
    if (context.bound === best) tight++;
  }
  expect(tight).toBeGreaterThan(0.6 * cases.length);
});

test.each([1, 1e5])(
  'branch and cut finds the best from a poor bracket and %d moves of gradient steps',
  async (moves) => {
    for (const { problem, sample, best, candidates } of cases) {
      const context = patient();
      context.offer(sample[0], valueOf(problem, sample[0]));
      const prover = new Prover(candidates);
      await prover.estimate(moves, context);
      while (!(await prover.run(Infinity, context)));
      prover.dispose();
      expect(context.best.value).toBe(best);
    }
  },
);

test('a type for every section is exact, and the bound holds at every pause', async () => {
  const grouped = cases.filter(({ groups }) => groups.some(({ untilRound }) => untilRound > 2));
  expect(grouped.length).toBeGreaterThan(20);
  for (const { best, candidates } of grouped) {
    const context = patient();
    const prover = new Prover(candidates);
    await prover.open('by sections', context);
    while (!(await prover.run(1, context))) expect(context.bound).toBeGreaterThanOrEqual(best);
    prover.dispose();
    expect(context.best.value).toBe(best);
  }
});
