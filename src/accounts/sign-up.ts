import { InputReader } from '../model/reading/input-reader';
import type { Config } from '../platform/config';
import type { Database, Invitation, Transaction } from '../platform/database';
import { Refusal } from '../platform/refusal';
import { checkEmail, emailKey } from './email';
import { admit, spendInvitation } from './invitations';
import { checkPassword, hashPassword } from './passwords';
import { PROFILE } from './profile';
import { startSession, type NewSession } from './sessions';

export interface SignUp {
  readonly name: string;
  readonly email: string;
  readonly password: string;
  readonly invitationCode?: string | null;
}

type Policy = Pick<Config, 'signUp' | 'inviters'>;

function assertAdmits({ signUp: policy }: Policy, { invitationCode }: SignUp): void {
  if (policy === 'closed') {
    throw new Refusal('FORBIDDEN', 'Sign-up is closed here. Ask the operator to open it.');
  }
  if (policy === 'invited' && !invitationCode) {
    throw new Refusal(
      'FORBIDDEN',
      'Sign-up here is by invitation. Ask the owner of a tournament for a code, and give it as invitationCode.',
    );
  }
}

function assertInviterAdmits({ signUp: policy, inviters }: Policy, { createdById }: Invitation): void {
  if (policy !== 'invited' || !inviters || inviters.includes(createdById)) return;
  throw new Refusal(
    'FORBIDDEN',
    'Whoever made this code may invite only those who have an account here. Ask the operator who can admit you, and then use this code with acceptInvitation.',
  );
}

/** Makes an account and logs it in. With an invitation code, it also joins that tournament or makes nothing. */
export async function signUp(db: Database, policy: Policy, input: SignUp): Promise<NewSession> {
  assertAdmits(policy, input);
  const reader = new InputReader();
  reader.name('name', input.name);
  checkEmail(reader, 'email', input.email);
  checkPassword(reader, 'password', input.password);
  reader.finish();

  const account = {
    name: input.name.trim(),
    email: input.email.trim(),
    emailKey: emailKey(input.email),
    passwordHash: await hashPassword(input.password),
  };
  const createAccount = async (tx: Transaction): Promise<NewSession> => {
    const [user] = await tx.user.createManyAndReturn({
      data: account,
      select: PROFILE,
      skipDuplicates: true,
    });
    if (!user) {
      throw new Refusal('CONFLICT', 'There is already an account with this e-mail address. Log in instead.');
    }
    return startSession(tx, user);
  };
  if (!input.invitationCode) return db.$transaction(createAccount);

  // The code comes first, so that where sign-up is by invitation a stranger cannot learn who has an account.
  return spendInvitation(db, input.invitationCode, async (tx, invitation) => {
    assertInviterAdmits(policy, invitation);
    const session = await createAccount(tx);
    await admit(tx, session.user.id, invitation);
    return session;
  });
}
