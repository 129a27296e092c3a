import fc from 'fast-check';
import { slotsByRank, standardDraw } from '../../../src/model/bracket';
import { brokenRules, isBracket } from '../../../src/model/broken-rules';
import { missesOf } from '../../../src/model/misses';
import { readProblem } from '../../../src/model/reading/read-problem';
import { valueOf } from '../../../src/model/goals';
import { Walk } from '../../../src/solver/annealing/walk';
import { BracketTree } from '../../../src/solver/local-search/bracket-tree';
import { Random } from '../../../src/solver/random';
import { names, problems } from '../../support/problems';

const playerCounts = [3, 6, 8, 13, 16, 27, 40];

/** Calls back every so often on a walk hot enough to go anywhere, with nothing estimated and nothing reloaded. */
function wander(problem, look) {
  const walk = new Walk(
    problem,
    new BracketTree(problem, standardDraw(problem.players.length, problem.size)),
    new Random(1),
  );
  walk.reload(problem.rounds - 1);
  for (let step = 1; step <= 600; step++) {
    walk.step(1);
    if (step % 60 === 0) look(walk, walk.tree.toSlots());
  }
}

test.each(['MAX_WEIGHT', 'MAX_EXPECTED_WEIGHT'])(
  'keeps count of %s and of the rules, swap by swap',
  (goal) => {
    fc.assert(
      fc.property(problems({ playerCounts, goals: [goal], lines: true, preferences: true }), (file) => {
        const problem = readProblem(file);
        wander(problem, (walk, slots) => {
          const broken = brokenRules(problem, slots);
          expect(isBracket(problem, slots)).toBe(true);
          expect(broken.filter(({ message }) => message.endsWith('should have a bye.'))).toEqual([]);
          expect(walk.violations.preferences?.misses ?? []).toEqual(missesOf(problem, slots));
          // While the required champion is beaten, the walk plays on as if they were not.
          if (broken.some(({ rule }) => rule === 'CHAMPION')) {
            expect(walk.violations.count).toBeGreaterThan(0);
          } else expect(walk.score).toBeCloseTo(valueOf(problem, slots), 8);
          expect(walk.violations.count === 0).toBe(broken.length === 0);
        });
      }),
      { seed: 2, numRuns: 30 },
    );
  },
);

test('keeps count of the chance of all, which is 0 exactly when it has a zero factor', () => {
  const seen = new Set();
  fc.assert(
    fc.property(problems({ playerCounts, goals: ['MAX_CHANCE_OF_ALL'] }), (file) => {
      const problem = readProblem({ ...file, rivalries: file.rivalries.slice(0, 6) });
      wander(problem, (walk, slots) => {
        const chance = valueOf(problem, slots);
        seen.add(chance > 0);
        expect(walk.zeroFactors === 0).toBe(chance > 0);
        if (chance > 0) expect(walk.score).toBeCloseTo(Math.log(chance), 8);
      });
    }),
    { seed: 3, numRuns: 30 },
  );
  expect(seen.size).toBe(2);
});

test('counts the pairs of a group that is larger than its sections', () => {
  const problem = readProblem({ players: names(64), apart: [{ players: names(30), untilRound: 3 }] });
  wander(problem, (walk, slots) => {
    const sections = Array.from(slotsByRank(slots, 64).slice(0, 30), (slot) => slot >> 2);
    const pairs = sections.flatMap((section, rank) =>
      sections.slice(0, rank).filter((other) => other === section),
    );
    expect(walk.violations.count).toBe(pairs.length);
  });
});
