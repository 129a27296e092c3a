import { randomUUID } from 'node:crypto';
import type { Caller } from '../../src/accounts/access';
import type { ProblemFile } from '../../src/model/problem-file';
import type { JobState } from '../../src/platform/database';
import type { Services } from '../../src/platform/services';
import { requestSolve, type SolveRequest } from '../../src/solve-jobs/request-solve';
import { createTournament } from '../../src/tournaments/create-tournament';
import { eventually } from './eventually';
import { names, versus } from './problems';

/** Settled in a moment. */
export const QUICK: ProblemFile = { players: names(6), rivalries: [versus(1, 2), versus(3, 6)] };

/** Has a bracket at once and never a proof, so its solve lasts for as long as it is allowed. */
export const ENDLESS: ProblemFile = {
  goal: 'MAX_EXPECTED_WEIGHT',
  players: names(32).map((name, rank) => ({ name, rating: 2000 - 10 * rank })),
  rivalries: Array.from({ length: 30 }, (_, i) => [versus(i + 1, i + 2), versus(i + 1, i + 3)]).flat(),
};

/** A new user with a tournament of their own, who asks for solves without going through the API. */
export async function newOrganiser(services: Services, problem: ProblemFile = QUICK) {
  const email = `${randomUUID()}@example.com`;
  const user = await services.db.user.create({
    data: { name: 'Ada', email, emailKey: email, passwordHash: '' },
  });
  const caller: Caller = { userId: user.id, tokenId: randomUUID(), tokenKind: 'LOG_IN' };
  const { id: tournamentId } = await createTournament(services.db, caller, { name: 'Cup', problem });
  const ask = (request: Partial<SolveRequest> = {}) =>
    requestSolve(services, caller, { tournamentId, ...request });
  return { caller, tournamentId, ask };
}

/** The job, with its bracket if it has one. */
export const storedJob = ({ db }: Pick<Services, 'db'>, id: string) =>
  db.solveJob.findUniqueOrThrow({
    where: { id },
    omit: { snapshot: true },
    include: { bracket: { include: { entrants: true } } },
  });

/** The job, once it is in this state. */
export const jobIn = (services: Pick<Services, 'db'>, id: string, state: JobState) =>
  eventually(async () => {
    const job = await storedJob(services, id);
    expect(job.state).toBe(state);
    return job;
  });

/** The job, once it is running and has reported a bracket. */
export const jobWithProgress = (services: Pick<Services, 'db'>, id: string) =>
  eventually(async () => {
    const job = await storedJob(services, id);
    expect(job).toMatchObject({ state: 'RUNNING', progress: { value: expect.any(Number) } });
    return job;
  });
