import { Prisma } from '../platform/database';
import { announce, topics } from '../platform/events';
import type { Services } from '../platform/services';
import { enqueue } from './enqueue';
import { hasEnded, type Attempt, type Job } from './job';
import { recordEnd } from './record-end';

type Held = Pick<Job, 'crashes' | 'cancelRequestedAt' | 'priority'>;

/**
 * Ends an attempt that has no outcome. The job goes back to its old place in the queue, unless it was cancelled
 * meanwhile or has now crashed too often. `crash` says what went wrong, in sentences for the job's user; without
 * it the job is merely handed back, which does not count against it. `isFinal` says that another attempt would
 * fail in the same way.
 */
export async function releaseJob(
  services: Services,
  { id, attempt }: Attempt,
  crash?: string,
  isFinal = false,
): Promise<void> {
  const { db, config, log, metrics } = services;
  const released = await db.$transaction(async (tx) => {
    const [job] = await tx.$queryRaw<(Held | undefined)[]>`
      SELECT crashes, "cancelRequestedAt", priority FROM "SolveJob"
      WHERE id = ${id}::uuid AND attempt = ${attempt} AND state = 'RUNNING' FOR NO KEY UPDATE`;
    if (!job) return undefined;
    const crashes = job.crashes + (crash ? 1 : 0);
    const isGivenUp = crash !== undefined && (isFinal || crashes >= config.solveAttempts);
    const state = job.cancelRequestedAt ? 'CANCELLED' : isGivenUp ? 'FAILED' : 'QUEUED';
    await tx.solveJob.updateMany({
      where: { id },
      data: {
        state,
        crashes,
        progress: Prisma.DbNull,
        failure: state === 'FAILED' ? crash : null,
        finishedAt: hasEnded(state) ? new Date() : null,
      },
    });
    await announce(tx, topics.job(id));
    return { state, priority: job.priority } as const;
  });
  if (!released) return;

  if (crash) metrics.crashes.inc();
  log[crash ? 'warn' : 'info']({ jobId: id, attempt, crash }, crash ? 'Attempt failed' : 'Job handed back');
  if (hasEnded(released.state)) recordEnd(services, id, released.state);
  else await enqueue(services, { id, attempt, priority: released.priority });
}
