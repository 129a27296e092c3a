import { InputReader, isAbsent } from '../model/reading/input-reader';
import { Prisma, type Database } from '../platform/database';
import { Refusal } from '../platform/refusal';
import { assertLoggedIn, type Caller } from './access';
import { confirmPassword } from './confirm-password';
import { checkEmail, emailKey } from './email';
import { PROFILE, type Profile } from './profile';

export interface AccountChange {
  readonly name?: string | null;
  readonly email?: string | null;
  readonly currentPassword?: string | null;
}

const isUniqueViolation = (error: unknown): boolean =>
  error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';

/** What is left out stays. The address is what one logs in with, so a change of it needs the password. */
export async function updateAccount(db: Database, caller: Caller, change: AccountChange): Promise<Profile> {
  const { name, email, currentPassword } = change;
  assertLoggedIn(caller, 'change the account');
  const reader = new InputReader();
  if (!isAbsent(name)) reader.name('name', name);
  if (!isAbsent(email)) {
    checkEmail(reader, 'email', email);
    if (!currentPassword) {
      reader.fault('currentPassword', 'A change of address needs your password. Give it.');
    }
  }
  reader.finish();

  const lockAccount = isAbsent(email) ? undefined : await confirmPassword(db, caller, currentPassword!);
  const data = { name: name?.trim(), ...(email && { email: email.trim(), emailKey: emailKey(email) }) };
  try {
    return await db.$transaction(async (tx) => {
      await lockAccount?.(tx);
      return tx.user.update({ where: { id: caller.userId }, data, select: PROFILE });
    });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    throw new Refusal('CONFLICT', 'Another account has this e-mail address. Give a different one.');
  }
}
