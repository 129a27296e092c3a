import { Field, ID, InputType, ObjectType } from 'type-graphql';
import { LOG_IN_DAYS } from '../../accounts/authenticate';

@ObjectType({ description: 'Your own account. Others see you as a Person, without your address.' })
export class User {
  @Field(() => ID, { description: 'The id of the account.' })
  id!: string;

  @Field(() => String, { description: 'The name that other members see.' })
  name!: string;

  @Field(() => String, { description: 'The address with which you log in.' })
  email!: string;
}

@ObjectType({
  description: `A log-in. It lasts until you log out or leave it unused for ${LOG_IN_DAYS} days.`,
})
export class Session {
  @Field(() => String, { description: 'Send it as `Authorization: Bearer <token>`. It is shown only now.' })
  token!: string;

  @Field(() => User, { description: 'Whose log-in it is.' })
  user!: User;
}

@InputType({ description: 'A new account.' })
export class SignUpInput {
  @Field(() => String, { description: 'The name that other members will see.' })
  name!: string;

  @Field(() => String, { description: 'The address with which you will log in. No mail is sent to it.' })
  email!: string;

  @Field(() => String, { description: 'At least 8 characters.' })
  password!: string;

  @Field(() => String, {
    nullable: true,
    description:
      'Accepts this invitation at once. Needed where the operator allows sign-up by invitation only.',
  })
  invitationCode?: string | null;
}

@InputType({ description: 'The credentials of an account.' })
export class LogInInput {
  @Field(() => String, { description: 'Its e-mail address, in any case.' })
  email!: string;

  @Field(() => String, { description: 'Its password.' })
  password!: string;
}

@InputType({ description: 'A change of your password.' })
export class ChangePasswordInput {
  @Field(() => String, { description: 'The password that you have now.' })
  currentPassword!: string;

  @Field(() => String, { description: 'At least 8 characters.' })
  newPassword!: string;
}

@InputType({ description: 'Changes to your account. What is left out stays as it is.' })
export class UpdateAccountInput {
  @Field(() => String, { nullable: true, description: 'The name that other members will see.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'The address with which you will log in.' })
  email?: string | null;

  @Field(() => String, { nullable: true, description: 'Your password. Needed with `email`.' })
  currentPassword?: string | null;
}

@InputType({ description: 'The confirmation that your account is to be deleted.' })
export class DeleteAccountInput {
  @Field(() => String, { description: 'Your password.' })
  currentPassword!: string;
}
