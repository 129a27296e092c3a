import type { Services } from '../platform/services';
import { LEASE_MS, type Attempt } from './job';
import { releaseJob } from './release-job';

const BATCH = 1000;
const WORKER_LOST = 'The worker that was solving this stopped answering. Ask again, or tell the operator.';

/** Takes running jobs back from workers that have died. Any number of processes may do so at once. */
export async function reclaimAbandonedJobs(services: Services): Promise<void> {
  const abandoned = await services.db.$queryRaw<Attempt[]>`
    SELECT id, attempt FROM "SolveJob"
    WHERE state = 'RUNNING' AND "heartbeatAt" < now() - make_interval(secs => ${LEASE_MS / 1000})`;
  for (const attempt of abandoned) await releaseJob(services, attempt, WORKER_LOST);
}

/**
 * Writes tickets again for queued jobs, if the queue has fewer than it should: Redis was emptied, or a process died
 * between storing a job and enqueuing it. Tickets of cancelled jobs can hide a loss, but only until they are drawn.
 */
export async function restoreLostTickets({ db, queue }: Pick<Services, 'db' | 'queue'>): Promise<void> {
  const where = { state: 'QUEUED' } as const;
  const queued = await db.solveJob.count({ where });
  if (queued === 0 || (await queue.waiting()) >= queued) return;
  const tickets = await db.solveJob.findMany({
    where,
    select: { id: true, attempt: true, priority: true },
    orderBy: [{ priority: 'asc' }, { id: 'asc' }],
    take: BATCH,
  });
  await queue.addAll(tickets);
}
