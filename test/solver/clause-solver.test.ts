import fc from 'fast-check';
import { ClauseSolver } from '../../src/solver/clauses/clause-solver';
import { not } from '../../src/solver/clauses/literal';
import { Random } from '../../src/solver/random';

const never = () => false;
const VARIABLES = 8;

function withVariables(count: number) {
  const solver = new ClauseSolver();
  return { solver, variables: Array.from({ length: count }, () => solver.addVariable()) };
}

/** So many pigeons in so many holes. Each has a hole only if it is assumed to need one. */
function pigeons(count: number, holes: number) {
  const { solver, variables: needs } = withVariables(count);
  const sits = needs.map(() => Array.from({ length: holes }, () => solver.addVariable()));
  needs.forEach((need, pigeon) => solver.requireAny([not(need), ...sits[pigeon]]));
  for (let hole = 0; hole < holes; hole++) solver.allowOneAtMost(sits.map((own) => own[hole]));
  return { solver, needs };
}

test('it agrees with a truth table, question after question, as clauses are added', () => {
  const literal = fc.integer({ min: 2, max: 2 * VARIABLES + 1 });
  const clauses = fc.array(fc.array(literal, { minLength: 2, maxLength: 4 }), {
    minLength: 5,
    maxLength: 12,
  });
  const question = fc.record({ clauses, assumptions: fc.array(literal, { maxLength: 4 }) });
  const lists = fc.array(fc.uniqueArray(literal, { minLength: 2, maxLength: 4 }), { maxLength: 2 });
  const seen = { satisfied: 0, shortCore: 0, contradictory: 0 };

  fc.assert(
    fc.property(lists, fc.array(question, { minLength: 4, maxLength: 4 }), (exclusive, questions) => {
      const { solver } = withVariables(VARIABLES);
      const holdsIn = (row: number) => (one: number) => ((row >> ((one >> 1) - 1)) & 1) !== (one & 1);
      let rows = Array.from({ length: 2 ** VARIABLES }, (_, row) => holdsIn(row));
      for (const list of exclusive) solver.allowOneAtMost(list);
      rows = rows.filter((holds) => exclusive.every((list) => list.filter(holds).length <= 1));

      for (const { clauses: added, assumptions } of questions) {
        for (const clause of added) solver.requireAny(clause);
        rows = rows.filter((holds) => added.every((clause) => clause.some(holds)));
        const finding = solver.solve(assumptions, Infinity, never);
        if (finding === 'satisfied') {
          const held = Array.from({ length: 2 * VARIABLES }, (_, index) => index + 2).filter((one) =>
            solver.holds(one),
          );
          expect(held).toHaveLength(VARIABLES);
          expect(rows.some((holds) => [...held, ...assumptions].every(holds))).toBe(true);
          seen.satisfied++;
        } else {
          expect(assumptions).toEqual(expect.arrayContaining(finding.core));
          expect(rows.some((holds) => finding.core.every(holds))).toBe(false);
          if (finding.core.length === 0) seen.contradictory++;
          else if (finding.core.length < assumptions.length) seen.shortCore++;
        }
      }
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test('it goes on where it gave up, through more conflicts than it keeps clauses for', () => {
  const { solver, needs } = pigeons(9, 8);
  let turns = 1;
  let finding;
  // With no work allowed, a turn ends at its first restart, and 100 restarts are more than 3,000 conflicts.
  while ((finding = solver.solve(needs, 0, never)) === 'open') turns++;
  expect(turns).toBeGreaterThan(100);
  expect(finding.core.toSorted()).toEqual(needs.toSorted());
  expect(solver.solve(needs.slice(1), Infinity, never)).toBe('satisfied');
});

test.each([1, 2, 3])('it satisfies a thousand clauses that were drawn to be hard (seed %i)', (seed) => {
  const random = new Random(seed);
  const { solver, variables } = withVariables(230);
  const planted = variables.map((variable) => variable + random.below(2));
  // One or two literals of each hold, so that their signs do not give the answer away.
  const clauses = Array.from({ length: 1000 }, () =>
    [0, random.below(2), 1].map((isWrong) => random.pick(planted) ^ isWrong),
  );
  for (const clause of clauses) solver.requireAny(clause);
  expect(solver.solve([], Infinity, never)).toBe('satisfied');
  expect(clauses.filter((clause) => !clause.some((literal) => solver.holds(literal)))).toEqual([]);
});

test('it stops when it is told to', () => {
  const { solver, needs } = pigeons(20, 19);
  expect(solver.solve(needs, Infinity, () => true)).toBe('open');
});
