import { announce, topics } from '../platform/events';
import type { Services } from '../platform/services';
import type { ClaimedJob } from './job';

/** Starts the next attempt at a job. Undefined unless it was queued: the queue may ring twice, or too late. */
export async function claimJob({ db, log, metrics }: Services, id: string): Promise<ClaimedJob | undefined> {
  // Times come from the database, whose clock is the only one that all processes share.
  const job = await db.$transaction(async (tx) => {
    const claimed = await tx.$queryRaw<ClaimedJob[]>`
      UPDATE "SolveJob"
      SET state = 'RUNNING', attempt = attempt + 1, "heartbeatAt" = now(), "startedAt" = now()
      WHERE id = ${id}::uuid AND state = 'QUEUED'
      RETURNING *`;
    if (claimed.length > 0) await announce(tx, topics.job(id));
    return claimed.at(0);
  });
  if (!job) return undefined;
  log.info({ jobId: id, attempt: job.attempt }, 'Job started');
  if (job.attempt === 1) metrics.waitSeconds.observe(Math.max(0, +job.startedAt! - +job.createdAt) / 1000);
  return job;
}
