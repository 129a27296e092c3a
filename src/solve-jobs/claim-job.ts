import { announcing, topics } from '../platform/events';
import type { Services } from '../platform/services';
import { JOB_COLUMNS, type ClaimedJob } from './job';

/** Starts the next attempt at a job. Undefined unless it was queued: the queue may deliver it twice, or too late. */
export async function claimJob({ db, log, metrics }: Services, id: string): Promise<ClaimedJob | undefined> {
  // Times come from the database, whose clock is the only one that all processes share.
  const [job] = await db.$queryRaw<(ClaimedJob | undefined)[]>`
    UPDATE "SolveJob" SET state = 'RUNNING', attempt = attempt + 1, "heartbeatAt" = now(), "startedAt" = now()
    WHERE id = ${id}::uuid AND state = 'QUEUED'
    RETURNING ${JOB_COLUMNS}, snapshot::text AS "snapshotJson", ${announcing(topics.job(id))}`;
  if (!job) return undefined;
  log.info({ jobId: id, attempt: job.attempt }, 'Job started');
  if (job.attempt === 1) metrics.waitSeconds.observe(Math.max(0, +job.startedAt! - +job.createdAt) / 1000);
  return job;
}
