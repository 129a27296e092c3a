import { playOut } from '../../../../src/model/play-out';
import { readProblem } from '../../../../src/model/reading/read-problem';
import { objectionOf } from '../../../../src/solver/algorithm';
import { SearchContext } from '../../../../src/solver/search-context';
import { demandedUpsets } from '../../../../src/solver/paper/feedback-arcs/demanded-upsets';
import { feedbackArcs } from '../../../../src/solver/paper/feedback-arcs/feedback-arcs';
import { searchGuesses } from '../../../../src/solver/paper/feedback-arcs/search-guesses';
import { subsetConvolution } from '../../../../src/solver/paper/subset-convolution';
import { subsetDp } from '../../../../src/solver/paper/subset-dp';
import { legalBrackets } from '../../../support/exhaustive';
import { names, versus } from '../../../support/problems';
import { beating } from '../fields';
import { hasBracket } from '../verdicts';
import { bracketByPapersGuess } from './papers-guess';

const problemOf = (count, upsets, rivalries) => readProblem({ players: names(count), upsets, rivalries });

/** Ranking afresh would remove most of these upsets, and with them what each case is there to show. */
const asListed = { ...feedbackArcs, run: searchGuesses };

const undemanded = problemOf(4, [beating(3, 2)], [versus(1, 2), versus(1, 4)]);
const winnerOfUpset = problemOf(8, [beating(3, 2)], [versus(1, 8), versus(1, 2)]);
const lateUpset = problemOf(8, [beating(7, 3)], [versus(7, 3), versus(1, 7, { round: 3 })]);

describe('where the printed algorithm, or a short cut, goes wrong', () => {
  it.each([
    ['heights are guessed from 0', problemOf(2, [beating(2, 1)], []), true],
    ['two players may be guessed to have one parent', problemOf(4, [beating(3, 2)], [versus(2, 4)]), true],
    ['a parent for the loser of each upset is not enough', undemanded, false],
    [
      'a demand with no round avoids its pinned siblings',
      problemOf(4, [], [versus(1, 2, { round: 1 }), versus(1, 3)]),
      true,
    ],
    [
      'a guessed parent has to win the match',
      problemOf(4, [beating(2, 1)], [versus(1, 3), versus(1, 4)]),
      false,
    ],
    ['the winner of an upset may need a guess too', winnerOfUpset, true],
    ['the loser of an upset may need more than their lowest height', lateUpset, true],
  ])('%s', async (_, problem, answer) => {
    expect(legalBrackets(problem).length > 0).toBe(answer);
    expect(bracketByPapersGuess(problem) !== undefined).toBe(answer);
    const covering = [asListed, feedbackArcs, demandedUpsets, subsetDp, subsetConvolution].filter(
      (algorithm) => objectionOf(algorithm, problem) === undefined,
    );
    for (const algorithm of covering) expect(await hasBracket(algorithm, problem)).toBe(answer);
  });

  it('has DEMANDED_UPSETS refuse an upset that is no demand, though its loser has a parent', () => {
    expect(objectionOf(demandedUpsets, undemanded)).toMatch(/P3 beating P2 is not one/);
  });

  it('lets the loser of a demanded upset win a match first, where nothing else will do', () => {
    const verdict = searchGuesses(lateUpset, new SearchContext({ seconds: 50 }));
    expect(verdict.status === 'OPTIMAL' && playOut(lateUpset, verdict.slots).exitRound[2]).toBe(2);
  });
});
