import { Ctx, Mutation, Query, Resolver } from 'type-graphql';
import { changePassword } from '../../accounts/change-password';
import { PROFILE } from '../../accounts/profile';
import { logIn, logOut } from '../../accounts/sessions';
import { signUp } from '../../accounts/sign-up';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import { ChangePasswordInput, LogInInput, Session, SignUpInput, User } from './account';

/** Hashing a password takes a fraction of a second, by design. */
const HASHING_COST = 30_000;

@Resolver()
export class AccountResolver {
  @Query(() => User, { nullable: true, description: 'Your account; null without a valid token.' })
  async me(@Ctx() { db, requestInfo }: Context): Promise<User | null> {
    return requestInfo.caller
      ? db.user.findUnique({ where: { id: requestInfo.caller.userId }, select: PROFILE })
      : null;
  }

  @Mutation(() => Session, { complexity: HASHING_COST, description: 'Makes an account, and logs it in.' })
  async signUp(
    @InputArg(() => SignUpInput, 'The name, address and password of the new account.') input: SignUpInput,
    @Ctx() context: Context,
  ): Promise<Session> {
    await context.rates.countSignUp(context.requestInfo);
    return signUp(context.db, context.services.config, input);
  }

  @Mutation(() => Session, {
    complexity: HASHING_COST,
    description: 'Gives a new token for an address and its password.',
  })
  logIn(
    @InputArg(() => LogInInput, 'The address and password to log in with.') input: LogInInput,
    @Ctx() { db, rates, requestInfo }: Context,
  ): Promise<Session> {
    return rates.guardLogIn(requestInfo, input.email, () => logIn(db, input));
  }

  @Mutation(() => Boolean, { description: 'Ends the token that this request carries, and returns true.' })
  async logOut(@Ctx() { db, caller, requestInfo }: Context): Promise<boolean> {
    await logOut(db, caller);
    requestInfo.caller = undefined;
    return true;
  }

  @Mutation(() => User, {
    complexity: HASHING_COST,
    description: 'Changes your password and ends your other log-ins. API tokens go on working.',
  })
  changePassword(
    @InputArg(() => ChangePasswordInput, 'Your password, and the one to replace it.')
    input: ChangePasswordInput,
    @Ctx() { db, rates, caller }: Context,
  ): Promise<User> {
    return rates.guardPasswordChange(caller.userId, () => changePassword(db, caller, input));
  }
}
