/** Every sample here is seeded. A fair one is as surprising as `UNLIKELY` once in 10,000 seeds at most. */
import { allBrackets } from '../../../bench/lots/all-brackets';
import { sampleLots, streamOf } from '../../../bench/lots/sample-lots';
import { difference, Tally } from '../../../bench/lots/tally';
import type { Slots } from '../../../src/model/bracket';
import { compareMisses, missesOf } from '../../../src/model/misses';
import type { Problem } from '../../../src/model/problem';
import type { ProblemFile } from '../../../src/model/problem-file';
import { readProblem } from '../../../src/model/reading/read-problem';
import { writeTerms } from '../../../src/solver/lot/terms';
import { Chain } from '../../../src/solver/lot/version-1/chain';
import { legalBrackets } from '../../support/exhaustive';
import { names, randomProblem, versus } from '../../support/problems';

const UNLIKELY = 1e-4;

const pValue = (lots: Slots[], fair: Slots[], lines = false) =>
  difference(new Tally(lots, { lines }), new Tally(fair, { lines })).pValue;

/** Every way to fill the lines that misses least. A place that allows every line makes mirror images count. */
function bestFillings(file: ProblemFile, problem: Problem) {
  const anywhere = { players: ['P1'], lines: Array.from({ length: problem.size }, (_, slot) => slot + 1) };
  const legal = legalBrackets(readProblem({ ...file, places: [...(file.places ?? []), anywhere] }));
  const misses = legal.map((slots) => missesOf(problem, slots));
  const [least] = misses.toSorted(compareMisses);
  return legal.filter((_, index) => compareMisses(misses[index], least) === 0);
}

describe('an exact lot', () => {
  it('agrees with the list of all fillings, under random rules and preferences', () => {
    let judged = 0;
    for (let seed = 0; judged < 20; seed++) {
      const shape = { playerCounts: [5, 6, 7, 8], lines: seed % 3 > 0, preferences: seed % 2 > 0 };
      const file = randomProblem(seed, shape);
      const problem = readProblem(file);
      const fair = bestFillings(file, problem);
      if (fair.length < 64) continue;
      const { brackets, ways } = sampleLots(writeTerms(problem, fair[0]), 400, { tries: Infinity });
      expect([seed, pValue(brackets, fair, true) > UNLIKELY, [...ways]]).toEqual([seed, true, ['EXACT']]);
      judged++;
    }
  });

  const file: ProblemFile = {
    players: names(8),
    tiers: [1, 2, 4],
    apart: [
      [1, 5],
      [1, 6],
      [3, 6],
      [3, 7],
    ].map(([a, b]) => ({ ...versus(a, b), untilRound: 2 })),
  };
  const problem = readProblem(file);
  const fair = bestFillings(file, problem);

  it.each([
    ['shuffled', Infinity, 3000],
    ['picked from the list', 0, 500],
  ])('gives every filling its chance when it is %s', (_, tries, count) => {
    const { brackets } = sampleLots(writeTerms(problem, fair[0]), count, { tries });
    expect(new Set(brackets.map(String))).toEqual(new Set(fair.map(String)));
    expect(pValue(brackets, fair, true)).toBeGreaterThan(UNLIKELY);
  });

  it('is told from drawing one name at a time and skipping those that would break a rule', () => {
    const stream = streamOf('names');
    const oneAtATime = () => {
      let left = fair;
      for (let slot = 7; slot >= 0; slot--) {
        const candidates = [...new Set(left.map((slots) => slots[slot]))];
        const drawn = candidates[stream.below(candidates.length)];
        left = left.filter((slots) => slots[slot] === drawn);
      }
      return left[0];
    };
    expect(pValue(Array.from({ length: 3000 }, oneAtATime), fair, true)).toBeLessThan(UNLIKELY);
  });
});

describe('a lot from the chain', () => {
  const problem = readProblem({
    players: names(16),
    seeds: 4,
    upsets: [['P9', 'P3']],
    rivalries: [versus(1, 6), versus(7, 8), versus(2, 11), versus(9, 10)],
    apart: [0, 1, 2].map((club) => ({
      players: names(16).filter((_, rank) => rank % 4 === club),
      untilRound: 3,
    })),
  });
  const fair = allBrackets(problem);
  const terms = writeTerms(problem, fair[0]);
  // A sixteenth of the method's steps leaves time for enough lots, and makes fairness no easier.
  const hurried = { tries: 0, stepsInLeg: 64 };

  it('agrees with the count of all brackets', () => {
    const { brackets, ways } = sampleLots(terms, 300, hurried);
    expect([...ways]).toEqual(['CHAIN']);
    expect(pValue(brackets, fair)).toBeGreaterThan(UNLIKELY);
  });

  it('is told from one that leaves out the correction for aimed moves', () => {
    const { oddsOfOffering } = Chain.prototype as never;
    Object.assign(Chain.prototype, { oddsOfOffering: () => 1 });
    try {
      expect(pValue(sampleLots(terms, 300, hurried).brackets, fair)).toBeLessThan(UNLIKELY);
    } finally {
      Object.assign(Chain.prototype, { oddsOfOffering });
    }
  });

  it('is told from one that stays near the bracket in its terms', () => {
    const { brackets, ways } = sampleLots(terms, 300, { tries: 0, mostLegsOfSearch: 0, stepsInLeg: 4 });
    expect([...ways]).toEqual(['ANCHORED_CHAIN']);
    expect(pValue(brackets, fair)).toBeLessThan(UNLIKELY);
  });
});

it('lists the brackets that exhaustive search does, for the judge of the chain', () => {
  const counts = Array.from({ length: 40 }, (_, seed) => {
    const problem = readProblem(randomProblem(seed, { playerCounts: [8] }));
    expect(allBrackets(problem)).toHaveLength(legalBrackets(problem).length);
    return allBrackets(problem).length;
  });
  expect(new Set(counts).size).toBeGreaterThan(8);
});
