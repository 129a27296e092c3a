import { InputError } from '../model/input-error';
import type { Database, Transaction } from '../platform/database';
import type { Caller } from './access';
import { isPassword } from './passwords';

const wrongPassword = (): InputError =>
  InputError.at(
    'currentPassword',
    'This is not your password. If you forgot it, ask the operator to reset it.',
  );

/**
 * For changes that a stolen token must not be enough for. Hashing is slow, so it comes before the change's
 * transaction. That then calls the function returned, which locks the account and refuses if the password has changed.
 */
export async function confirmPassword(
  db: Database,
  { userId }: Caller,
  password: string,
): Promise<(tx: Transaction) => Promise<void>> {
  const account = await db.user.findUnique({ where: { id: userId }, select: { passwordHash: true } });
  if (!(await isPassword(password, account?.passwordHash)) || !account) throw wrongPassword();
  return async (tx) => {
    const unchanged = await tx.$executeRaw`
      SELECT FROM "User" WHERE "id" = ${userId}::uuid AND "passwordHash" = ${account.passwordHash}
      FOR NO KEY UPDATE`;
    if (unchanged === 0) throw wrongPassword();
  };
}
