/** The engine's steps take turns, so one could hide another's mistake. Here each stands alone against exhaustive search. */
import fc from 'fast-check';
import { problemOf } from '../../../bench/problems/kinds';
import { brokenRules, isBracket } from '../../../src/model/broken-rules';
import { demanding, totalWeight } from '../../../src/model/problem';
import { readProblem } from '../../../src/model/reading/read-problem';
import { valueOf } from '../../../src/model/goals';
import { startingHeights } from '../../../src/solver/exit-rounds/starting-heights';
import { toArborescence } from '../../../src/solver/paper/arborescence';
import { SearchContext } from '../../../src/solver/search-context';
import { Backtracking } from '../../../src/solver/exit-rounds/backtracking';
import { findBounds, isObstacle } from '../../../src/solver/exit-rounds/bounds';
import { Field } from '../../../src/solver/exit-rounds/field';
import { HeightSearch } from '../../../src/solver/exit-rounds/height-search';
import { Matchings } from '../../../src/solver/exit-rounds/matchings';
import { Prover } from '../../../src/solver/exit-rounds/lp/prover';
import { Propagation } from '../../../src/solver/exit-rounds/propagation/propagation';
import { SectionClauses, suitsClauses } from '../../../src/solver/exit-rounds/section-clauses';
import { OmissionSearch } from '../../../src/solver/exit-rounds/weights/omission-search';
import { PriceBound } from '../../../src/solver/exit-rounds/weights/price-bound';
import { WeightSearch } from '../../../src/solver/exit-rounds/weights/weight-search';
import { CandidateRivalries } from '../../../src/solver/exit-rounds/candidate-rivalries';
import { Random } from '../../../src/solver/random';
import { legalBrackets } from '../../support/exhaustive';
import { randomProblem } from '../../support/problems';

const patient = () => new SearchContext({ seconds: 600 });

const cases = Array.from({ length: 800 }, (_, seed) => {
  const problem = readProblem(
    randomProblem(seed, { playerCounts: [3, 5, 6, 7, 8, 8, 8], lines: seed >= 500 }),
  );
  const field = new Field(problem);
  const legal = legalBrackets(problem);
  const bounds = () =>
    findBounds(
      field,
      problem.rivalries.filter(({ required }) => required),
    );
  const best = legal.reduce((most, slots) => Math.max(most, valueOf(problem, slots)), -Infinity);
  return {
    problem,
    field,
    legal,
    best,
    bounds,
    candidates: () => new CandidateRivalries(field, problem.rivalries, bounds()),
  };
});
const unrefuted = cases.filter(({ bounds }) => !isObstacle(bounds()));
const possible = cases.filter(({ legal }) => legal.length > 0);
const weighted = possible.filter(
  ({ problem, candidates }) => problem.goal === 'MAX_WEIGHT' && candidates().all.length > 0,
);

const isOffLines = ({ field }) => !field.lines;

const expectLegal = (problem, slots) =>
  expect([isBracket(problem, slots), brokenRules(problem, slots)]).toEqual([true, []]);

test('the cases hold noes that the bounds miss, and plenty to weigh', () => {
  expect(unrefuted.length - possible.length).toBeGreaterThan(20);
  expect(weighted.length).toBeGreaterThan(100);
});

test('bounds and propagation rule out no height and no conqueror that a bracket has', () => {
  for (const { field, legal, bounds } of possible) {
    const domains = bounds();
    expect(isObstacle(domains) || !new Propagation(field).narrow(domains)).toBe(false);
    const ruledOut = legal
      .map((slots) => toArborescence(field.problem, slots))
      .filter(({ height, conqueror }) =>
        height.some(
          (h, v) => !(domains.options[v] & (1 << h)) || ![-1, conqueror[v]].includes(domains.parent[v]),
        ),
      );
    expect(ruledOut).toEqual([]);
  }
});

test('backtracking is complete, groups and all', () => {
  for (const { problem, field, legal, bounds } of unrefuted.filter(isOffLines)) {
    const decision = new Backtracking(field, bounds()).run(Infinity, patient());
    if (legal.length === 0) expect(decision).toBe('impossible');
    else expectLegal(problem, decision);
  }
});

test('the clauses play any rivalries that some bracket does, and else blame some that none does', () => {
  let shorterBlames = 0;
  cases.forEach(({ problem, legal }, seed) => {
    const random = new Random(seed);
    const required = problem.rivalries.filter((rivalry) => rivalry.required);
    const clauses = new SectionClauses(new Field(problem));
    const some = () => problem.rivalries.filter((rivalry) => rivalry.required || random.happens(0.6));
    for (const demands of [problem.rivalries, some(), some(), required]) {
      const finding = clauses.decide(demands, Infinity, patient());
      if (Array.isArray(finding)) expectLegal(demanding(problem, demands), finding);
      else {
        const blamed = demanding(problem, [...new Set([...required, ...finding.blamed])]);
        expect(legal.filter((slots) => brokenRules(blamed, slots).length === 0)).toEqual([]);
        if (finding.blamed.length < demands.length) shorterBlames++;
      }
    }
  });
  expect(shorterBlames).toBeGreaterThan(200);
});

