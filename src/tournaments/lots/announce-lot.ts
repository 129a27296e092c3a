import type { Caller } from '../../accounts/access';
import { InputError } from '../../model/input-error';
import type { Database, Transaction } from '../../platform/database';
import { announce, topics } from '../../platform/events';
import { Refusal } from '../../platform/refusal';
import { inTurn } from '../in-turn';
import { readLine } from '../results/one-line';
import { readSetup } from '../setup/load-setup';
import { runSetupTask } from '../threads/tasks';
import { findLot, WITHOUT_TEXTS, type LotRow } from './find-lots';

/** Of one tournament. Its public pages list them all. */
export const MOST_ANNOUNCED_LOTS = 100;

export interface Announcement {
  readonly lotId: string;
  readonly source: string;
}

/** Commits a tournament to a lot's terms in public, and for good. Repeating an announcement changes nothing. */
export async function announceLot(db: Database, caller: Caller, input: Announcement): Promise<LotRow> {
  const found = await findLot(db, caller, input.lotId);
  if (!found) throw Refusal.notFound('lot');
  const { id, tournamentId } = found;
  return inTurn(db, caller, { tournamentId, permission: 'organise', what: 'lot' }, async (tx) => {
    const source = readLine('source', input.source);
    if (!source) {
      const message = `Say where the text will come from, such as "Saturday's lottery numbers, in rising order".`;
      throw InputError.at('source', message);
    }
    const lot = await lockLot(tx, id);
    if (lot.source === source) return lot;
    await assertAnnounceable(tx, caller, lot);
    await tx.$executeRaw`
      UPDATE "Lot" SET source = ${source}, "announcedAt" = clock_timestamp() WHERE id = ${id}::uuid`;
    await announce(tx, topics.tournament(tournamentId));
    return tx.lot.findUniqueOrThrow({ where: { id }, ...WITHOUT_TEXTS });
  });
}

/** Announcing a lot and giving it a text take turns, since each depends on whether the other has happened. */
export async function lockLot(tx: Transaction, id: string): Promise<LotRow> {
  await tx.$executeRaw`SELECT FROM "Lot" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const lot = await tx.lot.findUnique({ where: { id }, ...WITHOUT_TEXTS });
  if (!lot) throw Refusal.notFound('lot');
  return lot;
}

async function assertAnnounceable(tx: Transaction, { userId }: Caller, lot: LotRow): Promise<void> {
  const { tournamentId } = lot;
  const refuse = (cause: string): Refusal => new Refusal('CONFLICT', `${cause} Prepare another lot.`);
  if (lot.announcedAt) throw refuse('This lot has been announced, and an announcement cannot be changed.');
  if (lot.text !== null) throw refuse('This lot has been drawn, so it is too late to announce it.');
  if (lot.fingerprint !== (await runSetupTask(userId, 'digestSetup', await readSetup(tx, tournamentId)))) {
    throw refuse('The players or rules have changed since this lot was prepared.');
  }
  if (
    (await tx.lot.count({ where: { tournamentId, announcedAt: { not: null }, isImported: false } })) >=
    MOST_ANNOUNCED_LOTS
  ) {
    const message = `A tournament may announce ${MOST_ANNOUNCED_LOTS} lots. Draw one of those.`;
    throw new Refusal('LIMIT_EXCEEDED', message);
  }
}
