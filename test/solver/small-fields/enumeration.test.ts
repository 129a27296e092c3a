import fc from 'fast-check';
import { standardDraw } from '../../../src/model/bracket';
import { GOALS } from '../../../src/model/problem-file';
import { readProblem } from '../../../src/model/reading/read-problem';
import { Lines } from '../../../src/solver/lines/lines';
import { BracketTree } from '../../../src/solver/local-search/bracket-tree';
import { Seeding } from '../../../src/solver/balance/seeding';
import { SearchContext } from '../../../src/solver/search-context';
import { enumerate, everyBracket, mostDraws } from '../../../src/solver/small-fields/enumeration';
import { expectBest, legalBrackets } from '../../support/exhaustive';
import { names, problems, versus } from '../../support/problems';

const run = (file) => enumerate(readProblem(file), new SearchContext({ seconds: 60 }));

test.each([{}, { lines: true }, { lines: true, preferences: true }])(
  'finds the best draw under every goal and rule, or that there is no bracket: %j',
  (shape) => {
    fc.assert(
      fc.property(problems({ goals: [...GOALS], ...shape }), (file) =>
        expectBest(readProblem(file), run(file)),
      ),
      { seed: 1, numRuns: 60 },
    );
  },
);

test.each([2, 3, 5, 6, 7, 8])('gives %i players without rivalries the standard draw', (count) => {
  const { size } = readProblem({ players: names(count) });
  expect(run({ players: names(count), byes: 'ANY' }).slots).toEqual(standardDraw(count, size));
});

test('plays, of two rivalries of one weight, the one that leaves the better draw', () => {
  const rivalries = [versus(1, 2, { round: 1 }), versus(1, 7, { round: 1 })];
  expect(run({ players: names(8), rivalries, goal: 'MAX_WEIGHT' }).slots).toEqual([0, 6, 3, 4, 1, 7, 2, 5]);
});

const countOf = (problem) => [...everyBracket(problem, new Lines(problem))].filter(Boolean).length;

test.each(['ANY', 'TOP_RANKED'])('tries each bracket once with byes %s', (byes) => {
  for (let count = 2; count <= 8; count++) {
    const problem = readProblem({ players: names(count), byes });
    const layOut = (slots) => String(new Seeding(new BracketTree(problem, slots)).layOut());
    expect(countOf(problem)).toBe(new Set(legalBrackets(problem).map(layOut)).size);
  }
});

test('24 players in tiers of two have 4,096 draws, of which half are the others upside down', () => {
  const tiers = names(12).map((_, tier) => 2 * tier + 2);
  const problem = readProblem({ players: names(24), tiers, byes: 'STANDARD_LINES' });
  expect([mostDraws(problem), countOf(problem)]).toEqual([4096, 2048]);
});

test('stops when cancelled, and leaves its best bracket', () => {
  const context = new SearchContext({ seconds: 60, isCancelled: () => true });
  expect(enumerate(readProblem({ players: names(16) }), context).status).toBe('STOPPED');
  expect(context.best.slots).toHaveLength(16);
});
