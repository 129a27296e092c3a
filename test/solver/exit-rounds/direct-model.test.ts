/** Past the reach of exhaustive search, the engine is held against a model that shares nothing with it but HiGHS. */
import { solveDirectly } from '../../../bench/direct-model';
import { solveBySections } from '../../../bench/section-model';
import { problemOf } from '../../../bench/problems/kinds';
import { solve } from '../../../src';
import { readProblem } from '../../../src/model/reading/read-problem';
import { randomProblem } from '../../support/problems';

async function expectSame(file, solveOtherwise) {
  const own = await solve(file, { algorithm: 'EXIT_ROUNDS', timeLimitSeconds: 600, balance: false });
  const other = await solveOtherwise(readProblem(file), 600);
  expect([own.status, own.value]).toEqual([other.status, other.value && expect.closeTo(other.value, 5)]);
  return own;
}

test.each([17, 20, 24])(
  'the most weight of a long list for %i players is what the direct model finds',
  async (playerCount) => {
    const { status, leftOut } = await expectSame(problemOf('weighted', playerCount, 1), solveDirectly);
    expect([status, leftOut.length > 0]).toEqual(['OPTIMAL', true]);
  },
  300_000,
);

test('and so it is with rounds, required rivalries and many upsets', async () => {
  for (let seed = 0; seed < 5; seed++) {
    const shape = { playerCounts: [17, 20, 24], goals: ['MAX_WEIGHT'], rules: false };
    await expectSame(randomProblem(seed, shape), solveDirectly);
  }
}, 300_000);

test.each(['short list', 'tiers', 'clubs'])(
  'under seeding (%s), that of 20 players is what the model of sections finds',
  async (kind) => {
    expect((await expectSame(problemOf(kind, 20, 1), solveBySections)).status).toBe('OPTIMAL');
  },
  300_000,
);
