import type { Ticket } from '../platform/queue';
import type { Services } from '../platform/services';

/** Tells the queue of a job that is stored as queued. If the queue is away, the sweep will tell it later. */
export async function enqueue({ queue, log }: Pick<Services, 'queue' | 'log'>, job: Ticket): Promise<void> {
  try {
    await queue.add(job);
  } catch (err) {
    log.warn({ err, jobId: job.id }, 'The job is stored, and will be queued when the queue answers');
  }
}
