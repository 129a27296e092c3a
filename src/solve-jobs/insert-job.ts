import { v7 as newId } from 'uuid';
import type { Transaction } from '../platform/database';
import { Refusal } from '../platform/refusal';
import { JOB_COLUMNS, type Job } from './job';

export type SolveChoices = Pick<
  Job,
  | 'kind'
  | 'algorithm'
  | 'timeLimitSeconds'
  | 'stallSeconds'
  | 'seed'
  | 'balance'
  | 'nearId'
  | 'redraw'
  | 'sameRivalriesAsId'
>;
export type Order = SolveChoices & Pick<Job, 'tournamentId' | 'idempotencyKey'> & { readonly lotId?: string };

/** In SQL, because Prisma reads meaning into some keys of a JSON value, and labels are users' text. */
export async function insertJob(
  tx: Transaction,
  job: Order & Pick<Job, 'requestedById' | 'priority'>,
  snapshotJson: string,
): Promise<Job> {
  const [inserted] = await tx.$queryRaw<(Job | undefined)[]>`
    INSERT INTO "SolveJob" (id, "tournamentId", "requestedById", "idempotencyKey", snapshot, algorithm,
      "timeLimitSeconds", "stallSeconds", seed, balance, "nearId", redraw, kind, "lotId", "sameRivalriesAsId", priority)
    SELECT ${newId()}::uuid, id, ${job.requestedById}::uuid, ${job.idempotencyKey}::text,
      ${snapshotJson}::jsonb, ${job.algorithm}::"Algorithm", ${job.timeLimitSeconds}::float8,
      ${job.stallSeconds}::float8, ${job.seed}::int, ${job.balance}::boolean,
      ${job.nearId}::uuid, ${job.redraw}::boolean, ${job.kind}::"JobKind", ${job.lotId ?? null}::uuid,
      ${job.sameRivalriesAsId}::uuid, ${job.priority}::int
    FROM "Tournament" WHERE id = ${job.tournamentId}::uuid FOR KEY SHARE
    RETURNING ${JOB_COLUMNS}`;
  if (!inserted) throw Refusal.notFound('tournament');
  return inserted;
}
