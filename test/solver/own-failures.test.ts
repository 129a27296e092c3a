/** What `solve` does when a part of it goes wrong. Each test breaks one part on purpose. */
import { problemOf } from '../../bench/problems/kinds';
import { scoreDraw, solve } from '../../src';
import { ALGORITHMS } from '../../src/solver/algorithms';
import { Balancer } from '../../src/solver/balance/balancer';
import { loadHighs } from '../../src/solver/exit-rounds/lp/linear-programme';
import { names, versus } from '../support/problems';

afterEach(() => jest.restoreAllMocks());

const derby = { players: names(4), rivalries: [versus(1, 2, { round: 1, weight: 5 })], goal: 'MAX_WEIGHT' };

test('a bound below the value is a bug, and no proof', async () => {
  jest.spyOn(ALGORITHMS.ANNEALING, 'run').mockImplementation((_, context) => {
    context.offer([0, 1, 2, 3], 5);
    context.prove(4);
    return { status: 'STOPPED' };
  });
  await expect(solve(derby, { algorithm: 'ANNEALING' })).rejects.toThrow(/bound 4 is below/);
});

test('so is a balance that loses value', async () => {
  jest.spyOn(Balancer.prototype, 'run').mockReturnValue([0, 3, 1, 2]);
  await expect(solve(derby)).rejects.toThrow(/lost value/);
});

test('and a bracket that breaks a rule', async () => {
  jest.spyOn(ALGORITHMS.ANNEALING, 'run').mockReturnValue({ status: 'OPTIMAL', slots: [0, 3, 1, 2] });
  const options = { algorithm: 'ANNEALING', balance: false };
  await expect(solve({ ...derby, goal: 'ALL' }, options)).rejects.toThrow(/breaks a rule/);
});

test('when HiGHS throws, the searches go on and the best bracket is kept', async () => {
  const createModel = jest.spyOn(await loadHighs(), 'createModel').mockImplementation(() => {
    throw new WebAssembly.RuntimeError('memory access out of bounds');
  });
  const file = problemOf('long list', 32, 4);
  let looksSince = 0;
  const isCancelled = () => createModel.mock.calls.length > 0 && ++looksSince > 50;
  const outcome = await solve(file, { isCancelled, timeLimitSeconds: 600 });
  expect(looksSince).toBeGreaterThan(50);
  expect(outcome.status).toBe('FEASIBLE');
  expect(scoreDraw(file, outcome.slots)).toMatchObject({ value: outcome.value, brokenRules: [] });
});