test('the search over heights returns only brackets that keep the rules, and misses few', () => {
  const found = unrefuted.filter(isOffLines).filter(({ problem, field, bounds }) => {
    const start = bounds();
    const matchings = new Matchings(field, startingHeights(field, start), start.parent, start.options);
    const slots = new HeightSearch(matchings, start.options, new Random(1)).run(1000, patient());
    if (slots) expectLegal(problem, slots);
    return slots;
  });
  expect(found.length).toBeGreaterThan(0.97 * possible.filter(isOffLines).length);
});

test('the LP finds the best bracket, or proves that there is none, with no start', async () => {
  for (const { problem, legal, best, candidates } of unrefuted) {
    const context = patient();
    const prover = new Prover(candidates());
    while (!(await prover.run(Infinity, context)));
    prover.dispose();
    expect(context.best?.value ?? -Infinity).toBe(best);
    if (legal.length > 0) expectLegal(problem, context.best.slots);
  }
});

test('the search by omission proves the best value of a short list, and no bound below it on the way', async () => {
  let improved = 0;
  for (const { problem, field, legal, best, candidates } of weighted) {
    if (!suitsClauses(field) || candidates().all.length > 12) continue;
    const context = patient();
    context.offer(legal[0], valueOf(problem, legal[0]));
    if (context.best.value < best) improved++;
    const search = new OmissionSearch(candidates());
    for (let moves = 1; !context.isSettled() && moves < 2 ** 20; moves *= 2) {
      await search.run(moves, context);
      expect(context.bound).toBeGreaterThanOrEqual(best);
    }
    expect([context.best.value, context.bound]).toEqual([best, best]);
    expectLegal(problem, context.best.slots);
  }
  expect(improved).toBeGreaterThan(20);
});

test('past the reach of exhaustive search, it and the LP prove the same value', async () => {
  let omitting = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const problem = readProblem(problemOf(seed % 2 ? 'short list' : 'clubs', 24, seed));
    const field = new Field(problem);
    const candidates = new CandidateRivalries(field, problem.rivalries, findBounds(field, []));
    const [byOmission, byLp] = [patient(), patient()];
    const start = new SectionClauses(field).decide([], Infinity, patient());
    byOmission.offer(start, valueOf(problem, start));
    await new OmissionSearch(candidates).run(Infinity, byOmission);
    const prover = new Prover(candidates);
    while (!(await prover.run(Infinity, byLp)));
    prover.dispose();
    expect([byOmission.best.value, byOmission.bound]).toEqual([byLp.best.value, byLp.best.value]);
    expectLegal(problem, byOmission.best.slots);
    if (byLp.best.value < totalWeight(candidates.all)) omitting++;
  }
  expect(omitting).toBeGreaterThan(3);
});

test('the price bound never falls below the best value, and mostly comes down to it', () => {
  const tight = weighted.filter(({ best, candidates }) => {
    const context = patient();
    new PriceBound(candidates()).improve(200, context);
    expect(context.bound).toBeGreaterThanOrEqual(best);
    return context.bound === best;
  });
  expect(tight.length).toBeGreaterThan(weighted.length / 2);
});

test('the weight search offers only brackets that keep the rules, at their true value, and mostly the best', () => {
  const optimal = weighted.filter(({ problem, legal, best, candidates }) => {
    const context = patient();
    context.offer(legal[0], valueOf(problem, legal[0]));
    new WeightSearch(candidates(), legal[0], new Random(1)).cool(2000, 1, context);
    expectLegal(problem, context.best.slots);
    expect(context.best.value).toBe(valueOf(problem, context.best.slots));
    return context.best.value === best;
  });
  expect(optimal.filter(isOffLines).length).toBeGreaterThan(0.8 * weighted.filter(isOffLines).length);
});

test('repaired matchings are as large as fresh ones, and an undone change leaves no trace', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const field = new Field(readProblem(randomProblem(seed, { playerCounts: [20, 40, 70] })));
      const bounds = findBounds(field, []);
      fc.pre(!isObstacle(bounds));
      const random = new Random(seed);
      const matchings = new Matchings(field, startingHeights(field, bounds), bounds.parent);
      const state = () => [[...matchings.height], [...matchings.conqueror], [...matchings.parent]];
      for (let move = 0; move < 40; move++) {
        const before = state();
        const [a, b] = [random.below(field.playerCount), random.below(field.playerCount)];
        matchings.setHeight(a, before[0][b]);
        matchings.setHeight(b, before[0][a]);
        if (move % 5 === 0) matchings.setParent(a, field.drawConqueror(a, 0, random));
        matchings.repair();
        const fresh = new Matchings(field, matchings.height.slice(), matchings.parent.slice());
        expect(matchings.unmatchedCount).toBe(fresh.unmatchedCount);
        if (move % 2 === 0) matchings.commit();
        else {
          matchings.undo();
          expect(state()).toEqual(before);
        }
      }
    }),
    { seed: 3, numRuns: 40 },
  );
});
