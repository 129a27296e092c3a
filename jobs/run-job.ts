import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../src/model/input-error';
import type { Services } from '../src/platform/services';
import type { Outcome } from '../src/solver/outcome';
import { claimJob } from '../src/solve-jobs/claim-job';
import { finishJob } from '../src/solve-jobs/finish-job';
import { LEASE_MS, type ClaimedJob } from '../src/solve-jobs/job';
import { lotTaskOf } from '../src/solve-jobs/lot-jobs';
import { releaseJob } from '../src/solve-jobs/release-job';
import { Lease } from './lease';
import { MemoryCapError, type SolverThread } from './solver-thread';
import type { SolverThreads } from './solver-threads';

const RETRY_MS = 250;

/** One attempt at a job, from the claim to the last write. When `shutdown` aborts, the job is handed back. */
export async function runJob(
  services: Services,
  threads: SolverThreads,
  jobId: string,
  shutdown: AbortSignal,
): Promise<void> {
  const job = await claimJob(services, jobId);
  if (!job) return;

  let outcome: Outcome | undefined;
  let crash: string | undefined;
  let isRefused = false;
  try {
    outcome = await threads.use((thread) => solveHeld(services, thread, job, shutdown));
  } catch (err) {
    services.log.error({ err, jobId, attempt: job.attempt }, 'The solve crashed');
    crash = describeCrash(err, jobId);
    isRefused = err instanceof InputError;
  }
  await persist<unknown>(() =>
    outcome ? finishJob(services, job, outcome) : releaseJob(services, job, crash, isRefused),
  );
}

/** Undefined if the solve was cut short by anything but its user. */
async function solveHeld(
  services: Services,
  thread: SolverThread,
  job: ClaimedJob,
  shutdown: AbortSignal,
): Promise<Outcome | undefined> {
  if (shutdown.aborted) return undefined;
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const lease = new Lease(services, job, stop);
  shutdown.addEventListener('abort', stop);
  try {
    const { snapshotJson, algorithm, timeLimitSeconds, stallSeconds, seed, balance } = job;
    const outcome = await thread.solveSnapshot(snapshotJson, {
      algorithm,
      timeLimitSeconds,
      stallSeconds: stallSeconds ?? undefined,
      seed,
      balance,
      lot: await lotTaskOf(services.db, job),
      signal: stopping.signal,
      onProgress: (progress) => lease.note(progress),
    });
    return !stopping.signal.aborted || lease.state === 'cancelled' ? outcome : undefined;
  } finally {
    shutdown.removeEventListener('abort', stop);
    lease.end();
  }
}

/** Users read this, so it holds nothing of the error unless we wrote it for them. */
function describeCrash(error: unknown, jobId: string): string {
  if (error instanceof InputError) return error.message;
  return error instanceof MemoryCapError
    ? `${error.message} Try another algorithm or a smaller tournament, or ask the operator to allow more.`
    : `The solver crashed. The operator will find why in the log, under the job id ${jobId}.`;
}

/** An hour's solve must not be lost to a dropped connection. Past the lease, though, the job is the sweep's. */
async function persist<Result>(write: () => Promise<Result>): Promise<Result> {
  for (const end = performance.now() + LEASE_MS; ; await sleep(RETRY_MS)) {
    try {
      return await write();
    } catch (error) {
      if (performance.now() > end) throw error;
    }
  }
}
