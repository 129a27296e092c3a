import type { Database } from '../platform/database';
import { announcing, topics } from '../platform/events';
import type { Attempt, JobProgress } from './job';

/** `lost`: the job was deleted, or given to another worker. */
export type LeaseState = 'held' | 'cancelled' | 'lost';

/** Renews an attempt's lease, stores its progress, and says whether it should go on. */
export async function heartbeat(
  db: Database,
  { id, attempt }: Attempt,
  progress?: JobProgress,
): Promise<LeaseState> {
  const [job] = await db.$queryRaw<({ isCancelled: boolean } | undefined)[]>`
    UPDATE "SolveJob" SET "heartbeatAt" = now(), progress = ${progress ? JSON.stringify(progress) : null}::jsonb
    WHERE id = ${id}::uuid AND attempt = ${attempt} AND state = 'RUNNING'
    RETURNING "cancelRequestedAt" IS NOT NULL AS "isCancelled", ${announcing(topics.job(id))}`;
  if (!job) return 'lost';
  return job.isCancelled ? 'cancelled' : 'held';
}
