import fc from 'fast-check';
import { standardDraw } from '../../../src/model/bracket';
import { brokenRules, isBracket } from '../../../src/model/broken-rules';
import { GOALS } from '../../../src/model/problem-file';
import { readProblem } from '../../../src/model/reading/read-problem';
import { valueOf } from '../../../src/model/goals';
import { BracketTree } from '../../../src/solver/local-search/bracket-tree';
import { Seeding } from '../../../src/solver/balance/seeding';
import { SearchContext } from '../../../src/solver/search-context';
import { countBrackets, enumerate } from '../../../src/solver/small-fields/enumeration';
import { bestValue, legalBrackets } from '../../support/exhaustive';
import { names, problems, versus } from '../../support/problems';

const run = (file) => enumerate(readProblem(file), new SearchContext({ seconds: 60 }));

test('finds the best value under every goal and rule, or that there is no bracket', () => {
  fc.assert(
    fc.property(problems({ goals: [...GOALS] }), (file) => {
      const problem = readProblem(file);
      const best = bestValue(problem);
      const verdict = run(file);
      expect(verdict.status).toBe(best === null ? 'INFEASIBLE' : 'OPTIMAL');
      if (verdict.status !== 'OPTIMAL') return;
      expect(isBracket(problem, verdict.slots)).toBe(true);
      expect(brokenRules(problem, verdict.slots)).toEqual([]);
      expect(valueOf(problem, verdict.slots)).toBeCloseTo(best, 9);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test.each([2, 3, 5, 6, 7, 8])('gives %i players without rivalries the standard draw', (count) => {
  const { size } = readProblem({ players: names(count) });
  expect(run({ players: names(count), byes: 'ANY' }).slots).toEqual(standardDraw(count, size));
});

test('plays, of two rivalries of one weight, the one that leaves the better draw', () => {
  const rivalries = [versus(1, 2, { round: 1 }), versus(1, 7, { round: 1 })];
  expect(run({ players: names(8), rivalries, goal: 'MAX_WEIGHT' }).slots).toEqual([0, 6, 3, 4, 1, 7, 2, 5]);
});

test.each(['ANY', 'TOP_RANKED'])('counts the brackets that there are with byes %s', (byes) => {
  for (let count = 2; count <= 8; count++) {
    const problem = readProblem({ players: names(count), byes });
    const layOut = (slots) => String(new Seeding(new BracketTree(problem, slots)).layOut());
    expect(countBrackets(problem)).toBe(new Set(legalBrackets(problem).map(layOut)).size);
  }
});

test('stops when cancelled, and leaves its best bracket', () => {
  const context = new SearchContext({ seconds: 60, isCancelled: () => true });
  expect(enumerate(readProblem({ players: names(16) }), context).status).toBe('STOPPED');
  expect(context.best.slots).toHaveLength(16);
});
