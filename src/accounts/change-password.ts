import { InputReader } from '../model/reading/input-reader';
import type { Database } from '../platform/database';
import type { Caller } from './access';
import { confirmPassword } from './confirm-password';
import { checkPassword, hashPassword } from './passwords';
import { PROFILE, type Profile } from './profile';
import { endTokens } from './sessions';

/** Ends every other log-in. API tokens go on working. */
export async function changePassword(
  db: Database,
  caller: Caller,
  input: { currentPassword: string; newPassword: string },
): Promise<Profile> {
  const reader = new InputReader();
  checkPassword(reader, 'newPassword', input.newPassword);
  reader.finish();

  const lockAccount = await confirmPassword(db, caller, input.currentPassword);
  const data = { passwordHash: await hashPassword(input.newPassword) };
  return db.$transaction(async (tx) => {
    await lockAccount(tx);
    await endTokens(tx, caller.userId, { kind: 'LOG_IN', id: { not: caller.tokenId } });
    return tx.user.update({ where: { id: caller.userId }, data, select: PROFILE });
  });
}
