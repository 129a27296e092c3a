import type { Transaction } from '../platform/database';
import { asId } from '../platform/ids';

/**
 * Changes to a tournament, its members and its invitations take turns, and read roles only once it is their turn.
 * Otherwise two owners could each remove the other, or one could invite themselves back while being removed.
 */
export async function lockTournament(tx: Transaction, tournamentId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Tournament" WHERE "id" = ${asId(tournamentId)}::uuid FOR NO KEY UPDATE`;
}
