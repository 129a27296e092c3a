import type { JobState } from '../platform/database';
import { announcing, topics } from '../platform/events';
import type { Services } from '../platform/services';
import type { LotOutcome } from '../solver/lot/lot-task';
import { saveBracket } from '../tournaments/brackets/save-bracket';
import type { ClaimedJob } from './job';
import { saveLot } from './lot-jobs';
import { concludeNear, saveProposal, type NearOutcome } from './near-jobs';
import { recordEnd } from './record-end';

/**
 * Stores the outcome and its bracket together. Only the job's current attempt can, and only once, so it is safe to
 * call again when the connection broke before the answer came. Returns whether this call was the one.
 */
export async function finishJob(services: Services, job: ClaimedJob, outcome: LotOutcome): Promise<boolean> {
  const { id, attempt, tournamentId, snapshotJson: snapshot } = job;
  const whole: NearOutcome = job.nearId === null ? outcome : await concludeNear(job, outcome);
  const { status, algorithm, solveMs, conflict, slots, value, bound, proposal } = whole;

  const state = await services.db.$transaction(async (tx) => {
    const [ended] = await tx.$queryRaw<({ state: JobState } | undefined)[]>`
      UPDATE "SolveJob" SET
        state = CASE WHEN "cancelRequestedAt" IS NULL THEN 'DONE' ELSE 'CANCELLED' END::"JobState",
        status = ${status}::"SolveStatus", "settledBy" = ${algorithm}::"Algorithm", "solveMs" = ${solveMs},
        conflict = ${conflict ? JSON.stringify(conflict) : null}::jsonb, progress = NULL, "finishedAt" = now()
      WHERE id = ${id}::uuid AND attempt = ${attempt} AND state = 'RUNNING'
      RETURNING state, ${announcing(topics.job(id))}`;
    if (!ended) return undefined;
    if (job.kind !== 'SOLVE') await saveLot(tx, job, outcome);
    else if (proposal) await saveProposal(tx, job, proposal, bound!);
    else if (slots) {
      await saveBracket(tx, { tournamentId, solveJobId: id, snapshot, slots, value: value!, bound: bound! });
    }
    return ended.state;
  });
  if (!state) return false;
  services.metrics.solveSeconds.observe({ algorithm }, solveMs / 1000);
  recordEnd(services, id, state, status);
  return true;
}
