import { InputError } from '../model/input-error';
import { InputReader } from '../model/reading/input-reader';
import type { Database } from '../platform/database';
import type { Caller } from './access';
import { checkPassword, hashPassword, isPassword } from './passwords';
import { PROFILE, type Profile } from './profile';
import { endTokens } from './sessions';

const wrongPassword = (): InputError =>
  InputError.at(
    'currentPassword',
    'This is not your password. If you forgot it, ask the operator to reset it.',
  );

/** Ends every other log-in. API tokens go on working. */
export async function changePassword(
  db: Database,
  caller: Caller,
  input: { currentPassword: string; newPassword: string },
): Promise<Profile> {
  const reader = new InputReader();
  checkPassword(reader, 'newPassword', input.newPassword);
  reader.finish();

  const { passwordHash, ...user } = await db.user.findUniqueOrThrow({
    where: { id: caller.userId },
    select: { ...PROFILE, passwordHash: true },
  });
  if (!(await isPassword(input.currentPassword, passwordHash))) throw wrongPassword();
  const data = { passwordHash: await hashPassword(input.newPassword) };
  await db.$transaction(async (tx) => {
    const { count } = await tx.user.updateMany({ where: { id: user.id, passwordHash }, data });
    if (count === 0) throw wrongPassword();
    await endTokens(tx, user.id, { kind: 'LOG_IN', id: { not: caller.tokenId } });
  });
  return user;
}
