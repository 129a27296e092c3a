import { readProblem } from '../../../src/model/reading/read-problem';
import { objectionOf } from '../../../src/solver/algorithm';
import { demandedUpsets } from '../../../src/solver/paper/feedback-arcs/demanded-upsets';
import { feedbackArcs } from '../../../src/solver/paper/feedback-arcs/feedback-arcs';
import { subsetConvolution } from '../../../src/solver/paper/subset-convolution';
import { subsetDp } from '../../../src/solver/paper/subset-dp';
import { names, versus } from '../../support/problems';
import { beating } from './fields';

const ALGORITHMS = [subsetDp, subsetConvolution, feedbackArcs, demandedUpsets];
const GUESSING = [feedbackArcs, demandedUpsets];
const rated = names(8).map((name) => ({ name, rating: 1500 }));

describe("the range of each of the paper's algorithms", () => {
  it.each([
    ['16 players', { players: names(16) }, [], ''],
    ['a champion', { champion: 'P2' }, [], ''],
    ['one round for a rivalry', { rivalries: [versus(1, 2, { earliestRound: 3 })] }, [], ''],
    ['a range of every round', { rivalries: [versus(1, 2, { earliestRound: 1, latestRound: 3 })] }, [], ''],
    ['rules that keep nobody apart', { seeds: 1, apart: [{ players: ['P1', 'P2'], untilRound: 1 }] }, [], ''],
    ['a demanded upset', { upsets: [beating(5, 2)], rivalries: [versus(2, 5)] }, [], ''],
    ['32 players', { players: names(32) }, [subsetDp, subsetConvolution], 'takes 16 players at most, not 32'],
    ['byes', { players: names(6) }, ALGORITHMS.slice(1), 'takes a power of two of players, not 6'],
    ['weights', { goal: 'MAX_WEIGHT' }, ALGORITHMS.slice(1), 'takes the goal ALL, not MAX_WEIGHT'],
    ['chances', { players: rated, goal: 'MAX_CHANCE_OF_ALL' }, ALGORITHMS, 'not MAX_CHANCE_OF_ALL'],
    ['seeds', { seeds: 2 }, GUESSING, 'takes no seeds'],
    [
      'a group',
      { apart: [{ players: ['P1', 'P2'], untilRound: 2 }] },
      GUESSING,
      'takes no keep-apart groups',
    ],
    [
      'a range of rounds',
      { rivalries: [versus(1, 2, { latestRound: 2 })] },
      GUESSING,
      'P1 v P2 in rounds 1 to 2',
    ],
    [
      'an upset that is no rivalry',
      { upsets: [beating(5, 2)] },
      [demandedUpsets],
      'P5 beating P2 is not one',
    ],
  ])('%s', (_, file, objectors, reason) => {
    const problem = readProblem({ players: names(8), ...file });
    expect(ALGORITHMS.map((algorithm) => objectionOf(algorithm, problem))).toEqual(
      ALGORITHMS.map((algorithm) =>
        objectors.includes(algorithm) ? expect.stringContaining(reason) : undefined,
      ),
    );
  });
});
