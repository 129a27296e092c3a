import { requirePermission, type Caller } from '../accounts/access';
import { InputError } from '../model/input-error';
import { LIMITS } from '../model/limits';
import type { Database } from '../platform/database';
import { Refusal } from '../platform/refusal';
import type { Services } from '../platform/services';
import type { AlgorithmName } from '../solver/algorithm';
import { checkOptions } from '../solver/options';
import { readSetup } from '../tournaments/setup/load-setup';
import { runSetupTask } from '../tournaments/threads/tasks';
import { enqueue } from './enqueue';
import { insertJob, type Order, type SolveChoices } from './insert-job';
import { WITHOUT_SNAPSHOT, type Job } from './job';
import { withSameRivalries } from './lot-jobs';
import { snapshotNear } from './near-jobs';
import { takeTurn } from './take-turn';

const KEY_LENGTH = 200;

export interface SolveRequest {
  readonly tournamentId: string;
  /** Default: a solve. */
  readonly kind?: 'PREPARE_LOT';
  /** For a lot: the id of a bracket whose rivalries it must play. */
  readonly sameRivalriesAs?: string | null;
  readonly algorithm?: AlgorithmName | null;
  readonly timeLimitSeconds?: number | null;
  readonly stallSeconds?: number | null;
  readonly seed?: number | null;
  readonly balance?: boolean | null;
  /** The id of a bracket to mend, or with `redraw` to pair afresh. */
  readonly near?: string | null;
  readonly redraw?: boolean | null;
  /** Asking again with the same key, for the same tournament, returns the first job. */
  readonly idempotencyKey?: string | null;
}

/** Stores a job for the tournament as it stands, and queues it. Once this has returned, the job is sure to end. */
export async function requestSolve(services: Services, caller: Caller, request: SolveRequest): Promise<Job> {
  const { db } = services;
  await requirePermission(db, caller, request.tournamentId, 'organise');
  const order = readOrder(request, services.config.limits.solveSeconds);
  const earlier = await findEarlier(db, order);
  if (earlier) return earlier;

  try {
    const job = await storeJob(services, caller, order);
    services.log.info({ jobId: job.id, tournamentId: job.tournamentId }, 'Job accepted');
    await enqueue(services, job);
    return job;
  } catch (error) {
    // A repeat that raced its original fails on the unique key, or on the limit that the original filled.
    const winner = await findEarlier(db, order);
    if (winner) return winner;
    throw error;
  }
}

function readOrder(request: SolveRequest, mostSeconds: number): Order {
  const { tournamentId, near: nearId = null } = request;
  const options = {
    algorithm: request.algorithm ?? 'AUTO',
    timeLimitSeconds: request.timeLimitSeconds ?? Math.min(LIMITS.defaultSolveSeconds, mostSeconds),
    stallSeconds: request.stallSeconds ?? (nearId === null ? undefined : LIMITS.defaultNearStallSeconds),
    seed: request.seed ?? 0,
    balance: request.balance ?? true,
  };
  if (options.timeLimitSeconds > mostSeconds) {
    const message = `A solve may take ${mostSeconds} seconds at most. Ask for less than ${options.timeLimitSeconds}.`;
    throw InputError.at('timeLimitSeconds', message, 'LIMIT_EXCEEDED');
  }
  checkOptions(options);
  const idempotencyKey = request.idempotencyKey ?? null;
  if (idempotencyKey !== null && (idempotencyKey === '' || idempotencyKey.length > KEY_LENGTH)) {
    throw InputError.at('idempotencyKey', `Give a key of 1 to ${KEY_LENGTH} characters, or none.`);
  }
  const redraw = request.redraw ?? false;
  if (redraw && nearId === null) {
    throw InputError.at('redraw', 'A redraw needs the draw whose survivors it pairs. Give its id as near.');
  }
  return {
    ...options,
    stallSeconds: options.stallSeconds ?? null,
    kind: request.kind ?? 'SOLVE',
    sameRivalriesAsId: request.sameRivalriesAs ?? null,
    nearId,
    redraw,
    tournamentId,
    idempotencyKey,
  };
}

async function findEarlier(db: Database, order: Order): Promise<Job | null> {
  const { tournamentId, idempotencyKey, ...options } = order;
  if (idempotencyKey === null) return null;
  const job = await db.solveJob.findUnique({
    where: { tournamentId_idempotencyKey: { tournamentId, idempotencyKey } },
    omit: WITHOUT_SNAPSHOT,
  });
  const differing =
    job && (Object.keys(options) as (keyof SolveChoices)[]).find((key) => job[key] !== options[key]);
  if (!differing) return job;
  throw new Refusal(
    'CONFLICT',
    `This idempotency key was used for a solve with another ${differing}. Repeat that request as it was, or use a new key.`,
  );
}

async function storeJob({ db, config }: Services, { userId }: Caller, order: Order): Promise<Job> {
  const { activeJobs } = config.limits;
  const setup = await readSetup(db, order.tournamentId);
  const problem = await (order.nearId === null
    ? runSetupTask(userId, 'snapshotToSolve', setup, order.algorithm)
    : snapshotNear(db, userId, order, setup));
  const snapshot = await withSameRivalries(db, userId, order, problem);
  return takeTurn(db, userId, activeJobs, (tx, priority) =>
    insertJob(tx, { ...order, requestedById: userId, priority }, snapshot),
  );
}
