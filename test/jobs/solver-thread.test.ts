import path from 'node:path';
import { MemoryCapError, SolverThread } from '../../jobs/solver-thread';
import { InputError } from '../../src/model/input-error';
import type { Progress } from '../../src/solver/outcome';
import { solve } from '../../src/solver/solve';
import { ENDLESS, QUICK } from '../support/jobs';
import SEEDS from './threads/seeds.json';

const script = path.join(__dirname, 'threads/misbehaving.js');
const thread = new SolverThread({ script, memoryMb: 64 });
afterAll(() => thread.close());

/** Options that cancel a solve as soon as it reports a bracket. */
function cancelledAtFirstBracket() {
  const cancel = new AbortController();
  return { signal: cancel.signal, onProgress: ({ slots }: Progress) => slots && cancel.abort() };
}

it('gives the outcome that the library gives', async () => {
  expect(await thread.solve(QUICK)).toEqual({ ...(await solve(QUICK)), solveMs: expect.any(Number) });
});

it('passes bad input on as an InputError with its faults', async () => {
  const error = await thread.solve({ players: ['Ada', 'ada'] }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.faults).toEqual([
    { path: expect.stringContaining('players[1]'), message: expect.any(String) },
  ]);
});

it('keeps the best bracket when cancelled, and the next solve is not cancelled with it', async () => {
  const outcome = await thread.solve(ENDLESS, { timeLimitSeconds: 3600, ...cancelledAtFirstBracket() });
  expect([outcome.status, outcome.slots?.length]).toEqual(['FEASIBLE', 32]);
  expect((await thread.solve(QUICK)).status).toBe('OPTIMAL');
});

it('terminates a solve that is deaf to cancellation, and keeps the bracket that it had reported', async () => {
  const outcome = await thread.solve(QUICK, { seed: SEEDS.deaf, ...cancelledAtFirstBracket() });
  expect(outcome).toMatchObject({ status: 'FEASIBLE', value: 2, bound: 3, leftOut: [] });
});

it('terminates a solve that runs past its time limit', async () => {
  const strict = new SolverThread({ script, overrunMs: 100 });
  const outcome = await strict.solve(QUICK, { seed: SEEDS.deaf, timeLimitSeconds: 0.1 });
  await strict.close();
  expect(['FEASIBLE', 'UNKNOWN']).toContain(outcome.status);
});

it.each(['heap', 'typedArrays', 'webAssembly', 'silentTypedArrays'] as const)(
  'stops a solve that outgrows its memory in %s',
  async (way) => {
    await expect(thread.solve(QUICK, { seed: SEEDS[way] })).rejects.toBeInstanceOf(MemoryCapError);
  },
);

it.each([
  ['throws', /a secret/],
  ['exits', /code 3/],
] as const)('rejects when its thread %s, and solves the next problem', async (way, message) => {
  await expect(thread.solve(QUICK, { seed: SEEDS[way] })).rejects.toMatchObject({
    message: expect.stringMatching(message),
  });
  expect((await thread.solve(QUICK)).status).toBe('OPTIMAL');
});
