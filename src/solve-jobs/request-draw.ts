import { requirePermission, type Caller } from '../accounts/access';
import { InputError } from '../model/input-error';
import type { Transaction } from '../platform/database';
import { announce, topics } from '../platform/events';
import { Refusal } from '../platform/refusal';
import type { Services } from '../platform/services';
import { randomText } from '../solver/lot/draw-lot';
import { wordsOf } from '../solver/lot/version-1/text';
import { lockLot } from '../tournaments/lots/announce-lot';
import { findLot, type LotRow } from '../tournaments/lots/find-lots';
import { readLine } from '../tournaments/results/one-line';
import { enqueue } from './enqueue';
import { insertJob, type Order } from './insert-job';
import { WITHOUT_SNAPSHOT, type Job } from './job';
import { takeTurn } from './take-turn';

export interface DrawRequest {
  readonly lotId: string;
  readonly text?: string | null;
}

/**
 * Gives a lot its text for good, and queues the job that draws it. The text is stored first, so cancelling the job or
 * deleting its bracket buys no second lot: asking again draws the same one.
 */
export async function requestDraw(services: Services, caller: Caller, request: DrawRequest): Promise<Job> {
  const { db, config, log } = services;
  const found = await findLot(db, caller, request.lotId);
  if (!found) throw Refusal.notFound('lot');
  await requirePermission(db, caller, found.tournamentId, 'organise', 'lot');
  const given = readText(request.text);
  assertFits(found, given);
  const earlier = await findEarlier(db, found);
  if (earlier) return earlier;

  const job = await takeTurn(db, caller.userId, config.limits.activeJobs, async (tx, priority) => {
    const lot = await lockLot(tx, found.id);
    assertFits(lot, given);
    const winner = await findEarlier(tx, lot);
    if (winner) return winner;
    const [{ snapshot }] = await tx.$queryRaw<{ snapshot: string }[]>`
      UPDATE "Lot" SET text = coalesce(text, ${given ?? randomText()}), "drawnAt" = coalesce("drawnAt", clock_timestamp())
      WHERE id = ${lot.id}::uuid RETURNING snapshot::text`;
    await announce(tx, topics.tournament(lot.tournamentId));
    const order = orderFor(lot, config.limits.solveSeconds);
    return insertJob(tx, { ...order, requestedById: caller.userId, priority }, snapshot);
  });
  log.info({ jobId: job.id, tournamentId: job.tournamentId }, 'Job accepted');
  await enqueue(services, job);
  return job;
}

/** Beyond ASCII there are characters that look like others or like nothing, and each would give another lot. */
function readText(given: string | null | undefined): string | null {
  const text = readLine('text', given);
  if (text === null) return null;
  if (/[^ -~]/.test(text)) {
    throw InputError.at(
      'text',
      'Write the text with plain digits, spaces, punctuation and the letters A to Z.',
    );
  }
  wordsOf(text);
  return text;
}

function assertFits({ isImported, announcedAt, text }: LotRow, given: string | null): void {
  if (isImported) {
    throw new Refusal('CONFLICT', 'This lot was drawn elsewhere, and came with a copy. Prepare another lot.');
  }
  if (text !== null) {
    if (given === null || wordsOf(given) === wordsOf(text)) return;
    throw new Refusal('CONFLICT', 'This lot has its text, and is drawn only once. Prepare another lot.');
  }
  if (announcedAt && given === null) {
    throw InputError.at('text', 'This lot was announced. Give the text from the source that was named.');
  }
  if (!announcedAt && given !== null) {
    const message =
      'A text of your own shows nothing unless the lot was announced first. Announce it, or give no text.';
    throw InputError.at('text', message);
  }
}

/** The job that is drawing the lot, or that drew the bracket which it still has. */
function findEarlier(db: Transaction, { id, bracketId }: LotRow): Promise<Job | null> {
  const where = { lotId: id, kind: 'DRAW_LOT' } as const;
  return db.solveJob.findFirst({
    where: bracketId === null ? { ...where, finishedAt: null } : { ...where, bracket: { id: bracketId } },
    omit: WITHOUT_SNAPSHOT,
  });
}

/** The method fixes a lot's work, so it gets all the time that a job may have. */
const orderFor = ({ id, tournamentId }: LotRow, timeLimitSeconds: number): Order => ({
  kind: 'DRAW_LOT',
  lotId: id,
  tournamentId,
  timeLimitSeconds,
  algorithm: 'AUTO',
  seed: 0,
  balance: false,
  redraw: false,
  stallSeconds: null,
  nearId: null,
  sameRivalriesAsId: null,
  idempotencyKey: null,
});
