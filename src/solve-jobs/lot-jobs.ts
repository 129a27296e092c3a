/** What sets a lot's two jobs apart from a solve: what their thread is given, and what they leave. */
import { v7 as newId } from 'uuid';
import type { Database, Transaction } from '../platform/database';
import { announce, topics } from '../platform/events';
import type { LotOutcome, LotTask } from '../solver/lot/lot-task';
import { readDrawTexts } from '../tournaments/amendments/amend-bracket';
import { newPublicId } from '../tournaments/brackets/publishing';
import { saveBracket } from '../tournaments/brackets/save-bracket';
import * as tasks from '../tournaments/lots/lot-snapshot';
import { chores } from '../tournaments/threads/on-thread';
import type { Order } from './insert-job';
import type { ClaimedJob } from './job';

const runTask = chores('src/tournaments/lots/lot-snapshot', tasks);

export async function withSameRivalries(
  db: Database,
  account: string,
  { tournamentId, sameRivalriesAsId }: Order,
  snapshotJson: string,
): Promise<string> {
  if (sameRivalriesAsId === null) return snapshotJson;
  const [, rowJson] = await readDrawTexts(db, tournamentId, sameRivalriesAsId);
  return runTask(account, 'withSameRivalries', snapshotJson, rowJson);
}

/** Undefined for a solve. */
export async function lotTaskOf(db: Database, { id, kind, lotId }: ClaimedJob): Promise<LotTask | undefined> {
  if (kind === 'SOLVE') return undefined;
  if (kind === 'DRAW_LOT') {
    const select = { terms: true, text: true };
    const { terms, text } = await db.lot.findUniqueOrThrow({ where: { id: lotId! }, select });
    return { terms, text: text! };
  }
  const [job] = await db.$queryRaw<({ slots: (string | null)[] | null } | undefined)[]>`
    SELECT snapshot -> 'sameRivalriesAs' AS slots FROM "SolveJob" WHERE id = ${id}::uuid`;
  return { sameRivalriesAs: job?.slots ?? undefined };
}

/** Stores the lot that a job has prepared, or the bracket that it has drawn. */
export async function saveLot(tx: Transaction, job: ClaimedJob, outcome: LotOutcome): Promise<void> {
  const { id, tournamentId, snapshotJson: snapshot } = job;
  const { status, prepared, way, slots, value, bound } = outcome;
  if (prepared) {
    const lotId = newId();
    await tx.$executeRaw`
      INSERT INTO "Lot" (id, "tournamentId", "publicId", snapshot, fingerprint, terms, sha256, discloses, "missesLeast")
      SELECT ${lotId}::uuid, "tournamentId", ${newPublicId()}, snapshot - 'sameRivalriesAs', snapshot ->> 'fingerprint',
        ${prepared.terms}, ${prepared.sha256}, ${JSON.stringify(prepared.discloses)}::jsonb, ${status === 'OPTIMAL'}
      FROM "SolveJob" WHERE id = ${id}::uuid`;
    await tx.solveJob.updateMany({ where: { id }, data: { lotId } });
  }
  if (slots) {
    const drawn = { tournamentId, solveJobId: id, snapshot, slots, value: value!, bound: bound! };
    const bracketId = await saveBracket(tx, { ...drawn, origin: 'LOT' });
    await tx.lot.updateMany({ where: { id: job.lotId! }, data: { bracketId, way } });
    await announce(tx, topics.tournament(tournamentId));
  }
}
