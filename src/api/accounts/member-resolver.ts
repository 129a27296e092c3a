import {
  Args,
  Ctx,
  Field,
  FieldResolver,
  ID,
  InputType,
  Mutation,
  ObjectType,
  Resolver,
  Root,
} from 'type-graphql';
import { changeMemberRole, listMembers, removeMember } from '../../accounts/members';
import { IdArg, InputArg } from '../arguments';
import { connectionOf, PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { defineLoader } from '../loader';
import { DateTimeScalar } from '../scalars';
import { Tournament } from '../tournaments/tournament';
import { Person } from './person';
import { Role } from './role';

@ObjectType({ description: 'Someone who has a role in a tournament.' })
class Member {
  @Field(() => Person, { description: 'Who they are.' })
  user!: Person;

  @Field(() => Role, { description: 'What they may do.' })
  role!: Role;

  @Field(() => DateTimeScalar, { name: 'joinedAt', description: 'When they joined.' })
  createdAt!: Date;
}

@InputType({ description: 'A member of a tournament.' })
class RemoveMemberInput {
  @Field(() => ID, { description: 'The tournament.' })
  tournamentId!: string;

  @Field(() => ID, { description: "The member's `user.id`." })
  userId!: string;
}

@InputType({ description: 'A new role for a member.' })
class ChangeMemberRoleInput extends RemoveMemberInput {
  @Field(() => Role, { description: 'The role that they are to have.' })
  role!: Role;
}

const MemberConnection = connectionOf('Member', () => Member);

const loadMyRole = defineLoader(async ({ db, caller }, ids) => {
  const memberships = await db.membership.findMany({
    where: { userId: caller.userId, tournamentId: { in: ids }, tournament: { deletedAt: null } },
  });
  return new Map(memberships.map(({ tournamentId, role }) => [tournamentId, role]));
});

@Resolver(() => Tournament)
export class MemberResolver {
  @FieldResolver(() => Role, {
    nullable: true,
    description: 'Your role; null once the tournament is deleted.',
  })
  myRole(@Root() { id }: Tournament, @Ctx() context: Context): Promise<Role | undefined> {
    return loadMyRole(context, id);
  }

  @FieldResolver(() => MemberConnection, {
    description: 'Everyone who has a role here, oldest account first.',
  })
  members(
    @Root() { id }: Tournament,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { db }: Context,
  ): Promise<Connection<Member>> {
    return paginate(args, async (page) =>
      (await listMembers(db, id, page)).map((member) => ({ ...member, id: member.userId })),
    );
  }

  @Mutation(() => Member, {
    description: "Changes a member's role. For owners; the last owner cannot step down.",
  })
  changeMemberRole(
    @InputArg(() => ChangeMemberRoleInput, 'The member, and their new role.') input: ChangeMemberRoleInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Member> {
    return changeMemberRole(db, caller, input);
  }

  @Mutation(() => Member, {
    description:
      'Removes a member and ends their subscriptions. For owners; the last owner cannot be removed.',
  })
  removeMember(
    @InputArg(() => RemoveMemberInput, 'Whom to remove, and from which tournament.') input: RemoveMemberInput,
    @Ctx() { db, caller }: Context,
  ): Promise<Member> {
    return removeMember(db, caller, input);
  }

  @Mutation(() => Member, { description: 'Gives up your own role. The last owner cannot leave.' })
  leaveTournament(
    @IdArg('tournament') tournamentId: string,
    @Ctx() { db, caller }: Context,
  ): Promise<Member> {
    return removeMember(db, caller, { tournamentId, userId: caller.userId });
  }
}
