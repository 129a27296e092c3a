import { requirePermission, type Caller } from '../accounts/access';
import { announce, topics } from '../platform/events';
import { Refusal } from '../platform/refusal';
import type { Services } from '../platform/services';
import { findJob } from './find-job';
import { hasEnded, WITHOUT_SNAPSHOT, type Job } from './job';
import { recordEnd } from './record-end';

/**
 * Ends a queued job at once. A running one is asked to stop, and its worker ends it with the best bracket so far.
 * A job that has ended stays as it is.
 */
export async function cancelSolve(services: Services, caller: Caller, id: string): Promise<Job> {
  const { db } = services;
  const job = await findJob(services.pool, caller, id);
  if (!job) throw Refusal.notFound('job');
  await requirePermission(db, caller, job.tournamentId, 'organise', 'job');
  if (hasEnded(job.state)) return job;

  const { changed, now } = await db.$transaction(async (tx) => {
    const changed = await tx.$executeRaw`
      UPDATE "SolveJob" SET
        "cancelRequestedAt" = coalesce("cancelRequestedAt", now()),
        state = CASE state WHEN 'QUEUED' THEN 'CANCELLED' ELSE state END,
        "finishedAt" = CASE state WHEN 'QUEUED' THEN now() END
      WHERE id = ${id}::uuid AND state IN ('QUEUED', 'RUNNING')`;
    await announce(tx, topics.job(id), topics.cancellation(id));
    return { changed, now: await tx.solveJob.findUnique({ where: { id }, omit: WITHOUT_SNAPSHOT }) };
  });
  if (!now) throw Refusal.notFound('job');
  if (changed > 0 && hasEnded(now.state)) recordEnd(services, id, now.state);
  return now;
}
