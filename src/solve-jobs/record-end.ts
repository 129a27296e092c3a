import type { JobState, SolveStatus } from '../platform/database';
import type { Services } from '../platform/services';

/** Counts and logs a job that this process has just ended. */
export function recordEnd(
  { log, metrics }: Pick<Services, 'log' | 'metrics'>,
  jobId: string,
  state: JobState,
  status?: SolveStatus,
): void {
  metrics.jobsEnded.inc({ state, status: status ?? 'NONE' });
  log.info({ jobId, state, status }, 'Job ended');
}
