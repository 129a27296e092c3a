import { randomBytes } from 'node:crypto';
import { InputError } from '../model/input-error';
import { quote } from '../model/names';
import { InputReader } from '../model/reading/input-reader';
import type { Database } from '../platform/database';
import { checkEmail, emailKey } from './email';
import { checkPassword, hashPassword } from './passwords';
import { endTokens } from './sessions';

/**
 * For the operator: sets a password, a random one by default, and returns it. Whoever had the old one may have made
 * tokens and invitations with it, so all of those end.
 */
export async function resetPassword(
  db: Database,
  email: string,
  password = randomBytes(12).toString('hex'),
): Promise<string> {
  const reader = new InputReader();
  checkEmail(reader, 'email', email);
  checkPassword(reader, 'password', password);
  reader.finish();

  const passwordHash = await hashPassword(password);
  await db.$transaction(async (tx) => {
    const [user] = await tx.user.updateManyAndReturn({
      where: { emailKey: emailKey(email) },
      data: { passwordHash },
      select: { id: true },
    });
    if (!user) throw InputError.at('', `No account has the address ${quote(email)}. Check its spelling.`);
    await endTokens(tx, user.id, {});
    await tx.invitation.deleteMany({ where: { createdById: user.id } });
  });
  return password;
}
