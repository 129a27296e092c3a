/** What sets a mend or a redraw apart from any other job: its snapshot, and the bracket that it leaves. */
import { v7 as newId } from 'uuid';
import type { Database, Transaction } from '../platform/database';
import type { Outcome } from '../solver/outcome';
import { readDrawTexts } from '../tournaments/amendments/amend-bracket';
import * as tasks from '../tournaments/amendments/near-tasks';
import { storeEntrants } from '../tournaments/amendments/store-amendment';
import { chores } from '../tournaments/threads/on-thread';
import type { Order } from './insert-job';
import type { ClaimedJob } from './job';

const runTask = chores('src/tournaments/amendments/near-tasks', tasks);

export async function snapshotNear(
  db: Database,
  account: string,
  order: Order,
  setupJson: string,
): Promise<string> {
  const draw = await readDrawTexts(db, order.tournamentId, order.nearId!);
  return runTask(account, 'snapshotNear', ...draw, setupJson, order);
}

export interface NearOutcome extends Outcome {
  readonly proposal?: tasks.Proposal;
}

/** The solver's outcome, which is about what was left to decide, in the terms of the whole draw. */
export async function concludeNear(job: ClaimedJob, outcome: Outcome): Promise<NearOutcome> {
  const { snapshotJson, requestedById } = job;
  const account = requestedById ?? '';
  if (outcome.conflict) {
    return {
      ...outcome,
      conflict: await runTask(account, 'restateConflict', snapshotJson, outcome.conflict),
    };
  }
  const { slots, value, bound } = outcome;
  if (!slots) return outcome;
  const proposal = await runTask(account, 'propose', snapshotJson, { slots, value, bound });
  return { ...outcome, value: proposal.value, bound: proposal.bound, proposal };
}

export async function saveProposal(
  tx: Transaction,
  job: ClaimedJob,
  proposal: tasks.Proposal,
  bound: number,
): Promise<void> {
  const { snapshotJson, value, hasThirdPlaceMatch, entrantsJson, matchesJson } = proposal;
  const id = newId();
  await tx.$executeRaw`
    INSERT INTO "Bracket" (id, "tournamentId", "solveJobId", snapshot, fingerprint, value, bound, "hasThirdPlaceMatch")
    SELECT ${id}::uuid, ${job.tournamentId}::uuid, ${job.id}::uuid, snapshot, snapshot ->> 'fingerprint',
      ${value}::float8, ${bound}::float8, ${hasThirdPlaceMatch}::boolean
    FROM (SELECT ${snapshotJson}::jsonb AS snapshot) given`;
  await storeEntrants(tx, id, entrantsJson);
  await tx.$executeRaw`
    INSERT INTO "Match" (id, "bracketId", round, position, result, "winnerRank", score, "startsAt", venue, note)
    SELECT id, ${id}::uuid, round, position, result, "winnerRank", score, "startsAt", venue, note
    FROM json_populate_recordset(NULL::"Match", ${matchesJson}::json)`;
}
