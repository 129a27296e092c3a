import { readProblem } from '../../../src/model/reading/read-problem';
import { SearchContext } from '../../../src/solver/search-context';
import { demandedUpsets } from '../../../src/solver/paper/feedback-arcs/demanded-upsets';
import { feedbackArcs } from '../../../src/solver/paper/feedback-arcs/feedback-arcs';
import { subsetConvolution } from '../../../src/solver/paper/subset-convolution';
import { subsetDp } from '../../../src/solver/paper/subset-dp';
import { names, versus } from '../../support/problems';
import { beating } from './fields';
import { cancelledAt } from './verdicts';

/** The last player is to win, and beats fewer players than there are rounds. No count of heights shows it. */
const hopeless = (count: number, victims: number[]) => ({
  players: names(count),
  upsets: victims.map((rank) => beating(count, rank)),
  rivalries: victims.map((rank) => versus(count, rank)),
  champion: `P${count}`,
});

describe.each([
  ['SUBSET_DP', subsetDp, hopeless(16, [1])],
  ['SUBSET_CONVOLUTION', subsetConvolution, hopeless(16, [1])],
  ['FEEDBACK_ARCS', feedbackArcs, { ...hopeless(32, [2, 4, 6, 8]), rivalries: [] }],
  ['DEMANDED_UPSETS', demandedUpsets, hopeless(32, [2, 4, 6, 8])],
])('%s', (_, algorithm, file) => {
  const problem = readProblem(file);
  afterEach(() => jest.restoreAllMocks());

  it('stops when it is cancelled, however near it is to its proof', async () => {
    const whole = cancelledAt(Infinity);
    expect(await algorithm.run(problem, whole.context)).toEqual({ status: 'INFEASIBLE' });
    expect(whole.counter.polls).toBeGreaterThan(50);
    for (const poll of [1, whole.counter.polls >> 1, whole.counter.polls]) {
      const { context, counter } = cancelledAt(poll);
      expect(await algorithm.run(problem, context)).toEqual({ status: 'STOPPED' });
      expect(counter.polls - poll).toBeLessThan(5);
    }
  });

  it('stops at its time limit, on a clock that gains a second each time that it is read', async () => {
    let now = 0;
    jest.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    expect(await algorithm.run(problem, new SearchContext({ seconds: 40 }))).toEqual({ status: 'STOPPED' });
    expect(now).toBeLessThan(55_000);
  });
});
