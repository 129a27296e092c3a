import { Prisma, type JobState, type SolveJob } from '../platform/database';

/** A job without its snapshot, which may be large. */
export type Job = Omit<SolveJob, 'snapshot'>;

/** What `Job.progress` holds while the job is running. */
export interface JobProgress {
  readonly phase: string;
  readonly elapsedMs: number;
  /** The value of the best bracket so far, and that bracket. */
  readonly value?: number;
  readonly slots?: readonly (string | null)[];
  readonly bound?: number;
}

/** One worker's turn at a job. Every write that it makes names its number, and so is void once the job has moved on. */
export interface Attempt {
  readonly id: string;
  readonly attempt: number;
}

/** Only the solver's thread parses the snapshot. */
export type ClaimedJob = Job & { readonly snapshotJson: string };

export const WITHOUT_SNAPSHOT = { snapshot: true } as const satisfies Prisma.SolveJobOmit;

/** The same, in SQL. */
export const JOB_COLUMNS = Prisma.raw(
  Object.keys(Prisma.SolveJobScalarFieldEnum)
    .filter((column) => column !== 'snapshot')
    .map((column) => `"${column}"`)
    .join(', '),
);

export const hasEnded = (state: JobState): boolean => state !== 'QUEUED' && state !== 'RUNNING';

/** How long a running job may go without a heartbeat before its worker is taken for dead. */
export const LEASE_MS = 8000;
