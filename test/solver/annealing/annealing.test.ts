import fc from 'fast-check';
import { brokenRules, isBracket } from '../../../src/model/broken-rules';
import { playOut } from '../../../src/model/play-out';
import { GOALS } from '../../../src/model/problem-file';
import { readProblem } from '../../../src/model/reading/read-problem';
import { valueOf } from '../../../src/model/goals';
import { Annealer } from '../../../src/solver/annealing/annealer';
import { annealing } from '../../../src/solver/annealing/annealing';
import { SearchContext } from '../../../src/solver/search-context';
import { Random } from '../../../src/solver/random';
import { bestValue } from '../../support/exhaustive';
import { names, problems, versus } from '../../support/problems';

const rated = (count) => names(count).map((name, rank) => ({ name, rating: 2400 - (800 * rank) / count }));

function anneal(file, steps, context = new SearchContext({ seconds: 60 })) {
  const problem = readProblem(file);
  return { problem, context, verdict: new Annealer(problem, context).advance(steps) };
}

/** A shuffled bracket, and every second match that it plays. */
function planted(count) {
  const slots = new Random(5).shuffle(Array.from({ length: count }, (_, rank) => rank));
  const { conqueror } = playOut(readProblem({ players: names(count) }), slots);
  const losers = slots.filter((rank) => rank % 2 === 1);
  return { slots, rivalries: losers.map((loser) => versus(conqueror[loser] + 1, loser + 1)) };
}

test.each(GOALS)('reaches the best value of %s in small fields, and never refutes', (goal) => {
  fc.assert(
    fc.property(problems({ goals: [goal] }), (file) => {
      const problem = readProblem(file);
      const best = bestValue(problem);
      const context = new SearchContext({ seconds: 60 });
      const annealer = new Annealer(problem, context);
      if (best === null) {
        expect([annealer.advance(3000).status, context.best]).toEqual(['STOPPED', undefined]);
        return;
      }
      for (let turn = 0; turn < 300 && !(context.best?.value > best - 1e-9); turn++) annealer.advance(1000);
      expect(context.best.value).toBeCloseTo(best, 9);
    }),
    { seed: 6, numRuns: 30 },
  );
});

test('offers only brackets that keep every rule, at their true value and within its bound', () => {
  fc.assert(
    fc.property(problems({ playerCounts: [11, 16, 24, 50], goals: [...GOALS] }), (file) => {
      const offered = new Set();
      const onChange = ({ best }) => best && offered.add(best);
      const { problem, context } = anneal(file, 12_000, new SearchContext({ seconds: 60, onChange }));
      for (const { slots, value } of offered) {
        expect(isBracket(problem, slots)).toBe(true);
        expect(brokenRules(problem, slots)).toEqual([]);
        expect(value).toBe(valueOf(problem, slots));
        expect(value).toBeLessThanOrEqual(context.bound * (1 + 1e-12));
      }
    }),
    { seed: 7, numRuns: 40 },
  );
});

test('ends as soon as it meets a bound', () => {
  const file = { players: rated(64), rivalries: [versus(3, 9), versus(4, 40)], goal: 'MAX_EXPECTED_WEIGHT' };
  const problem = readProblem(file);
  const verdict = annealing.run(problem, new SearchContext({ seconds: 60 }));
  expect(verdict.status).toBe('OPTIMAL');
  expect(valueOf(problem, verdict.slots)).toBe(2);
});

test('climbs out of a chance of 0', () => {
  const { rivalries } = planted(64);
  const { context } = anneal({ players: rated(64), rivalries, goal: 'MAX_CHANCE_OF_ALL' }, 100_000);
  expect(context.best.value).toBeGreaterThan(0);
});

test('clears the way to a final, though that is far above the horizon at first', () => {
  const file = { players: rated(64), rivalries: [versus(9, 10, { round: 6 })], goal: 'MAX_EXPECTED_WEIGHT' };
  const { context } = anneal(file, 150_000);
  const [top, bottom] = [context.best.slots.slice(0, 32), context.best.slots.slice(32)];
  for (const half of [top, bottom]) {
    const place = Math.max(half.indexOf(8), half.indexOf(9));
    const ownQuarter = half.filter((_, slot) => slot >> 4 === place >> 4);
    expect(ownQuarter.filter((rank) => rank < 8)).toEqual([]);
  }
});

test('improves on the bracket that it is given, where finding one would take longer', () => {
  const { slots, rivalries } = planted(256);
  const file = {
    players: rated(256),
    rivalries: rivalries.map((rivalry) => ({ ...rivalry, required: true })),
    goal: 'MAX_EXPECTED_WEIGHT',
  };
  const given = valueOf(readProblem(file), slots);
  const context = new SearchContext({ seconds: 60 });
  context.offer(slots, given);
  anneal(file, 60_000, context);
  expect(context.best.value).toBeGreaterThan(given);
});

test('gives the same bracket for one seed, however it is paused', () => {
  const file = { players: rated(32), rivalries: planted(32).rivalries, goal: 'ALL' };
  const context = new SearchContext({ seconds: 60 });
  const annealer = new Annealer(readProblem(file), context);
  while (annealer.advance(1).status === 'STOPPED');
  expect(context.best.slots).toEqual(anneal(file, Infinity).verdict.slots);
});

test('has a bracket of 4,096 players even if cancelled at once', () => {
  const file = { players: rated(4096), rivalries: [versus(1, 2)], goal: 'MAX_EXPECTED_WEIGHT' };
  const { context, verdict } = anneal(
    file,
    Infinity,
    new SearchContext({ seconds: 60, isCancelled: () => true }),
  );
  expect(verdict.status).toBe('STOPPED');
  expect(context.best.value).toBeGreaterThan(0);
});
