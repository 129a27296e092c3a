import { Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { changePassword } from '../../accounts/change-password';
import { PROFILE } from '../../accounts/profile';
import { logIn, logOut } from '../../accounts/sessions';
import { signUp } from '../../accounts/sign-up';
import { updateAccount } from '../../accounts/update-account';
import { deleteAccount } from '../../tournaments/delete-account';
import { InputArg } from '../arguments';
import type { Context } from '../context';
import {
  ChangePasswordInput,
  DeleteAccountInput,
  LogInInput,
  Session,
  SignUpInput,
  UpdateAccountInput,
  User,
} from './account';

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

  @Mutation(() => User, {
    complexity: HASHING_COST,
    description: 'Changes your name or your address. Needs a log-in.',
  })
  updateAccount(
    @InputArg(() => UpdateAccountInput, 'The new name or address.') input: UpdateAccountInput,
    @Ctx() { db, rates, caller }: Context,
  ): Promise<User> {
    const update = (): Promise<User> => updateAccount(db, caller, input);
    return input.currentPassword ? rates.guardPasswordChange(caller.userId, update) : update();
  }

  @Mutation(() => ID, {
    complexity: HASHING_COST,
    description:
      'Deletes your account for good, with the tournaments that you alone belong to, and returns its id. Needs a log-in.',
  })
  async deleteAccount(
    @InputArg(() => DeleteAccountInput, 'Your password.') { currentPassword }: DeleteAccountInput,
    @Ctx() { db, rates, caller, requestInfo }: Context,
  ): Promise<string> {
    await rates.guardPasswordChange(caller.userId, () => deleteAccount(db, caller, currentPassword));
    requestInfo.caller = undefined;
    return caller.userId;
  }
}
