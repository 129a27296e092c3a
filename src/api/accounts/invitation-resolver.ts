import {
  Args,
  Ctx,
  Field,
  FieldResolver,
  Float,
  ID,
  InputType,
  Mutation,
  ObjectType,
  Resolver,
  Root,
} from 'type-graphql';
import {
  acceptInvitation,
  createInvitation,
  INVITATION_DAYS,
  listInvitations,
  revokeInvitation,
} from '../../accounts/invitations';
import { IdArg, InputArg } from '../arguments';
import { connectionOf, PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { DateTimeScalar } from '../scalars';
import { loadTournament } from '../tournaments/loaders';
import { Tournament } from '../tournaments/tournament';
import { Role } from './role';

@ObjectType({ description: 'An invitation that has been neither used nor revoked. Its code is not stored.' })
class OpenInvitation {
  @Field(() => ID, { description: 'The id by which it is revoked.' })
  id!: string;

  @Field(() => Role, { description: 'The role that it gives.' })
  role!: Role;

  @Field(() => DateTimeScalar, { description: 'When it was made.' })
  createdAt!: Date;

  @Field(() => DateTimeScalar, { description: 'When its code stops working.' })
  expiresAt!: Date;
}

@ObjectType({ description: 'An invitation that has just been made, with its code.' })
class Invitation extends OpenInvitation {
  @Field(() => String, { description: 'Hand this to one person. It works once, and is shown only now.' })
  code!: string;
}

@InputType({ description: 'A new invitation.' })
class CreateInvitationInput {
  @Field(() => ID, { description: 'The tournament to join.' })
  tournamentId!: string;

  @Field(() => Role, { description: 'The role to give.' })
  role!: Role;

  @Field(() => Float, {
    nullable: true,
    description: `How long the code works: ${INVITATION_DAYS.usual} days by default, ${INVITATION_DAYS.most} at most.`,
  })
  expiresInDays?: number | null;
}

@InputType({ description: 'An invitation to accept.' })
class AcceptInvitationInput {
  @Field(() => String, { description: 'The code that an owner gave you.' })
  code!: string;
}

const OpenInvitationConnection = connectionOf('OpenInvitation', () => OpenInvitation);

@Resolver(() => Tournament)
export class InvitationResolver {
  @FieldResolver(() => OpenInvitationConnection, {
    nullable: true,
    description: 'The invitations that can still be used, newest first. For owners.',
  })
  invitations(
    @Root() { id }: Tournament,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { db, caller }: Context,
  ): Promise<Connection<OpenInvitation>> {
    return paginate(args, (page) => listInvitations(db, caller, id, page));
  }

  @Mutation(() => Invitation, {
    description: 'Makes a code with which one person can join a tournament. For owners.',
  })
  createInvitation(
    @InputArg(() => CreateInvitationInput, 'The tournament, and the role that the invitation gives.')
    input: CreateInvitationInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Invitation> {
    return createInvitation(db, caller, input);
  }

  @Mutation(() => OpenInvitation, { description: 'Stops a code from working. For owners.' })
  revokeInvitation(@IdArg('invitation') id: string, @Ctx() { db, caller }: Context): Promise<OpenInvitation> {
    return revokeInvitation(db, caller, id);
  }

  @Mutation(() => Tournament, {
    description: 'Joins a tournament, or rises to a higher role in it. Uses up the code.',
  })
  async acceptInvitation(
    @InputArg(() => AcceptInvitationInput, 'The code that you were sent.') { code }: AcceptInvitationInput,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    return loadTournament(context, await acceptInvitation(context.db, context.caller, code));
  }
}
