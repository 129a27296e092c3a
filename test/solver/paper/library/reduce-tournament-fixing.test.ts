import fc from 'fast-check';
import { playOut } from '../../../../src/model/play-out';
import { readProblem } from '../../../../src/model/reading/read-problem';
import { reduceTournamentFixing } from '../../../../src/solver/paper/library/reduce-tournament-fixing';
import { subsetDp } from '../../../../src/solver/paper/subset-dp';
import { legalBrackets } from '../../../support/exhaustive';
import { names, problems, versus } from '../../../support/problems';
import { hasBracket } from '../verdicts';

describe("Theorem 1's reduction", () => {
  it('has a bracket exactly when the player can be made champion', async () => {
    const answers = new Set();
    const agrees = fc.asyncProperty(
      problems({ playerCounts: [2, 4, 8, 8, 8] }),
      async ({ players, upsets }) => {
        const field = readProblem({ players, upsets });
        const champions = new Set(
          legalBrackets(field).map((slots) => playOut(field, slots).conqueror.indexOf(-1)),
        );
        for (const [rank, { name }] of field.players.entries()) {
          const reduced = readProblem(reduceTournamentFixing({ players, upsets, champion: name }));
          expect(await hasBracket(subsetDp, reduced)).toBe(champions.has(rank));
          answers.add(champions.has(rank));
        }
      },
    );
    await fc.assert(agrees, { seed: 1, numRuns: 20 });
    expect(answers).toEqual(new Set([true, false]));
  });

  it('adds as many dummies as players, under free names, and one demand for each round', () => {
    expect(reduceTournamentFixing({ players: ['Ada', 'dummy 2'], champion: 'Ada' })).toEqual({
      players: ['Ada', 'dummy 2', 'Dummy 1', 'Dummy 3'],
      upsets: [['Dummy 1', 'Ada']],
      rivalries: [{ players: ['Dummy 1', 'Dummy 3'] }, { players: ['Dummy 1', 'Ada'] }],
    });
  });

  it.each([
    ['no champion', { champion: undefined }, /champion: Name the player/],
    ['byes', { players: names(5) }, /power of two/],
    ['a field too large to double', { players: names(4096) }, /takes 2048 at most/],
    ['rivalries', { rivalries: [versus(1, 2)] }, /Remove "rivalries"/],
    ['seeds', { seeds: 2 }, /Remove "seeds"/],
    ['keep-apart groups', { apart: [{ players: ['P1', 'P2'], untilRound: 2 }] }, /Remove "apart"/],
  ])('refuses %s', (_, file, message) => {
    expect(() => reduceTournamentFixing({ players: names(4), champion: 'P2', ...file })).toThrow(message);
  });
});
