import { InputReader } from '../model/reading/input-reader';
import type { Database } from '../platform/database';
import type { SignUpPolicy } from '../platform/limit-settings';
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

function assertAdmits(policy: SignUpPolicy, { invitationCode }: SignUp): void {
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

/** Makes an account and logs it in. With an invitation code, it also joins that tournament or makes nothing. */
export async function signUp(db: Database, policy: SignUpPolicy, input: SignUp): Promise<NewSession> {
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
  return db.$transaction(async (tx) => {
    // The code comes first, so that where sign-up is by invitation a stranger cannot learn who has an account.
    const invitation = input.invitationCode ? await spendInvitation(tx, input.invitationCode) : undefined;
    const [user] = await tx.user.createManyAndReturn({
      data: account,
      select: PROFILE,
      skipDuplicates: true,
    });
    if (!user) {
      throw new Refusal('CONFLICT', 'There is already an account with this e-mail address. Log in instead.');
    }
    if (invitation) await admit(tx, user.id, invitation);
    return startSession(tx, user);
  });
}
