import { readProblem } from '../../../../src/model/reading/read-problem';
import { settleIfOrdered } from '../../../../src/solver/paper/feedback-arcs/settle-if-ordered';
import { names, versus } from '../../../support/problems';
import { beating } from '../fields';
import { cancelledAt } from '../verdicts';

const settle = (file, poll = Infinity) =>
  settleIfOrdered(readProblem({ players: names(64), ...file }), cancelledAt(poll).context);

describe('settleIfOrdered', () => {
  it('settles a field with few upsets either way, in the name of FEEDBACK_ARCS', () => {
    const upsets = [beating(9, 1)];
    expect(settle({ upsets, champion: 'P2' })).toMatchObject({ status: 'OPTIMAL', by: 'FEEDBACK_ARCS' });
    expect(settle({ upsets, champion: 'P3', rivalries: [versus(1, 2)] })).toMatchObject({
      status: 'OPTIMAL',
    });
    expect(settle({ upsets, champion: 'P64' })).toEqual({ status: 'INFEASIBLE', by: 'FEEDBACK_ARCS' });
  });

  it.each([
    ['more upsets', { upsets: [2, 4, 6].map((rank) => beating(rank + 9, rank)) }],
    ['a rule that FEEDBACK_ARCS does not take', { seeds: 4 }],
    [
      'too many guesses',
      { players: names(4096), upsets: [1, 2].map((rank) => beating(4096, rank)), champion: 'P4096' },
    ],
  ])('leaves a problem with %s to others', (_, file) => {
    expect(settle(file)).toBeUndefined();
  });

  it('ends with the context that it is given', () => {
    expect(settle({}, 1)).toBeUndefined();
  });
});
