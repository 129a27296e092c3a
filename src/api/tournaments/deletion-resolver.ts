import { Arg, Args, Ctx, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { daysAfter } from '../../accounts/lifetime';
import { deleteTournament } from '../../tournaments/delete-tournament';
import {
  KEPT_DAYS,
  listDeletedTournaments,
  purgeTournament,
  restoreTournament,
} from '../../tournaments/deleted-tournaments';
import { IdArg } from '../arguments';
import { connectionOf, PageArgs, paginate, type Connection } from '../connection';
import type { Context } from '../context';
import { DateTimeScalar } from '../scalars';
import { loadTournament } from './loaders';
import { Tournament } from './tournament';

@ObjectType({ description: 'A tournament that has been deleted, and can still be restored.' })
class DeletedTournament {
  @Field(() => ID, { description: 'The id that it had, and will have again.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => DateTimeScalar, { description: 'When it was deleted.' })
  deletedAt!: Date;

  @Field(() => DateTimeScalar, { description: 'When it will be gone for good.' })
  restorableUntil!: Date;
}

const DeletedTournamentConnection = connectionOf('DeletedTournament', () => DeletedTournament);

@Resolver()
export class DeletionResolver {
  @Query(() => DeletedTournamentConnection, {
    description: 'The deleted tournaments that you own and can restore, newest first by their creation.',
  })
  deletedTournaments(
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() { db, caller }: Context,
  ): Promise<Connection<DeletedTournament>> {
    return paginate(args, async (page) =>
      (await listDeletedTournaments(db, caller, page)).map(({ id, name, deletedAt }) => ({
        id,
        name,
        deletedAt: deletedAt!,
        restorableUntil: daysAfter(deletedAt!, KEPT_DAYS),
      })),
    );
  }

  @Mutation(() => ID, {
    description: `Deletes a tournament with its brackets and results, stops its solves, and returns its id. For owners, who can restore it for ${KEPT_DAYS} days.`,
  })
  async deleteTournament(
    @IdArg('tournament') id: string,
    @Arg('expectedVersion', () => Int, {
      nullable: true,
      description: 'Refuse with CONFLICT if this version has passed.',
    })
    expectedVersion: number | null | undefined,
    @Ctx() { db, caller }: Context,
  ): Promise<string> {
    await deleteTournament(db, caller, id, expectedVersion);
    return id;
  }

  @Mutation(() => Tournament, {
    description:
      'Brings a deleted tournament back, with its members, results and public address. For owners.',
  })
  async restoreTournament(
    @IdArg('deleted tournament') id: string,
    @Ctx() context: Context,
  ): Promise<Tournament> {
    await restoreTournament(context.db, context.caller, id);
    return loadTournament(context, id);
  }

  @Mutation(() => ID, {
    description:
      'Erases a deleted tournament for good, which frees its storage, and returns its id. For owners.',
  })
  async purgeTournament(
    @IdArg('deleted tournament') id: string,
    @Ctx() { db, caller }: Context,
  ): Promise<string> {
    await purgeTournament(db, caller, id);
    return id;
  }
}
