import { InputError } from '../../../../src/model/input-error';
import { rankByFewestUpsets } from '../../../../src/solver/paper/library/rank-by-fewest-upsets';
import { Random } from '../../../../src/solver/random';
import { names } from '../../../support/problems';
import { fieldWith, relisted } from '../fields';

describe('rankByFewestUpsets', () => {
  it('gives back the order and the upsets of a field that was listed at random', () => {
    const field = { players: names(20), upsets: [['P17', 'P3'] as [string, string]] };
    expect(rankByFewestUpsets(relisted(new Random(1), field))).toEqual({ ...field, isExact: true });
  });

  it('marks what it has as an estimate when it is cancelled', () => {
    const field = fieldWith(new Random(2), 60, 600);
    const { players, isExact } = rankByFewestUpsets(field, { isCancelled: () => true });
    expect([isExact, new Set(players)]).toEqual([false, new Set(field.players)]);
  });

  it('refuses a bad file or a bad time limit', () => {
    expect(() => rankByFewestUpsets({ players: ['Ada'] })).toThrow(InputError);
    expect(() => rankByFewestUpsets({ players: names(2) }, { timeLimitSeconds: -1 })).toThrow(
      /timeLimitSeconds/,
    );
  });
});
