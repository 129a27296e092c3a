import { load, refusal } from './importing';

const into = { players: ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gil', 'Hana'] };
const PAIRS = [{ players: ['Ada', 'Bo'] }, { players: ['Cy', 'Di'] }];

describe('a list of rivalries', () => {
  it.each([
    'Rival 1,Rival 2\nAda,Bo\nCy,Di',
    'Player A;Player B\nada;BO\nCy;Di',
    'Team,Rival\nAda,Bo\nCy,Di',
    'Derby,Home,Away\nThe old one,Ada,Bo\nThe new one,Cy,Di',
    'Ada,Bo\nCy,Di',
    'Ada, Bo\nCy, Di',
    'Ada v Bo\nCy vs. Di\nBo v Ada',
    'Derbies:\n1. Ada - Bo\n2. Cy - Di',
  ])('is read from %j', async (text) => {
    expect((await load(text, { into })).problem).toEqual({ ...into, rivalries: PAIRS });
  });

  it.each([
    ['2', { round: 2 }],
    ['Round 1', { round: 1 }],
    ['Final', { round: 3 }],
    ['semi-final', { round: 2 }],
    ['Viertelfinale', { round: 1 }],
    ['last 4', { round: 2 }],
    ['1-2', { earliestRound: 1, latestRound: 2 }],
    ['QF to SF', { earliestRound: 1, latestRound: 2 }],
    ['2+', { earliestRound: 2 }],
    ['any', {}],
  ])('reads the round "%s"', async (round, terms) => {
    const { problem } = await load(`Player 1,Player 2,Round\nAda,Bo,${round}`, { into });
    expect(problem.rivalries).toEqual([{ players: ['Ada', 'Bo'], ...terms }]);
  });

  it('reads ranges, weights and what is required', async () => {
    const { problem, warnings } = await load(
      'Player 1;Player 2;Earliest round;Latest round;Weight;Required\nAda;Bo;2;3;2,5;yes\nCy;Di;;1;;no',
      { into },
    );
    expect(problem.rivalries).toEqual([
      { players: ['Ada', 'Bo'], earliestRound: 2, latestRound: 3, weight: 2.5, required: true },
      { players: ['Cy', 'Di'], latestRound: 1, required: false },
    ]);
    expect(warnings).toContain('set the goal to MAX_WEIGHT');
  });

  it('changes only what it says of a rivalry that is there', async () => {
    const rivalries = [{ players: ['Bo', 'Ada'], earliestRound: 2, weight: 4 }];
    const { problem } = await load('Rival 1,Rival 2,Round\nAda,Bo,1', { into: { ...into, rivalries } });
    expect(problem.rivalries).toEqual([{ players: ['Bo', 'Ada'], round: 1, weight: 4 }]);
  });

  it('refuses every stranger, with the nearest player, unless it may add them', async () => {
    const text = 'Ada v Boo\nHanna v Cy';
    expect((await refusal(text, { into })).faults).toMatchObject([
      { path: 'row 1, column A', message: expect.stringContaining('Did you mean "Bo"?') },
      { path: 'row 2, column A', message: expect.stringContaining('Did you mean "Hana"?') },
    ]);
    expect((await load(text, { into, addPlayers: true })).names.slice(-2)).toEqual(['Boo', 'Hanna']);
  });

  it.each([
    ['Rival 1,Rival 2,Round\nAda,Bo,4', /^row 2, column C: .* rounds are 1 to 3/],
    ['Rival 1,Rival 2,Round\nAda,Bo,soon', /^row 2, column C: "soon" is not a round/],
    ['Rival 1,Rival 2,Weight\nAda,Bo,-1', /^row 2, column C: "-1" is not a positive weight/],
    ['Rival 1,Rival 2,Round\nAda,Bo,1\nBo,Ada,2', /^row 3: .* also rivals in row 2/],
    ['Ada,Bo,2\nCy,Di,3', /the ROUND, the WEIGHT or the RESULT/],
  ])('refuses %j', async (text, message) => {
    expect((await refusal(text, { into })).message).toMatch(message);
  });
});
