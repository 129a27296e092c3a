import type { Database } from '../platform/database';

/** Deletes the log-ins, invitations and rate counters that have run out. An expired API token stays listed until it is revoked. */
export async function forgetExpired(db: Database): Promise<void> {
  const expiresAt = { lt: new Date() };
  await db.token.deleteMany({ where: { kind: 'LOG_IN', expiresAt } });
  await db.invitation.deleteMany({ where: { expiresAt } });
  await db.rateLimit.deleteMany({ where: { expire: { lt: Date.now() } } });
}
