import { announce, topics } from '../platform/events';
import type { Database, Prisma, Transaction } from '../platform/database';
import { Refusal } from '../platform/refusal';
import type { Caller } from './access';
import { LOG_IN_DAYS } from './authenticate';
import { emailKey } from './email';
import { daysFromNow } from './lifetime';
import { isPassword } from './passwords';
import { PROFILE, type Profile } from './profile';
import { newSecret } from './secrets';

export interface NewSession {
  readonly token: string;
  readonly user: Profile;
}

export async function startSession(tx: Transaction, user: Profile): Promise<NewSession> {
  const { secret, hash } = newSecret('mql', 32);
  await tx.token.create({
    data: {
      userId: user.id,
      kind: 'LOG_IN',
      hash,
      lastUsedAt: new Date(),
      expiresAt: daysFromNow(LOG_IN_DAYS),
    },
  });
  return { token: secret, user };
}

/** Deletes some of a user's tokens, and rings for their open subscriptions to look again. */
export async function endTokens(
  tx: Transaction,
  userId: string,
  which: Prisma.TokenWhereInput,
): Promise<void> {
  await tx.token.deleteMany({ where: { ...which, userId } });
  await announce(tx, topics.user(userId));
}

const wrongLogIn = (): Refusal =>
  new Refusal(
    'UNAUTHENTICATED',
    'The e-mail address or the password is wrong. If you forgot the password, ask the operator to reset it.',
  );

export async function logIn(db: Database, input: { email: string; password: string }): Promise<NewSession> {
  const account = await db.user.findUnique({
    where: { emailKey: emailKey(input.email) },
    select: { ...PROFILE, passwordHash: true },
  });
  if (!(await isPassword(input.password, account?.passwordHash)) || !account) throw wrongLogIn();
  const { passwordHash, ...user } = account;
  return db.$transaction(async (tx) => {
    // The password may have changed while it was being checked, and this log-in must not outlive that change.
    const unchanged = await tx.$executeRaw`
      SELECT FROM "User" WHERE "id" = ${user.id}::uuid AND "passwordHash" = ${passwordHash} FOR SHARE`;
    if (unchanged === 0) throw wrongLogIn();
    return startSession(tx, user);
  });
}

export function logOut(db: Database, caller: Caller): Promise<void> {
  return db.$transaction((tx) => endTokens(tx, caller.userId, { id: caller.tokenId }));
}
