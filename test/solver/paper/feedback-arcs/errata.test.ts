/** The examples of "Corrections to the printed text" in docs/algorithms.md. */
import fc from 'fast-check';
import { readProblem } from '../../../../src/model/reading/read-problem';
import { objectionOf } from '../../../../src/solver/algorithm';
import { demandedUpsets } from '../../../../src/solver/paper/feedback-arcs/demanded-upsets';
import { feedbackArcs } from '../../../../src/solver/paper/feedback-arcs/feedback-arcs';
import { rankByFewestUpsets } from '../../../../src/solver/paper/library/rank-by-fewest-upsets';
import { legalBrackets } from '../../../support/exhaustive';
import { names, problems, versus } from '../../../support/problems';
import { beating, withUpsetsDemanded } from '../fields';
import { hasBracket } from '../verdicts';
import { isAsPredicted, printedAlgorithm, type Change } from './printed-algorithm';

const example = (count, upsets, rivalries, answer: boolean) => ({
  file: { players: names(count), upsets, rivalries },
  answer,
});

const EXAMPLES: Record<Change, ReturnType<typeof example>> = {
  heightsFromOne: example(4, [beating(4, 2)], [], true),
  injectiveParents: example(4, [beating(4, 2)], [versus(2, 3)], true),
  anyParent: example(4, [beating(4, 1)], [versus(2, 3), versus(3, 4)], false),
  propertyOne: example(
    8,
    [beating(5, 2), beating(8, 3)],
    [versus(1, 2), versus(1, 3), versus(2, 7), versus(4, 6), versus(7, 8)],
    false,
  ),
  losersOnly: example(8, [beating(3, 1)], [versus(1, 5), versus(5, 6), versus(5, 7)], true),
  lowestHeight: example(8, [beating(7, 3)], [versus(7, 3), versus(1, 7, { round: 3 })], true),
};

describe.each(Object.keys(EXAMPLES) as Change[])('the example for %s', (change) => {
  const { file, answer } = EXAMPLES[change];
  const problem = readProblem(file);

  it('has a minimum feedback arc set for its upsets, as the paper assumes', () => {
    const { upsets, isExact } = rankByFewestUpsets(file);
    expect([upsets.length, isExact]).toEqual([file.upsets.length, true]);
  });

  it('has the stated answer, by exhaustive search', () => {
    expect(legalBrackets(problem).length > 0).toBe(answer);
  });

  it('is judged wrongly with that one change to the corrected algorithm', () => {
    expect(printedAlgorithm(problem, change) !== undefined).toBe(!answer);
  });

  it('is judged rightly without it, and by FEEDBACK_ARCS', async () => {
    expect(printedAlgorithm(problem) !== undefined).toBe(answer);
    expect(await hasBracket(feedbackArcs, problem)).toBe(answer);
  });
});

describe('with the corrections', () => {
  it.each([
    ['Theorem 4', (file) => file],
    ['the fixed-parameter algorithm', withUpsetsDemanded],
  ])('%s agrees with exhaustive search', (_, adapt) => {
    const answers = new Set();
    const agrees = fc.property(
      problems({ playerCounts: [4, 8, 8], goals: ['ALL'], rounds: 'exact', rules: false, mostUpsets: 2 }),
      (file) => {
        const problem = readProblem(adapt(file));
        const tree = printedAlgorithm(problem);
        expect(tree !== undefined).toBe(legalBrackets(problem).length > 0);
        if (tree) expect([tree.size, isAsPredicted(problem, tree)]).toEqual([problem.size - 1, true]);
        answers.add(tree !== undefined);
      },
    );
    fc.assert(agrees, { seed: 1, numRuns: 200 });
    expect(answers).toEqual(new Set([true, false]));
  });

  it('DEMANDED_UPSETS refuses a problem that has only Property 1', () => {
    const problem = readProblem(EXAMPLES.propertyOne.file);
    expect(objectionOf(demandedUpsets, problem)).toMatch(/P5 beating P2 is not one/);
  });
});
